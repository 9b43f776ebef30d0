#include "tools/draw/dot.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/text.hpp"
#include "menger/error.hpp"
#include "tools/processes/process.hpp"

namespace menger {
namespace {

/// Beyond the control characters and invalid bytes that `printable` escapes, XML forbids two
/// characters. Graphviz would copy them into an SVG file.
std::string fit_for_xml(std::string_view line) {
  return replaced(replaced(printable(line), "\xEF\xBF\xBE", "\\ufffe"), "\xEF\xBF\xBF", "\\uffff");
}

/// Even inside quotes Graphviz expands backslashes and HTML entities.
std::string quoted_label(const std::vector<std::string>& lines) {
  std::string text = "\"";
  for (const std::string& line : lines) {
    if (&line != lines.data()) text += "\\n";
    for (const char c : fit_for_xml(line)) {
      if (c == '"' || c == '\\') text += '\\';
      text += c;
      if (c == '&') text += "amp;";
    }
  }
  return text + '"';
}

}  // namespace

Dot::Dot(std::string_view settings, const std::vector<std::string>& caption)
    : text_(fmt::format("graph menger {{\n"
                        "graph [label={}, labelloc=t, fontname=Helvetica, fontsize=16, "
                        "bgcolor=white, pad=0.2, outputorder=edgesfirst]\n"
                        "node [fontname=Helvetica, fontsize=11, style=filled, margin=0.03, "
                        "width=0.36, height=0.36]\n"
                        "edge [fontname=Helvetica, fontsize=10, color=\"#777777\"]\n{}\n",
                        quoted_label(caption), settings)) {}

Dot::Node Dot::node(const std::vector<std::string>& lines, Paint paint,
                    std::string_view attributes) {
  text_ += fmt::format("{} [label={} fillcolor=\"{}\" color=\"{}\" {}]\n", nodes_,
                       quoted_label(lines), paint.fill, paint.outline, attributes);
  return nodes_++;
}

Dot::Node Dot::vertex(const std::string& name, Paint paint, std::string_view attributes) {
  return node({name}, paint, attributes);
}

Dot::Node Dot::box(const std::vector<std::string>& lines, Paint paint,
                   std::string_view attributes) {
  return node(lines, paint,
              fmt::format(R"(shape=box style="filled,rounded" margin="0.14,0.08" {})", attributes));
}

void Dot::edge(Node from, Node to, std::string_view attributes) {
  text_ += fmt::format("{} -- {} [{}]\n", from, to, attributes);
}

void Dot::align(const std::vector<Node>& nodes) {
  text_ += fmt::format("{{rank=same {}}}\n", fmt::join(nodes, " "));
}

std::string drawing_format(const std::string& path) {
  const std::string name = lower_case(path);
  for (const std::string_view format : {"svg", "png", "pdf", "dot"}) {
    if (name.ends_with(fmt::format(".{}", format))) return std::string(format);
  }
  throw InputError("--output must end in .svg, .png, .pdf or .dot, unlike " + quoted_text(path));
}

std::string run_graphviz(const std::string& source, const std::string& format) {
  if (format == "dot") return source;
  return output_of_program("Graphviz", {"dot", "-T" + format}, source,
                           "drawing needs Graphviz; install Debian's graphviz");
}

}  // namespace menger
