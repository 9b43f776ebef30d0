#pragma once

#include "core/cut.hpp"
#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// Disjoint paths from one vertex to distinct members of a set: a *fan*. It is the matching of
/// core/flow/terminals.hpp, grown by breadth-first searches. Unlike PackedFlow it takes one number
/// for each vertex of the set, and four only for the others.
class FanFlow {
 public:
  /// No set will leave out more than `outside` vertices, and no fan have more than k paths.
  FanFlow(const PackedGraph& graph, Vertex outside, Vertex k);
  static double bits_for(Vertex n, Vertex outside, Vertex k) {
    return (n + 3.0 * std::min(n, outside + k)) * PackedArray::width_for(n) + 2.0 * n;
  }

  /// Starts afresh, and stops at `enough` paths. The source is not among the ends.
  Vertex count_paths(Vertex source, const VertexSet& ends, Vertex enough);

  /// After a fan that fell short: the source's side of the minimum cut that is nearest to it.
  template <class Visit>
  void for_each_on_near_side(Visit visit) const {
    visit(source_);
    for (Vertex i = 0; i < reached_.size(); ++i) visit(mates_[reached_[i]]);
  }
  Cut nearest_cut() const;

 private:
  bool augment(const VertexSet& ends);
  /// Of the out-copy that the search enters through `reached_[step - 1]`; step 0 is the source.
  Vertex tail_at(Vertex step) const { return step == 0 ? source_ : mates_[reached_[step - 1]]; }
  void match(Vertex head, Vertex tail);

  const PackedGraph& graph_;
  Vertex source_ = 0;
  /// The vertex before each on its path, or itself if it is on none.
  PackedArray mates_;
  ListedSet rematched_;
  /// The in-copies that the search has reached, and the step from which it reached each.
  ListedSet reached_;
  PackedArray earlier_steps_;
};

}  // namespace menger
