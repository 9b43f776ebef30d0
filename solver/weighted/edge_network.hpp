// The residual network for cuts of edges. Its nodes are the vertices.
#pragma once

#include "solver/weighted/blocking_flow.hpp"

namespace menger::weighted {

class EdgeNetwork {
 public:
  struct Arc {
    Vertex head;
    /// The place of the opposite arc.
    std::uint32_t reverse;
    Weight residual;
  };

  EdgeNetwork(const WeightedGraph& graph, Heading heading);
  /// Undirected, with capacities of 1. Edges may repeat.
  EdgeNetwork(Vertex vertices, std::span<const Edge> edges);

  std::span<Arc> row(Vertex v) { return {arcs_.data() + starts_[v], starts_[v + 1] - starts_[v]}; }
  Arc& reverse_of(const Arc& arc) { return arcs_[arc.reverse]; }
  /// The capacity of the opposite arc, whatever flows on it.
  Weight capacity_against(const Arc& arc) const {
    return against_.empty() ? 1 : against_[static_cast<std::size_t>(&arc - arcs_.data())];
  }
  bool carries_flow(const Arc& arc) { return arc.residual < capacity_against(reverse_of(arc)); }

  /// A sink takes any amount of flow.
  bool is_sink(Vertex v) const { return sinks_.contains(v); }
  void add_sink(Vertex v) { sinks_.insert(v); }
  void remove_sink(Vertex v) { sinks_.erase(v); }

  // For BlockingFlow.
  Node node_count() const { return sinks_.universe(); }
  Weight room(Node v) const { return is_sink(v) ? kUnbounded : 0; }
  void absorb(Node /*sink*/, Weight /*amount*/) {}
  void push(Node u, Cursor cursor, Weight amount) {
    Arc& arc = arcs_[starts_[u] + cursor];
    arc.residual -= amount;
    reverse_of(arc).residual += amount;
  }
  template <class Accept>
  bool find_arc(Node u, Cursor& cursor, Accept accept) {
    const std::span<const Arc> arcs = row(u);
    std::size_t i = cursor;
    while (i < arcs.size() && !(arcs[i].residual > 0 && accept(arcs[i].head, arcs[i].residual)))
      ++i;
    cursor = static_cast<Cursor>(i);
    return i < arcs.size();
  }

 private:
  /// `capacities(i)` gives those of edge i, from u to v and back.
  template <class Capacities>
  void build(std::span<const Edge> edges, Capacities capacities);

  std::vector<std::uint32_t> starts_;
  Vec<Arc> arcs_{unmetered()};
  /// Empty if all capacities are 1.
  Vec<Weight> against_{unmetered()};
  VertexSet sinks_;
};

/// A set of sinks that takes in the vertices one by one, as in Hao and Orlin's algorithm (1994).
/// Every cut whose far side holds the first sink parts some vertex from the sinks of its time. A
/// vertex whose own arcs into the sinks are enough needs no flow, as in Nagamochi and Ibaraki's
/// order. The flow is never cleared: once its source is a sink it is a circulation, which changes
/// no cut's capacity, and in a long graph the next source reuses its long paths.
class GrowingSinks {
 public:
  GrowingSinks(EdgeNetwork& network, ProgressCallback& on_progress)
      : network_(network), on_progress_(on_progress), attachment_(network.node_count(), 0) {}

  /// Forgets the earlier members, which stay sinks of the network.
  void start_at(Vertex root);
  /// Does nothing to a sink.
  void add(Vertex v);
  /// Adds the vertices whose arcs into the members have a capacity of `needed`. Returns another
  /// with an arc into them, or kNoVertex if there is none.
  Vertex next_source(Weight needed);
  std::span<const Vertex> members() const { return members_; }

 private:
  EdgeNetwork& network_;
  ProgressCallback& on_progress_;
  /// The capacity from each vertex that is no sink to the scanned members.
  std::vector<Weight> attachment_;
  std::vector<Vertex> members_;
  std::size_t scanned_ = 0;
  /// The vertices that have had an attachment, the earliest first.
  std::vector<Vertex> frontier_;
  std::size_t offered_ = 0;
};

}  // namespace menger::weighted
