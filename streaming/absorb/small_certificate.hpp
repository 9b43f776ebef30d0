#pragma once

#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// A sparse certificate that is filled in a pass that serves another purpose.
struct SmallCertificate {
  static constexpr Vertex kBound = 4;

  /// A certificate has under k n edges, so a third of the list is free after every thinning.
  SmallCertificate(Vertex n, Memory memory) : edges(n, std::uint64_t{3} * kBound / 2 * n, memory) {}

  void see(Vertex u, Vertex v) {
    if (edges.is_full()) edges = PackedGraph(std::move(edges)).into_certificate(kBound);
    edges.add(u, v);
  }

  PackedEdges edges;
};

}  // namespace menger
