// Cluster boundary sparsification (section 5.3).
#pragma once

#include "parallel/meter.hpp"
#include "parallel/task.hpp"

namespace menger::parallel {

/// G' of Lemma 5.12: a cluster, a part of its boundary, and the edges among them that touch the
/// cluster. Vertices are numbered afresh, in the same order.
struct Piece {
  Graph graph;
  Members originals;
  /// The cluster, in the new numbers.
  VertexSet inner;
  /// K: the boundary vertices that are left out because they are adjacent to every source.
  Vertex common;

  Vertex number_of(Vertex original) const {
    return static_cast<Vertex>(std::ranges::lower_bound(originals, original) - originals.begin());
  }
  /// The same set in the whole graph. The size of its cut is right if it is the smallest of the
  /// best sides around a source. For other best sides it need not be, despite Lemma 5.11.
  Side in_whole_graph(Side side) const;
};

/// For each source, and any part of the cluster around it, the least |N(L)| is `common` less than
/// in the whole graph. At most |C| boundary vertices are kept besides the sources' neighbours.
/// There must be a source.
Piece thin_boundary(const Adjacency& adjacency, const Members& cluster,
                    std::span<const Vertex> sources, Meter& meter);

}  // namespace menger::parallel
