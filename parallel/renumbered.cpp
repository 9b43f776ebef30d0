#include "parallel/renumbered.hpp"

#include "solver/lasting/local_walk.hpp"

namespace menger::parallel {

Renumbered::Renumbered(const Graph& given_graph, const Query& given_query) : query(given_query) {
  const Vertex n = given_graph.vertex_count();
  Pulse silent;
  const LocalWalk walk(given_graph, 0, LocalWalk::Start::standing, silent);
  originals.resize(n);
  for (Vertex v = 0; v < n; ++v) originals[walk.place_of(v)] = v;

  Vec<Edge> edges = given_graph.edges();
  for (Edge& edge : edges) edge = {walk.place_of(edge.u), walk.place_of(edge.v)};
  graph = Graph(n, edges);
  for (Vertex& v : query.from) v = walk.place_of(v);
  for (Vertex& v : query.to) v = walk.place_of(v);
  if (query.sink) query.sink = walk.place_of(*query.sink);
}

void Renumbered::restore(Members& members) const {
  for (Vertex& v : members) v = originals[v];
  std::ranges::sort(members);
}

}  // namespace menger::parallel
