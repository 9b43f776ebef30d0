#pragma once

#include "tests/support/graphs.hpp"

namespace menger::testing {

/// A random tree of dense blocks, each of which hangs from an earlier one by `joint` or a few more
/// of that one's vertices. With `joint` well under size / 2 the cut is below the least degree.
inline Graph glued_blocks(Vertex blocks, Vertex size, Vertex joint, Random& random) {
  const Vec<Vertex> labels = random.permutation(blocks * size);
  std::vector<Edge> edges;
  const auto maybe_join = [&](Vertex u, Vertex v) {
    if (random.chance(0.8)) edges.push_back({labels[u], labels[v]});
  };
  for (Vertex block = 0; block < blocks; ++block) {
    const Vertex parent = random.below(block);
    const Vertex joints = block == 0 ? 0 : joint + random.below(3);
    const Vec<Vertex> picks = random.permutation(size);
    for (Vertex u = block * size; u < (block + 1) * size; ++u) {
      for (Vertex v = block * size; v < u; ++v) maybe_join(u, v);
      for (Vertex i = 0; i < joints; ++i) maybe_join(u, parent * size + picks[i]);
    }
  }
  return Graph(blocks * size, edges);
}

}  // namespace menger::testing
