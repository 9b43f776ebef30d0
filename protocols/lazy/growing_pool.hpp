#pragma once

#include <algorithm>
#include <vector>

#include "menger/graph.hpp"

namespace menger {

/// The leader's own edges and those that it has learnt, without a copy of the first.
class GrowingPool {
 public:
  explicit GrowingPool(const Graph& own) : own_(own), learnt_(own.vertex_count()) {
    std::vector<Vertex> degrees;
    for (Vertex v = 0; v < own.vertex_count(); ++v) degrees.push_back(own.degree(v));
    const auto middle = degrees.begin() + own.vertex_count() / 2;
    std::ranges::nth_element(degrees, middle);
    median_own_degree_ = *middle;
  }

  const Graph& own() const { return own_; }
  /// None of these is in `own`.
  const Graph& learnt() const { return learnt_; }

  Vertex vertex_count() const { return own_.vertex_count(); }
  Vertex median_own_degree() const { return median_own_degree_; }
  Vertex degree(Vertex v) const { return own_.degree(v) + learnt_.degree(v); }
  bool has_edge(Vertex u, Vertex v) const { return own_.has_edge(u, v) || learnt_.has_edge(u, v); }
  std::vector<Vertex> neighbours(Vertex v) const {
    std::vector<Vertex> all(own_.neighbours(v).begin(), own_.neighbours(v).end());
    all.insert(all.end(), learnt_.neighbours(v).begin(), learnt_.neighbours(v).end());
    return all;
  }

  void add(std::vector<Edge> edges) {
    std::erase_if(edges, [&](Edge edge) { return own_.has_edge(edge.u, edge.v); });
    learnt_ = learnt_.with_edges(edges);
  }

 private:
  const Graph& own_;
  Graph learnt_;
  Vertex median_own_degree_;
};

}  // namespace menger
