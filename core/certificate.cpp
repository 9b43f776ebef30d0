#include "core/certificate.hpp"

#include "core/scan_order.hpp"

namespace menger {

Vec<Edge> sparse_certificate(const Graph& graph, Vertex k) {
  const Vertex n = graph.vertex_count();
  const Memory memory = graph.memory();
  Vec<Edge> kept(memory);
  kept.reserve(std::min(graph.edge_count(), std::uint64_t{k} * n));
  ScanOrder<Vec<Vertex>> order(n, [&](std::size_t size) { return Vec<Vertex>(size, 0, memory); });
  while (!order.is_done()) {
    const Vertex u = order.scan_next();
    for (const Vertex v : graph.neighbours(u)) {
      if (!order.is_scanned(v) && order.add_edge_to(v) <= k) kept.push_back({u, v});
    }
  }
  return kept;
}

}  // namespace menger
