#include <fmt/format.h>

#include <algorithm>

#include "core/codes/graph_codes.hpp"
#include "menger/toolkit.hpp"

namespace menger {

void put_edge_set(BitWriter& out, std::span<const Edge> edges, Vertex n) {
  std::vector<Edge> sorted;
  sorted.reserve(edges.size());
  for (const auto [u, v] : edges) {
    if (u == v || std::max(u, v) >= n)
      throw InputError(fmt::format("({}, {}) is no edge on {} vertices", u, v, n));
    sorted.push_back({std::min(u, v), std::max(u, v)});
  }
  std::ranges::sort(sorted, {}, [](Edge edge) { return std::pair(edge.u, edge.v); });
  if (const auto repeat = std::ranges::adjacent_find(sorted); repeat != sorted.end())
    throw InputError(fmt::format("the edge ({}, {}) is in the set twice", repeat->u, repeat->v));
  out.put_number(sorted.size());
  put_edges(out, sorted, n);
}

std::vector<Edge> get_edge_set(BitReader& in, Vertex n) {
  return get_edges(in, in.get_number(std::min(pair_count(n), kMaxEdges)), n);
}

}  // namespace menger
