#include "streaming/spooled_core.hpp"

#include <numeric>

#include "core/stopwatch.hpp"
#include "formats/named_subgraph.hpp"
#include "menger/union_find.hpp"
#include "streaming/external_sort.hpp"

namespace menger {
namespace {

/// A pass peels one layer, and a path has n / 2 of them. Sorting the arcs peels all layers at once,
/// in about the time of this many passes.
constexpr unsigned kMostPeelingPasses = 32;

template <class Visit>
void for_each_edge_within(EdgeFile& edges, const VertexSet& set, Visit visit) {
  edges.for_each_edge([&](Edge edge) {
    if (set.contains(edge.u) && set.contains(edge.v)) visit(edge.u, edge.v);
  });
}

/// Writes adjacency arrays to disk, and reads those of the peeled vertices.
void peel_by_adjacency(EdgeFile& edges, Vertex k, VertexSet& core, std::size_t sort_records) {
  ExternalSorter arcs(sort_records);
  std::vector<Vertex> degrees(core.universe());
  for_each_edge_within(edges, core, [&](Vertex u, Vertex v) {
    for (const Edge arc : {Edge{u, v}, Edge{v, u}}) {
      arcs.add({arc.u, arc.v});
      ++degrees[arc.u];
    }
  });
  std::vector<std::uint64_t> first(degrees.size() + 1);
  std::inclusive_scan(degrees.begin(), degrees.end(), first.begin() + 1, std::plus<>(),
                      std::uint64_t{0});
  File heads = File::scratch();
  std::vector<Vertex> block;
  arcs.drain([&](const ExternalSorter::Record& arc) {
    block.push_back(static_cast<Vertex>(arc.value));
    if (block.size() < EdgeFile::kBlockEdges) return;
    heads.write_items<Vertex>(block);
    block.clear();
  });
  heads.write_items<Vertex>(block);

  std::vector<Vertex> peeled;
  for_each_member(core, [&](Vertex v) {
    if (degrees[v] < k) peeled.push_back(v);
  });
  while (!peeled.empty()) {
    const Vertex u = peeled.back();
    peeled.pop_back();
    core.erase(u);
    block.resize(first[u + 1] - first[u]);
    heads.read_items(first[u], std::span(block));
    for (const Vertex v : block) {
      if (degrees[v]-- == k) peeled.push_back(v);
    }
  }
}

VertexSet spooled_core_of(SpooledGraph& graph, Vertex k) {
  const Vertex n = graph.names.size();
  VertexSet core = ~VertexSet(n, unmetered());
  if (k == 0) return core;
  for (unsigned pass = 0; pass < kMostPeelingPasses; ++pass) {
    std::vector<Vertex> degrees(n);
    for_each_edge_within(graph.edges, core, [&](Vertex u, Vertex v) {
      ++degrees[u];
      ++degrees[v];
    });
    const Vertex before = core.size();
    for (Vertex v = 0; v < n; ++v) {
      if (degrees[v] < k) core.erase(v);
    }
    if (core.size() == before) return core;
  }
  peel_by_adjacency(graph.edges, k, core, ReplayOptions().sort_records);
  ++graph.preparation.sorts;
  return core;
}

/// Of equal ones, that with the first vertex.
VertexSet largest_spooled_component(EdgeFile& edges, VertexSet set) {
  const Vertex n = set.universe();
  UnionFind components(n, unmetered());
  for_each_edge_within(edges, set, [&](Vertex u, Vertex v) { components.unite(u, v); });
  std::vector<Vertex> sizes(n);
  for_each_member(set, [&](Vertex v) { ++sizes[components.find(v)]; });
  const auto largest = static_cast<Vertex>(std::ranges::max_element(sizes) - sizes.begin());
  for (Vertex v = 0; v < n; ++v) {
    if (components.find(v) != largest) set.erase(v);
  }
  return set;
}

// The numbering keeps the order of the vertices, and so the sign of each update.
void restrict_spool(SpooledGraph& graph, const VertexSet& part) {
  std::vector<Vertex> numbers(part.universe(), kNoVertex);
  std::vector<std::string> names;
  names.reserve(part.size());
  for_each_member(part, [&](Vertex v) {
    numbers[v] = static_cast<Vertex>(names.size());
    names.push_back(graph.names[v]);
  });
  const auto restricted = [&](EdgeFile& edges) {
    EdgeFile kept;
    for_each_edge_within(edges, part, [&](Vertex u, Vertex v) {
      kept.add({numbers[u], numbers[v]});
    });
    return kept;
  };
  graph.edges = restricted(graph.edges);
  if (graph.updates) graph.updates = restricted(*graph.updates);
  const VertexNames all = std::exchange(graph.names, VertexNames(std::move(names)));
  graph.names.add_labels(all.labels());
}

}  // namespace

void keep_core(SpooledGraph& graph, Vertex k) {
  const Stopwatch stopwatch;
  const Vertex n = graph.names.size();
  VertexSet core = spooled_core_of(graph, k);
  if (core.empty()) throw empty_core_error(k);
  const VertexSet part = largest_spooled_component(graph.edges, std::move(core));
  if (part.size() < n) restrict_spool(graph, part);
  graph.notes.push_back(kept_part_note(k, part.size(), n));
  graph.preparation.seconds += stopwatch.seconds();
}

}  // namespace menger
