#include "core/cores.hpp"

namespace menger {

VertexSet core_of(const Graph& graph, Vertex k) {
  const Vertex n = graph.vertex_count();
  std::vector<Vertex> degrees(n);
  std::vector<Vertex> peeled;
  for (Vertex v = 0; v < n; ++v) {
    degrees[v] = graph.degree(v);
    if (degrees[v] < k) peeled.push_back(v);
  }
  for (std::size_t i = 0; i < peeled.size(); ++i) {
    for (const Vertex v : graph.neighbours(peeled[i])) {
      if (degrees[v]-- == k) peeled.push_back(v);
    }
  }
  return ~VertexSet::of(n, peeled, unmetered());
}

}  // namespace menger
