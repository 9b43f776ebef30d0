// Reading graph files. docs/reference/formats.md lists the formats and conventions.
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

/// How a file was read.
struct ReadAs {
  /// As ReadOptions::format names it.
  std::string format;
  /// All of this in words, for people.
  std::string description;
  /// For a table of text; ' ' is any white space.
  std::optional<char> delimiter = {};
  /// For an edge list: where the two names stand, counted from 0, and what a header calls them.
  std::optional<std::array<std::size_t, 2>> columns = {};
  std::optional<std::array<std::string, 2>> column_names = {};
  /// The workbook's sheet or the archive's member, if the file is one.
  std::string sheet = {};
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
  /// If false, no line of a table is a comment, so names may start with # or %.
  bool comments = true;
  /// A table's rows are its columns, as when two rows hold the two ends.
  bool transpose = false;
  /// The two ends are different kinds of thing, even where their names are equal. The names get
  /// the prefixes L and R.
  bool bipartite = false;
  /// The table's column, by name or counted from 1, or the attribute that holds each edge's weight.
  /// Where an edge has one unnamed value, as in a matrix, any name means that value. Weight 0 is no
  /// edge, and a negative or missing weight is an error. Only read_arcs keeps the weights.
  std::string weights = {};
  /// A workbook's sheet, or an archive's member.
  std::string sheet = {};
  /// Is told the same as `on_reading`, in parts.
  std::function<void(const std::string& file, const ReadAs& reading)> on_read_as = {};
  /// Is called for each block of the file, and when a signal interrupts a read. What it throws
  /// passes through unchanged.
  std::function<void()> on_progress = {};
};

/// Calls `use` for each graph in the file; "-" is standard input. Throws InputError with the file,
/// line and cause, or LimitError.
void read_graphs(const std::string& path, const ReadOptions& options,
                 const std::function<void(NamedGraph)>& use);

/// The same for a file that must hold exactly one graph.
NamedGraph read_graph(const std::string& path, const ReadOptions& options = {});

/// The weights of a graph, as whole numbers, add up to at most this.
inline constexpr std::uint64_t kMaxTotalWeight = std::uint64_t{1} << 62;

/// A graph with its directions and weights.
struct NamedArcs {
  VertexNames names;
  bool directed = false;
  /// Sorted by u and then v, without loops or repeats. If not `directed`, each edge stands once,
  /// with u < v.
  std::vector<Edge> arcs;
  /// Empty unless ReadOptions::weights is set. Then arc i weighs weights[i] / 10^decimals > 0.
  std::vector<std::uint64_t> weights;
  unsigned decimals = 0;
  std::vector<std::string> notes;
};

/// As read_graphs, but it keeps the weights, and the directions if `directed`. An edge that the
/// file declares undirected is then two arcs.
///
/// Repeated edges are dropped if there are no weights, and otherwise their weights add up. But if
/// an undirected graph lists every edge from both ends with equal weights, as a symmetric matrix
/// does, each counts once. Weights are exact, unless their total would then pass kMaxTotalWeight:
/// they are rounded to the most decimals that fit, with a note.
void read_arcs(const std::string& path, const ReadOptions& options, bool directed,
               const std::function<void(NamedArcs)>& use);

}  // namespace menger
