// What `absorb` concludes from the edges that one pass has held.
#pragma once

#include "streaming/absorb/fan_flow.hpp"
#include "streaming/absorb/local_numbers.hpp"

namespace menger {

struct HeldEdges {
  PackedEdges edges;
  /// The ends of the edges that were left out, except of those that a certificate made redundant.
  VertexSet incomplete;
};

class HeldGraph {
 public:
  /// There must be an edge. No k to come is above `k`, and only cuts under `below` are of interest.
  HeldGraph(HeldEdges held, const VertexSet& settled, Vertex k, Vertex below, bool any_cut_will_do);
  /// The space beside the edges, if they have `ends` ends and `unsettled` of those are unsettled.
  static double working_bits(Vertex ends, Vertex unsettled, std::uint64_t edges, Vertex k);

  /// At least k vertices of which no cut under k separates two, or none if it finds no such set.
  VertexSet find_seed(Vertex k);
  /// Adds every vertex that has a fan of k paths to the settled ones.
  void settle(VertexSet& settled, Vertex k);
  /// The smallest cut of the whole graph that those two have met. They lower their k to its size.
  std::optional<Cut> cut() const;

 private:
  bool is_final() const { return below_ == 0 || (any_cut_will_do_ && cut_); }
  void grow(VertexSet& set, Vertex k);
  /// Returns whether the short fan's cut is one of the whole graph.
  bool judge_short_fan(Vertex paths, VertexSet& hopeless);
  VertexSet inseparable_around(Vertex start, VertexSet candidates, Vertex k);
  Vertex heaviest_of(const VertexSet& set) const;
  VertexSet neighbours_of(Vertex v) const;

  LocalNumbers numbers_;
  /// From here on all is in local numbers.
  VertexSet incomplete_;
  PackedGraph graph_;
  FanFlow flow_;
  Vertex below_;
  bool any_cut_will_do_;
  std::optional<Cut> cut_;
};

}  // namespace menger
