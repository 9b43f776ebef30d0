// The residual network for cuts of vertices. Each vertex is an entry and an exit, joined by an arc
// with the vertex's weight, and each arc of the graph leads from an exit to an entry without a
// bound. The network is never built: it reads the graph's rows, and stores only the arcs that have
// carried flow. So clearing a flow costs no more than finding it did.
#pragma once

#include "solver/weighted/blocking_flow.hpp"

namespace menger::weighted {

/// The heads of each vertex's arcs, as a search with some heading sees them.
class ArcRows {
 public:
  ArcRows(const WeightedGraph& graph, Heading heading);

  Heading heading() const { return heading_; }
  std::span<const Vertex> operator[](Vertex v) const {
    return {heads_.data() + starts_[v], starts_[v + 1] - starts_[v]};
  }

 private:
  Heading heading_;
  std::vector<std::uint32_t> starts_;
  Vec<Vertex> heads_{unmetered()};
};

class VertexNetwork {
 public:
  static Node entry_of(Vertex v) { return 2 * v; }
  static Node exit_of(Vertex v) { return 2 * v + 1; }
  static bool is_exit(Node node) { return node % 2 == 1; }

  VertexNetwork(const WeightedGraph& graph, const ArcRows& rows);

  /// Flow may end at an *end*, up to its weight, and does not pass through it.
  bool is_end(Vertex v) const { return ends_.contains(entry_of(v)); }
  void add_end(Vertex v) { ends_.insert(entry_of(v)); }
  void clear_ends() { ends_.clear(); }
  void clear_flow();
  /// The vertices to which flow goes from this one.
  std::vector<Vertex> flow_from(Vertex tail) const;

  // For BlockingFlow.
  Node node_count() const { return ends_.universe(); }
  Weight room(Node node) const { return ends_.contains(node) ? states_[node / 2].spare : 0; }
  void absorb(Node entry, Weight amount) { states_[entry / 2].spare -= amount; }
  void push(Node node, Cursor cursor, Weight amount);
  /// Cursor 0 is the arc to the vertex's other node. The others count an exit's row from 1, and
  /// are places in `carriers_` for an entry.
  template <class Accept>
  bool find_arc(Node node, Cursor& cursor, Accept accept) const {
    const Vertex v = node / 2;
    if (cursor == 0) {
      const State& state = states_[v];
      const Weight inner = is_exit(node) ? state.weight - state.spare : state.spare;
      if (inner > 0 && !is_end(v) && accept(node ^ 1, inner)) return true;
      cursor = is_exit(node) ? 1 : state.first_in;
    }
    if (is_exit(node)) {
      const std::span<const Vertex> row = rows_[v];
      std::size_t i = cursor - 1;
      while (i < row.size() && !accept(entry_of(row[i]), kUnbounded)) ++i;
      cursor = static_cast<Cursor>(i + 1);
      return i < row.size();
    }
    for (; cursor != kNoCarrier; cursor = carriers_[cursor].next_in) {
      const Carrier& carrier = carriers_[cursor];
      if (carrier.flow > 0 && accept(exit_of(carrier.tail), carrier.flow)) return true;
    }
    return false;
  }

  /// For PushRelabel. `behind` are the rows of the opposite heading.
  template <class Visit>
  void for_each_arc_into(Node node, const ArcRows& behind, Visit visit) const {
    const Vertex v = node / 2;
    const State& state = states_[v];
    const Weight inner = is_exit(node) ? state.spare : state.weight - state.spare;
    if (inner > 0 && !is_end(v)) visit(node ^ 1);
    if (!is_exit(node)) {
      for (const Vertex tail : behind[v]) visit(exit_of(tail));
      return;
    }
    for (Cursor i = state.first_out; i != kNoCarrier; i = carriers_[i].next_out) {
      if (carriers_[i].flow > 0) visit(entry_of(carriers_[i].head));
    }
  }

 private:
  static constexpr Cursor kNoCarrier = ~Cursor{0};

  /// An arc that has carried flow, in the lists of its two ends.
  struct Carrier {
    Vertex tail;
    Vertex head;
    Cursor next_out;
    Cursor next_in;
    Weight flow;
  };
  struct State {
    Weight weight;
    /// The weight less the flow that passes through or ends here.
    Weight spare;
    Cursor first_out = kNoCarrier;
    Cursor first_in = kNoCarrier;
  };

  Carrier& carrier_between(Vertex tail, Vertex head);

  const ArcRows& rows_;
  std::vector<State> states_;
  /// Place 0 is not used.
  std::vector<Carrier> carriers_;
  /// By node.
  VertexSet ends_;
};

}  // namespace menger::weighted
