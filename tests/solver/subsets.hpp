// Brute force over all sets of vertices, and graphs with a rich structure to try it on.
#pragma once

#include <bit>

#include "tests/support/graphs.hpp"

namespace menger::testing {

using Subset = std::uint32_t;
using VertexLists = std::vector<std::vector<Vertex>>;

inline std::vector<Vertex> members_of(Subset set) {
  std::vector<Vertex> members;
  for (; set != 0; set &= set - 1) members.push_back(static_cast<Vertex>(std::countr_zero(set)));
  return members;
}

inline Subset subset_of(std::span<const Vertex> members) {
  Subset set = 0;
  for (const Vertex v : members) set |= Subset{1} << v;
  return set;
}

class SubsetGraph {
 public:
  explicit SubsetGraph(const Graph& graph) {
    for (Vertex v = 0; v < graph.vertex_count(); ++v)
      rows_.push_back(subset_of(graph.neighbours(v)));
  }

  Subset all() const { return (Subset{1} << rows_.size()) - 1; }
  Subset reach(Subset from, Subset within) const {
    for (Subset open = from; open != 0;) {
      const Subset fresh = rows_[static_cast<std::size_t>(std::countr_zero(open))] & within & ~from;
      from |= fresh;
      open = (open & (open - 1)) | fresh;
    }
    return from;
  }
  bool is_connected(Subset set) const { return reach(set & -set, set) == set; }

 private:
  std::vector<Subset> rows_;
};

/// Dense blocks, each glued to some earlier vertices, with a few stray edges and shuffled labels.
inline Graph glued_blocks(Vertex n, Vertex largest_block, Random& random) {
  const Vec<Vertex> labels = random.permutation(n);
  const Vertex least_glue = random.below(largest_block);
  const double density = 0.7 + 0.4 * random.unit();
  std::vector<Edge> edges;
  for (Vertex used = 0; used < n;) {
    // Recent vertices make chains, and any make trees and rings.
    const Vertex reach = random.chance(0.7) ? std::min(used, 2 * largest_block) : used;
    Vec<Vertex> block = random.permutation(reach);
    block.resize(std::min(reach, least_glue + random.below(3)));
    for (Vertex& v : block) v += used - reach;
    for (Vertex fresh = 1 + random.below(largest_block); fresh > 0 && used < n; --fresh) {
      block.push_back(used++);
    }
    for (const Vertex u : block) {
      for (const Vertex v : block) {
        if (u < v && random.chance(density)) edges.push_back({labels[u], labels[v]});
      }
    }
  }
  for (Vertex stray = random.below(3); stray > 0; --stray) {
    edges.push_back({random.below(n), random.below(n)});
  }
  return Graph(n, edges);
}

}  // namespace menger::testing
