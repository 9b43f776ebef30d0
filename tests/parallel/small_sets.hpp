// Brute force over the subsets of a small graph, to hold the parts against.
#pragma once

#include <set>

#include "parallel/task.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {

using parallel::Members;
using Mask = std::uint32_t;

inline Mask mask_of(std::span<const Vertex> vertices) {
  Mask mask = 0;
  for (const Vertex v : vertices) mask |= Mask{1} << v;
  return mask;
}

inline Members members_in(Mask mask) {
  Members members;
  for (; mask != 0; mask &= mask - 1)
    members.push_back(static_cast<Vertex>(std::countr_zero(mask)));
  return members;
}

inline Mask boundary_of(const Graph& graph, Mask set) {
  Mask around = 0;
  for (const Vertex v : members_in(set)) around |= mask_of(graph.neighbours(v));
  return around & ~set;
}

/// The smallest of the sets around the source and within `allowed` that have the least boundary.
inline parallel::Side brute_side(const Graph& graph, Vertex source, Mask allowed) {
  std::tuple<int, int, Mask> best{graph.vertex_count(), 0, 0};
  for (Mask set = allowed; set != 0; set = (set - 1) & allowed) {
    if ((set >> source & 1) == 0) continue;
    best = std::min(best, {std::popcount(boundary_of(graph, set)), std::popcount(set), set});
  }
  return {static_cast<Vertex>(std::get<0>(best)), members_in(std::get<2>(best))};
}

inline bool is_same_side(const std::optional<parallel::Side>& found, const parallel::Side& due) {
  return found && found->cut_size == due.cut_size && found->members == due.members;
}

inline Members random_members(Vertex n, Vertex count, Random& random) {
  const Vec<Vertex> order = random.permutation(n);
  Members members(order.begin(), order.begin() + count);
  std::ranges::sort(members);
  return members;
}

/// With isolated vertices after its own, which make it too sparse for bit rows.
inline Graph padded_to_sparse(const Graph& graph) { return Graph(400, graph.edges()); }

/// A graph of up to 30 vertices, dense or sparse to the engines, and a cluster of up to 9.
struct ClusterCase {
  explicit ClusterCase(Random& random) {
    const Vertex n = 8 + random.below(23);
    graph = gnp(n, 0.05 + 0.5 * random.unit(), random.next()).graph();
    cluster = random_members(n, 2 + random.below(7), random);
    if (random.chance(0.5)) graph = padded_to_sparse(graph);
  }

  Graph graph;
  Members cluster;
};

inline bool is_connected_within(const Graph& graph, const Members& members) {
  std::set<Vertex> left(members.begin() + 1, members.end());
  std::vector<Vertex> queue{members.front()};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    for (const Vertex v : graph.neighbours(queue[i])) {
      if (left.erase(v) != 0) queue.push_back(v);
    }
  }
  return left.empty();
}

}  // namespace menger::testing
