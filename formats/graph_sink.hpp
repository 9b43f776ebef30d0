// What reading a file produces, for those who need it before it becomes a Graph.
#pragma once

#include "core/file.hpp"
#include "core/vertex_set.hpp"
#include "menger/io.hpp"

namespace menger {

/// A small whole number is its own provisional number. Other names count on from here.
inline constexpr Vertex kFirstTextId = Vertex{1} << 27;
inline constexpr std::size_t kMaxNameBytes = 4096;

/// From provisional numbers to final ones.
class Renumbering {
 public:
  Vertex operator()(Vertex id) const {
    if (id >= kFirstTextId) return of_text_[id - kFirstTextId];
    if (before_word_.empty()) return id - first_;
    const Word lower = numbers_[id / 64] & ((Word{1} << id % 64) - 1);
    return before_word_[id / 64] + static_cast<Vertex>(std::popcount(lower));
  }

 private:
  friend class Collector;

  Vertex first_ = 0;
  std::vector<Word> numbers_;
  std::vector<Vertex> before_word_;
  std::vector<Vertex> of_text_;
};

/// digits * 10^exponent. The digits end in no zero.
struct Decimal {
  std::uint64_t digits = 1;
  std::int32_t exponent = 0;
  /// Whether digits past the 19th were dropped.
  bool is_rounded = false;
};

/// A graph as parsed: no loops, but perhaps repeats, and in provisional numbers.
struct ParsedGraph {
  VertexNames names;
  Renumbering renumber;
  Vec<Edge> edges{unmetered()};
  std::vector<std::string> notes;
  /// One an edge, if ReadOptions::weights is set and the sink keeps them.
  std::vector<Decimal> weights = {};
};

/// An insertion or a deletion, in provisional numbers, and never of a loop. Each insertion adds a
/// copy of its edge and each deletion removes one; the final graph has the edges with a copy left.
struct ParsedUpdate {
  Edge edge;
  /// In a binary file, the record's number.
  std::uint64_t line;
  bool deletes;
};

struct TableSurvey;

struct GraphSink {
  std::function<void(ParsedGraph)> take_graph;
  /// If set, it takes the edges in small batches and the graph comes without them.
  std::function<void(std::span<const Edge>)> take_edges;
  /// If set, it takes all of a file of updates, in small batches and in the file's order, and the
  /// graph comes without edges. It must then refuse the deletion of an absent edge itself.
  /// Otherwise the updates are applied in memory, and the sink gets the final graph.
  std::function<void(std::span<const ParsedUpdate>)> take_updates = {};
  /// If set, each Edge is an arc from u to v, and an undirected edge comes as both arcs.
  bool keeps_directions = false;
  bool keeps_weights = false;
  /// If set, it is told what was weighed in reading a table.
  TableSurvey* survey = nullptr;
};

/// Detects the file's format unless it is given, and parses every graph in it.
void parse_graphs(const File& file, const ReadOptions& options, const GraphSink& sink);

/// Throws the InputError for an update that deletes an edge that is not there.
[[noreturn]] void refuse_deletion(const std::string& file, std::uint64_t line, std::string_view u,
                                  std::string_view v);

}  // namespace menger
