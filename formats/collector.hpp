// What the parsers write to. It gives names provisional numbers, and their final ones at the end.
#pragma once

#include <unordered_map>

#include "core/vertex_set.hpp"
#include "formats/text_input.hpp"
#include "menger/io.hpp"

namespace menger {

/// A small whole number is its own provisional number. Other names count on from here.
inline constexpr Vertex kFirstTextId = Vertex{1} << 27;
inline constexpr std::size_t kMaxNameBytes = 4096;

struct TextHash : std::hash<std::string_view> {
  using is_transparent = void;
};
/// Looks up a string_view without copying it.
template <class Value>
using TextMap = std::unordered_map<std::string, Value, TextHash, std::equal_to<>>;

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

/// A graph as parsed: no loops, but perhaps repeats, and in provisional numbers.
struct ParsedGraph {
  VertexNames names;
  Renumbering renumber;
  Vec<Edge> edges{unmetered()};
  std::vector<std::string> notes;
};

struct GraphSink {
  std::function<void(ParsedGraph)> take_graph;
  /// If set, it takes the edges in small batches and the graph comes without them.
  std::function<void(std::span<const Edge>)> take_edges;
};

class Collector {
 public:
  Collector(const TextInput& input, const ReadOptions& options, const GraphSink& sink)
      : input_(input), options_(options), sink_(sink) {}

  /// Says how the file is read. Call it before the first graph ends.
  void describe(const std::string& reading) const {
    if (options_.on_reading) options_.on_reading(input_.name(), reading);
  }

  /// The vertex of this name, new or not.
  Vertex named(std::string_view name);
  /// Fails on the current line unless this could be a vertex's name.
  void check_name(std::string_view name) const;
  void add_label(std::string_view name, std::string_view label) {
    labels_.push_back({std::string(label), std::string(name)});
  }
  /// Whether a name that is not a number has occurred.
  bool knows(std::string_view name) const { return texts_.contains(name); }
  /// Requires number < kFirstTextId.
  Vertex numbered(Vertex number) {
    if (number / 64 >= numbers_.size()) numbers_.resize(number / 64 + 1);
    set_bit(numbers_, number);
    return number;
  }
  /// The vertices are just `count` numbers from `first` on, and are their own provisional numbers.
  /// Refuses a count over the limit, and allocates nothing.
  void declare_numbers(std::uint64_t count, Vertex first);
  /// Refuses a header's count if it is over the limit.
  void check_vertex_count(std::uint64_t count) const;

  void add_edge(Vertex u, Vertex v) {
    if (u == v) {
      ++loops_;
      return;
    }
    if (edges_.size() == edges_.capacity()) make_room();
    edges_.push_back({u, v});
  }
  /// Loops and repeats included.
  std::uint64_t edges_read() const { return handed_over_ + edges_.size() + loops_; }

  void note(std::string sentence) { notes_.push_back(std::move(sentence)); }
  void note_arcs() { has_arcs_ = true; }
  /// Hands the graph to the sink, and starts the next.
  void end_graph();

 private:
  void make_room();
  VertexNames number_vertices(Renumbering& renumber);

  const TextInput& input_;
  const ReadOptions& options_;
  const GraphSink& sink_;
  std::optional<std::pair<Vertex, Vertex>> declared_;
  std::vector<Word> numbers_;
  TextMap<Vertex> texts_;
  std::vector<VertexNames::Label> labels_;
  Vec<Edge> edges_{unmetered()};
  std::uint64_t handed_over_ = 0;
  std::uint64_t loops_ = 0;
  bool has_arcs_ = false;
  std::vector<std::string> notes_;
};

/// Detects the file's format unless it is given, and parses every graph in it.
void parse_graphs(const File& file, const ReadOptions& options, const GraphSink& sink);

}  // namespace menger
