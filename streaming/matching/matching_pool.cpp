#include "streaming/matching/matching_pool.hpp"

namespace menger {

MatchingPool::MatchingPool(const BipartiteStream& graph, PackedEdges edges)
    : pool_(std::move(edges)), flow_(pool_) {
  for_each_member(graph.left(), [&](Vertex u) { flow_.add_start(u); });
  for_each_member(~graph.left(), [&](Vertex v) { flow_.add_end(v); });
  size_ = flow_.augment(kNoVertex);
}

Vec<Edge> MatchingPool::matching() const {
  Vec<Edge> pairs(pool_.memory());
  pairs.reserve(size_);
  for_each_member(flow_.starts(), [&](Vertex u) {
    if (mate(u) != kNoVertex) pairs.push_back({u, mate(u)});
  });
  return pairs;
}

void MatchingPool::refill(const std::function<bool(Vertex, Vertex)>& is_spared,
                          const std::function<void(PackedEdges&)>& add) {
  const Vertex n = pool_.vertex_count();
  // One search steps only to the right and the other only to the left, so they share the array.
  PackedArray parents(n, n - 1, pool_.memory());
  for (Vertex v = 0; v < n; ++v) parents[v] = v;
  for (const Nearest nearest : {Nearest::starts, Nearest::ends}) {
    flow_.minimum_cut(nearest, [&](Vertex u, Vertex v) { parents[v] = u; });
  }
  PackedEdges edges = std::move(pool_).into_edges([&](Vertex u, Vertex v) {
    if (!flow_.starts().contains(u)) return false;
    return mate(u) == v || parents[v] == u || parents[u] == v || is_spared(u, v);
  });
  add(edges);
  pool_ = PackedGraph(std::move(edges));
  size_ = flow_.augment(kNoVertex);
}

}  // namespace menger
