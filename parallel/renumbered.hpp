#pragma once

#include "menger/query.hpp"
#include "parallel/adjacency.hpp"

namespace menger::parallel {

/// A question on a graph that is numbered in the solver's local order. Neighbours then have nearby
/// numbers if the graph allows it, which makes flows several times faster on bands and meshes.
struct Renumbered {
  Renumbered(const Graph& given_graph, const Query& given_query);

  /// Back to the given numbers.
  void restore(Members& members) const;

  std::vector<Vertex> originals;
  Graph graph;
  Query query;
};

}  // namespace menger::parallel
