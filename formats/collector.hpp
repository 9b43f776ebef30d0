// What the parsers write to. It gives names provisional numbers, and their final ones at the end.
#pragma once

#include <unordered_map>

#include "formats/graph_sink.hpp"
#include "formats/text_input.hpp"

namespace menger {

struct TextHash : std::hash<std::string_view> {
  using is_transparent = void;
};
/// Looks up a string_view without copying it.
template <class Value>
using TextMap = std::unordered_map<std::string, Value, TextHash, std::equal_to<>>;

/// What a file says about an edge's direction.
enum class Direction {
  /// Both arcs, if directions are kept.
  none,
  /// One arc, and a note if directions are not kept.
  forward,
  /// One arc, and no note: a plain edge list does not say which it means.
  unstated
};

class Collector {
 public:
  Collector(const TextInput& input, const ReadOptions& options, const GraphSink& sink)
      : input_(input), options_(options), sink_(sink), wants_weights_(!options.weights.empty()) {}

  /// Says how the file is read. Call it before the first graph ends.
  void describe(ReadAs reading) const;

  /// The vertex of this name, new or not.
  Vertex named(std::string_view name);
  /// Fails on the current line unless this could be a vertex's name.
  void check_name(std::string_view name) const;
  void add_label(std::string_view name, std::string_view label) {
    labels_.push_back({std::string(label), std::string(name)});
  }
  /// The vertex at the first (0) or second (1) end of an edge. In a graph with `sides` its name
  /// gets the prefix L or R.
  Vertex named_end(std::size_t end, std::string_view name, bool sides) {
    return sides ? named((end == 0 ? "L" : "R") + std::string(name)) : named(name);
  }
  void note_sides() { note("the graph is bipartite, so names begin with L or R"); }
  /// Whether a name that is not a number has occurred.
  bool knows(std::string_view name) const { return texts_.contains(name); }
  /// Requires number < kFirstTextId.
  [[gnu::always_inline]] Vertex numbered(Vertex number) {
    if (number / 64 >= numbers_.size()) numbers_.resize(number / 64 + 1);
    set_bit(numbers_, number);
    return number;
  }
  /// The vertices are just `count` numbers from `first` on, and are their own provisional numbers.
  /// Refuses a count over the limit, and allocates nothing.
  void declare_numbers(std::uint64_t count, Vertex first);
  /// Refuses a header's count if it is over the limit.
  void check_vertex_count(std::uint64_t count) const;

  /// Null unless the file is being inspected.
  TableSurvey* survey() const { return sink_.survey; }
  bool keeps_directions() const { return sink_.keeps_directions; }
  bool keeps_weights() const { return wants_weights_ && sink_.keeps_weights; }
  bool wants_weights() const { return wants_weights_; }
  /// Whether --weights asks for the attribute of this name.
  bool is_weight_name(std::string_view name) const;
  /// The weight that `text` states, or 1 if none is wanted. Fails on the current line if it is
  /// empty, negative or no number.
  Decimal weight(std::string_view text) { return wants_weights_ ? to_weight(text, "") : Decimal(); }
  /// The same where lines are not known, so that a failure names the edge's ends.
  Decimal weight_between(std::string_view u, std::string_view v, std::string_view text);

  /// For an edge without a weight, which is an error if weights are wanted.
  [[gnu::always_inline]] void add_edge(Vertex u, Vertex v, Direction direction = Direction::none) {
    if (wants_weights_) to_weight("", "");
    add_unweighted(u, v, direction);
  }
  void add_edge(Vertex u, Vertex v, Direction direction, Decimal weight);
  /// A graph has either edges or updates. `line` is for messages.
  void add_update(Vertex u, Vertex v, Direction direction, bool deletes, std::uint64_t line);
  /// Loops, repeats, edges of weight 0 and updates included.
  std::uint64_t edges_read() const { return edges_read_; }

  void note(std::string sentence) { notes_.push_back(std::move(sentence)); }
  void note_arcs() { has_arcs_ = true; }
  /// Hands the graph to the sink, and starts the next.
  void end_graph();

 private:
  [[gnu::always_inline]] void add_unweighted(Vertex u, Vertex v, Direction direction) {
    ++edges_read_;
    if (direction == Direction::forward) has_arcs_ = true;
    if (u == v) {
      ++loops_;
      return;
    }
    store(u, v);
    if (direction == Direction::none && sink_.keeps_directions) store(v, u);
  }
  [[gnu::always_inline]] void store(Vertex u, Vertex v) {
    if (edges_.size() == edges_.capacity()) make_room();
    edges_.push_back({u, v});
  }
  void make_room();
  void check_edge_count() const;
  /// `edge` stands in messages in place of the line, unless it is empty.
  Decimal to_weight(std::string_view text, const std::string& edge);
  void apply_updates(const ParsedGraph& graph);
  VertexNames number_vertices(Renumbering& renumber);

  const TextInput& input_;
  const ReadOptions& options_;
  const GraphSink& sink_;
  bool wants_weights_;
  std::optional<std::pair<Vertex, Vertex>> declared_;
  std::vector<Word> numbers_;
  TextMap<Vertex> texts_;
  std::vector<VertexNames::Label> labels_;
  Vec<Edge> edges_{unmetered()};
  std::vector<Decimal> weights_;
  std::vector<ParsedUpdate> updates_;
  std::uint64_t edges_read_ = 0;
  std::uint64_t loops_ = 0;
  std::uint64_t weightless_ = 0;
  bool has_arcs_ = false;
  bool has_noted_comma_ = false;
  std::vector<std::string> notes_;
};

}  // namespace menger
