#include "streaming/spooled_core.hpp"

#include "core/stopwatch.hpp"
#include "formats/named_subgraph.hpp"

namespace menger {
namespace {

Graph load_spool(SpooledGraph& graph) {
  std::vector<Edge> edges;
  edges.reserve(graph.edges.size());
  graph.edges.for_each_edge([&](Edge edge) { edges.push_back(edge); });
  return Graph(graph.names.size(), edges);
}

}  // namespace

void keep_core(SpooledGraph& graph, Vertex k) {
  const Stopwatch stopwatch;
  NamedGraph part = largest_core_component({graph.names, load_spool(graph), graph.notes}, k);
  std::vector<Vertex> numbers(graph.names.size(), kNoVertex);
  for (Vertex v = 0; v < part.names.size(); ++v)
    numbers[graph.names.find(part.names[v]).value()] = v;
  EdgeFile kept;
  graph.edges.for_each_edge([&](Edge edge) {
    const Edge renamed{numbers[edge.u], numbers[edge.v]};
    if (renamed.u != kNoVertex && renamed.v != kNoVertex) kept.add(renamed);
  });
  graph.edges = std::move(kept);
  graph.names = std::move(part.names);
  graph.notes = std::move(part.notes);
  graph.preparation.seconds += stopwatch.seconds();
}

}  // namespace menger
