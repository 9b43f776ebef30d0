#include "parallel/renumbered.hpp"

namespace menger::parallel {

void append_component(const Graph& graph, Vertex root, VertexSet& seen,
                      std::vector<Vertex>& order) {
  seen.insert(root);
  order.push_back(root);
  for (std::size_t done = order.size() - 1; done < order.size(); ++done) {
    for (const Vertex v : graph.neighbours(order[done])) {
      if (seen.contains(v)) continue;
      seen.insert(v);
      order.push_back(v);
    }
  }
}

Renumbered::Renumbered(const Graph& given_graph, const Query& given_query) : query(given_query) {
  const Vertex n = given_graph.vertex_count();
  VertexSet seen(n, unmetered());
  for (Vertex v = 0; v < n; ++v) {
    if (!seen.contains(v)) append_component(given_graph, v, seen, originals);
  }
  std::vector<Vertex> numbers(n);
  for (Vertex number = 0; number < n; ++number) numbers[originals[number]] = number;

  Vec<Edge> edges = given_graph.edges();
  for (Edge& edge : edges) edge = {numbers[edge.u], numbers[edge.v]};
  graph = Graph(n, edges);
  for (Vertex& v : query.from) v = numbers[v];
  for (Vertex& v : query.to) v = numbers[v];
  if (query.sink) query.sink = numbers[*query.sink];
}

void Renumbered::restore(Members& members) const {
  for (Vertex& v : members) v = originals[v];
  std::ranges::sort(members);
}

}  // namespace menger::parallel
