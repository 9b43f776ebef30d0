#pragma once

#include <cmath>

#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// Sinkhorn's scaling of a pool: a weight for each vertex, such that the products on a vertex's
/// edges add up to about 1. A vertex that the pool serves badly gets heavy, and an edge that is in
/// no largest matching fades. Only + and / are used, so both parties of a protocol round alike.
class Scaling {
 public:
  Scaling(Vertex n, Memory memory) : weights_(n, 1, memory) {}

  double weight(Vertex v) const { return weights_[v]; }
  /// The binary exponent of the edge's product.
  int grade(Vertex u, Vertex v) const { return std::ilogb(weights_[u] * weights_[v]); }

  /// Goes on from the weights as they are.
  void rebalance(const PackedGraph& pool, const VertexSet& left, unsigned sweeps) {
    const VertexSet right = ~left;
    const auto balance = [&](Vertex v) {
      double sum = kSlack;
      pool.for_each_neighbour(v, [&](Vertex w) { sum += weights_[w]; });
      weights_[v] = 1 / sum;
    };
    for (unsigned sweep = 0; sweep < sweeps; ++sweep) {
      for_each_member(right, balance);
      for_each_member(left, balance);
    }
  }

 private:
  /// Bounds the weights, as widely as a product of two allows.
  static constexpr double kSlack = 1e-140;

  Vec<double> weights_;
};

}  // namespace menger
