#include "streaming/matching/matching_pool.hpp"

#include <limits>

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

// One search steps only to the right and the other only to the left, so they share the array.
PackedArray MatchingPool::tree_parents() {
  const Vertex n = pool_.vertex_count();
  PackedArray parents(n, n - 1, pool_.memory());
  for (Vertex v = 0; v < n; ++v) parents[v] = v;
  for (const Nearest nearest : {Nearest::starts, Nearest::ends}) {
    flow_.minimum_cut(nearest, [&](Vertex u, Vertex v) { parents[v] = u; });
  }
  return parents;
}

void MatchingPool::refill(std::uint64_t room, const Grade& grade,
                          const std::function<void(PackedEdges&)>& add) {
  const PackedArray parents = tree_parents();
  const auto stays_above = [&](int bar, Vertex u, Vertex v) {
    return mate(u) == v || parents[v] == u || parents[u] == v || grade(u, v) > bar;
  };
  const auto count_above = [&](int bar) {
    std::uint64_t count = 0;
    for_each_member(flow_.starts(), [&](Vertex u) {
      pool_.for_each_neighbour(u, [&](Vertex v) { count += stays_above(bar, u, v) ? 1U : 0U; });
    });
    return count;
  };
  // A bisection finds the lowest bar that fits, since there is no space to sort the edges.
  int low = std::numeric_limits<double>::min_exponent;
  int bar = std::numeric_limits<double>::max_exponent;
  while (room > 0 && low < bar) {
    const int middle = low + (bar - low) / 2;
    if (count_above(middle) <= room) {
      bar = middle;
    } else {
      low = middle + 1;
    }
  }
  std::uint64_t ties = room - std::min(room, count_above(bar));
  PackedEdges edges = std::move(pool_).into_edges([&](Vertex u, Vertex v) {
    if (!flow_.starts().contains(u)) return false;
    if (stays_above(bar, u, v)) return true;
    if (ties == 0 || grade(u, v) < bar) return false;
    --ties;
    return true;
  });
  add(edges);
  pool_ = PackedGraph(std::move(edges));
  size_ = flow_.augment(kNoVertex);
}

}  // namespace menger
