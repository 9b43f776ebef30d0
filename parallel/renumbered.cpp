#include "parallel/renumbered.hpp"

#include "solver/incremental/local_walk.hpp"

namespace menger::parallel {

Renumbered::Renumbered(const Graph& given_graph, const Query& given_query) : query(given_query) {
  const Vertex n = given_graph.vertex_count();
  ProgressCallback silent;
  originals = local_order(given_graph, 0, silent);
  const std::vector<Vertex> places = inverse_of(originals);

  Vec<Edge> edges = given_graph.edges();
  for (Edge& edge : edges) edge = {places[edge.u], places[edge.v]};
  graph = Graph(n, edges);
  for (Vertex& v : query.from) v = places[v];
  for (Vertex& v : query.to) v = places[v];
  if (query.sink) query.sink = places[*query.sink];
}

void Renumbered::restore(Members& members) const {
  for (Vertex& v : members) v = originals[v];
  std::ranges::sort(members);
}

}  // namespace menger::parallel
