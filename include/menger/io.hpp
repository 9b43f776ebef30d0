// Reading graph files. docs/formats.md lists the formats and conventions.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "menger/graph.hpp"

namespace menger {

/// Whole numbers come first, by value, and then other names by their bytes. So the numbering of
/// the vertices depends on the set of names alone.
class VertexNames {
 public:
  /// The numbers from `first` on.
  explicit VertexNames(Vertex count = 0, Vertex first = 0) : count_(count), first_(first) {}
  /// Sorts the names and drops repeats.
  explicit VertexNames(std::vector<std::string> names);

  Vertex size() const { return count_; }
  std::string operator[](Vertex v) const;
  std::optional<Vertex> find(std::string_view name) const;

  /// What a file calls a vertex beside its name. Labels may repeat.
  struct Label {
    std::string text;
    std::string name;
  };
  const std::vector<Label>& labels() const { return labels_; }
  void add_labels(const std::vector<Label>& labels);
  /// The vertices that have this label, in order. Takes time linear in the number of labels.
  std::vector<Vertex> find_labelled(std::string_view text) const;

 private:
  Vertex count_;
  Vertex first_ = 0;
  std::vector<std::string> listed_;
  std::vector<Label> labels_;
};

struct NamedGraph {
  VertexNames names;
  Graph graph;
  /// What was dropped or assumed in reading, one sentence each.
  std::vector<std::string> notes;
};

/// Whatever is left empty is detected from the content.
struct ReadOptions {
  std::string format;
  /// Any name that iconv knows.
  std::string encoding;
  /// For tables: the column separator (' ' for any white space), whether the first row names
  /// the columns, and how many lines to pass over first.
  std::optional<char> delimiter;
  std::optional<bool> header;
  std::uint64_t skip_lines = 0;
  /// Of an edge list, counted from 0: where the two names stand.
  std::optional<std::array<std::size_t, 2>> columns = {};
  /// In place of `columns`: each is a name in the header, or else a place counted from 1.
  std::optional<std::array<std::string, 2>> column_names = {};
  /// Is told the file's name and how it is read: the format, and for a table the columns.
  std::function<void(const std::string& file, const std::string& reading)> on_reading = {};
};

/// Calls `use` for each graph in the file; "-" is standard input. Throws InputError with the file,
/// line and cause, or LimitError.
void read_graphs(const std::string& path, const ReadOptions& options,
                 const std::function<void(NamedGraph)>& use);

/// The same for a file that must hold exactly one graph.
NamedGraph read_graph(const std::string& path, const ReadOptions& options = {});

}  // namespace menger
