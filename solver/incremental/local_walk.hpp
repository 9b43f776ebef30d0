#pragma once

#include "solver/incremental/incremental_flow.hpp"

namespace menger {

/// All vertices from `first` on, each close to those just before it.
std::vector<Vertex> local_order(const Graph& graph, Vertex first, ProgressCallback& on_progress);
/// The place of each vertex in an order.
std::vector<Vertex> inverse_of(std::span<const Vertex> order);

/// The tests of solver/even_schedule.hpp, in an order that makes each much like the one before.
/// The flow knows a vertex by its *place* in that order.
class LocalWalk {
 public:
  /// Gets the place of a source that is no end, with the flow's ends in position, and returns
  /// whether to go on. For every cut to be met, it has to make the source an end.
  using Visit = std::function<bool(Vertex)>;

  /// The first steps of the order have no direction yet, and on a long graph each turn reverses all
  /// long paths. A running start moves those steps to the end.
  enum class Start { standing, running };

  LocalWalk(const Graph& graph, Vertex first, Start start, ProgressCallback& on_progress);
  LocalWalk(const LocalWalk&) = delete;
  LocalWalk& operator=(const LocalWalk&) = delete;

  IncrementalFlow& flow() { return flow_; }
  Vertex place_of(Vertex v) const { return places_[v]; }
  /// The vertices at these places, sorted.
  std::vector<Vertex> vertices_at(std::span<const Vertex> places) const;

  /// Every cut of fewer than `below` vertices parts some source from the ends of its time. No
  /// degree may be under `below` - 1.
  void meet_all_cuts(Vertex below, const Visit& visit);
  /// The same for the cuts that do not contain the sink.
  void meet_cuts_avoiding(Vertex sink, const Visit& visit);

 private:
  std::vector<Vertex> closed_row(Vertex place) const;
  bool visit_pairs(Vertex opening, const Visit& visit);
  bool visit_sources(Vertex sink, Vertex first, Vertex last, const Visit& visit);
  void visit_fans(std::span<const Vertex> ends, const Visit& visit);

  std::vector<Vertex> order_;
  std::vector<Vertex> places_;
  PackedRows rows_;
  IncrementalFlow flow_;
};

}  // namespace menger
