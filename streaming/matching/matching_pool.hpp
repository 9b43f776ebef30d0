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
  const PackedGraph& edges() const { return pool_; }
  /// For a vertex on the left; kNoVertex if it is free.
  Vertex mate(Vertex u) const { return flow_.successor(u); }
  Vec<Edge> matching() const;

  /// König's two extreme minimum covers of the pool: with the most left vertices for
  /// Nearest::starts, and with the most right vertices for Nearest::ends.
  VertexSet cover(Nearest nearest) { return flow_.minimum_cut(nearest).separator; }

  using Grade = std::function<int(Vertex, Vertex)>;
  /// Thins the pool, lets `add` put more edges into it, and solves it again. The matching and the
  /// alternating trees behind both covers always stay, so an added edge that a cover missed is
  /// never lost progress; they are at most 3n/2 edges. Those of the highest `grade`, which is an
  /// exponent of a double, fill up the rest of `room`.
  void refill(std::uint64_t room, const Grade& grade, const std::function<void(PackedEdges&)>& add);

 private:
  PackedArray tree_parents();

  PackedGraph pool_;
  PackedFlow flow_;
  Vertex size_ = 0;
};

}  // namespace menger
