#include "formats/named_subgraph.hpp"

#include <fmt/format.h>

#include "core/cores.hpp"
#include "menger/error.hpp"
#include "menger/union_find.hpp"

namespace menger {
namespace {

/// Keeps the edges between vertices that have a new number.
Graph renumbered(const Graph& graph, const std::vector<Vertex>& numbers, Vertex n) {
  std::vector<Edge> edges;
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (numbers[u] != kNoVertex && numbers[v] != kNoVertex)
      edges.push_back({numbers[u], numbers[v]});
  });
  return Graph(n, edges);
}

}  // namespace

NamedGraph largest_core_component(const NamedGraph& whole, Vertex k) {
  const Vertex n = whole.graph.vertex_count();
  const VertexSet core = core_of(whole.graph, k);
  if (core.empty()) throw empty_core_error(k);
  UnionFind components(n, unmetered());
  whole.graph.for_each_edge([&](Vertex u, Vertex v) {
    if (core.contains(u) && core.contains(v)) components.unite(u, v);
  });
  std::vector<Vertex> sizes(n);
  for_each_member(core, [&](Vertex v) { ++sizes[components.find(v)]; });
  const auto largest = static_cast<Vertex>(std::ranges::max_element(sizes) - sizes.begin());

  std::vector<Vertex> numbers(n, kNoVertex);
  std::vector<std::string> names;
  for (Vertex v = 0; v < n; ++v) {
    if (components.find(v) != largest) continue;
    numbers[v] = static_cast<Vertex>(names.size());
    names.push_back(whole.names[v]);
  }
  NamedGraph part{VertexNames(std::move(names)), renumbered(whole.graph, numbers, sizes[largest]),
                  whole.notes};
  part.names.add_labels(whole.names.labels());
  part.notes.push_back(kept_part_note(k, sizes[largest], n));
  return part;
}

InputError empty_core_error(Vertex k) {
  return InputError(fmt::format("the {}-core is empty; try a smaller --core", k));
}

std::string kept_part_note(Vertex k, Vertex kept, Vertex n) {
  return fmt::format("kept the largest component{}: {} of {} vertices",
                     k > 0 ? fmt::format(" of the {}-core", k) : "", kept, n);
}

VertexNames united_names(const VertexNames& a, const VertexNames& b) {
  std::vector<std::string> names;
  for (Vertex v = 0; v < a.size(); ++v) names.push_back(a[v]);
  for (Vertex v = 0; v < b.size(); ++v) {
    if (v >= a.size() || b[v] != names[v]) names.push_back(b[v]);
  }
  return VertexNames(std::move(names));
}

Graph on_names(NamedGraph own, const VertexNames& all) {
  if (own.names.size() == all.size()) return std::move(own.graph);
  std::vector<Vertex> numbers(own.names.size());
  for (Vertex v = 0; v < numbers.size(); ++v) numbers[v] = all.find(own.names[v]).value();
  return renumbered(own.graph, numbers, all.size());
}

}  // namespace menger
