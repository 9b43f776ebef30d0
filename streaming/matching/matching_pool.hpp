#pragma once

#include "streaming/matching/bipartite_stream.hpp"
#include "streaming/packed/packed_flow.hpp"

namespace menger {

/// Some edges of a bipartite graph, and a largest matching among them.
class MatchingPool {
 public:
  /// `edges` becomes the pool, whose capacity it keeps.
  MatchingPool(const BipartiteStream& graph, PackedEdges edges);
  MatchingPool(const MatchingPool&) = delete;
  MatchingPool& operator=(const MatchingPool&) = delete;

  Vertex matching_size() const { return size_; }
  std::uint64_t edge_count() const { return pool_.first_arc(pool_.vertex_count()) / 2; }
  /// For a vertex on the left; kNoVertex if it is free.
  Vertex mate(Vertex u) const { return flow_.successor(u); }
  Vec<Edge> matching() const;

  /// König's two extreme minimum covers of the pool: with the most left vertices for
  /// Nearest::starts, and with the most right vertices for Nearest::ends.
  VertexSet cover(Nearest nearest) { return flow_.minimum_cut(nearest).separator; }

  /// Thins the pool, lets `add` put more edges into it, and solves it again. What stays is the
  /// matching, the alternating trees behind both covers, and any edge that `is_spared`: the first
  /// two are under 3n/2 edges. So an added edge that a cover missed is never lost progress.
  void refill(const std::function<bool(Vertex, Vertex)>& is_spared,
              const std::function<void(PackedEdges&)>& add);

 private:
  PackedGraph pool_;
  PackedFlow flow_;
  Vertex size_ = 0;
};

}  // namespace menger
