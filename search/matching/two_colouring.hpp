#pragma once

#include "core/vertex_set.hpp"
#include "menger/union_find.hpp"

namespace menger {

/// Finds the sides of a bipartite graph from its edges in any order. Element 2v of a union-find
/// says that v is on the left, 2v + 1 that it is on the right, and a set's elements hold together.
class TwoColouring {
 public:
  TwoColouring(Vertex n, Memory memory) : n_(n), sets_(2 * n, memory) {}

  /// Puts u and v on opposite sides. False if the edge closes an odd cycle.
  bool separate(Vertex u, Vertex v) {
    if (sets_.find(2 * u) == sets_.find(2 * v)) return false;
    if (sets_.unite(2 * u, 2 * v + 1)) sets_.unite(2 * u + 1, 2 * v);
    return true;
  }

  /// In each component, the side of its least vertex.
  VertexSet left() {
    VertexSet side(n_, sets_.state().get_allocator());
    for (Vertex v = 0; v < n_; ++v) {
      if (sets_.find(2 * v) % 2 == 0) side.insert(v);
    }
    return side;
  }

  UnionFind& sets() { return sets_; }

 private:
  Vertex n_;
  UnionFind sets_;
};

}  // namespace menger
