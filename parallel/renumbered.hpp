#pragma once

#include "menger/query.hpp"
#include "parallel/adjacency.hpp"

namespace menger::parallel {

/// Appends the component of `root` in breadth-first order, and adds it to `seen`.
void append_component(const Graph& graph, Vertex root, VertexSet& seen, std::vector<Vertex>& order);

/// A question on a graph that is numbered breadth first. Neighbours then have nearby numbers if
/// the graph allows it, which makes flows several times faster on bands and meshes.
struct Renumbered {
  Renumbered(const Graph& given_graph, const Query& given_query);

  /// Back to the given numbers.
  void restore(Members& members) const;

  std::vector<Vertex> originals;
  Graph graph;
  Query query;
};

}  // namespace menger::parallel
