// Disjoint sets of vertices.
#pragma once

#include <algorithm>
#include <numeric>

#include "menger/graph.hpp"

namespace menger {

/// With path halving. Each set is named by its least member.
class UnionFind {
 public:
  /// Each vertex starts alone.
  UnionFind(Vertex n, Memory memory) : parents_(n, 0, memory) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  /// The least member of v's set.
  Vertex find(Vertex v) {
    while (parents_[v] != v) v = parents_[v] = parents_[parents_[v]];
    return v;
  }
  /// False if the two were together already.
  bool unite(Vertex u, Vertex v) {
    u = find(u);
    v = find(v);
    parents_[std::max(u, v)] = std::min(u, v);
    return u != v;
  }

  /// Each vertex's parent, to be listed as the state of a streaming pass.
  Vec<Vertex>& state() { return parents_; }

 private:
  Vec<Vertex> parents_;
};

}  // namespace menger
