// Graphviz's language, and its program.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace menger {

/// Tints of Okabe and Ito's palette, which colour-blind readers can tell apart.
struct Paint {
  std::string_view fill;
  std::string_view outline;
};
inline constexpr Paint kNearPaint{"#CFE6F5", "#0072B2"};
inline constexpr Paint kFarPaint{"#CCECE1", "#009E73"};
inline constexpr Paint kCutPaint{"#F7B489", "#D55E00"};
inline constexpr Paint kPlainPaint{"#F0F0F0", "#777777"};

/// Nodes are known by number, so a user's text stands only in labels, where it stays text.
class Dot {
 public:
  using Node = std::size_t;

  /// `settings` are DOT statements, such as the layout.
  Dot(std::string_view settings, const std::vector<std::string>& caption);

  Node vertex(const std::string& name, Paint paint, std::string_view attributes = "");
  /// A node that stands for many things.
  Node box(const std::vector<std::string>& lines, Paint paint, std::string_view attributes = "");
  void edge(Node from, Node to, std::string_view attributes = "");
  void align(const std::vector<Node>& nodes);

  std::string source() const { return text_ + "}\n"; }

 private:
  Node node(const std::vector<std::string>& lines, Paint paint, std::string_view attributes);

  std::string text_;
  Node nodes_ = 0;
};

/// svg, png, pdf or dot, by the file's ending. Throws InputError for any other.
std::string drawing_format(const std::string& path);

/// The picture's bytes. Throws InputError if Graphviz is missing or fails.
std::string run_graphviz(const std::string& source, const std::string& format);

}  // namespace menger
