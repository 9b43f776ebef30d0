// Cuts of edges and of directed graphs, on vertex numbers.
#include "menger/weighted.hpp"

#include "python/native/interruptible.hpp"
#include "solver/weighted/strong_core.hpp"

namespace menger::python {
namespace {

using NumberPair = std::pair<Vertex, Vertex>;
using NumberLists = std::vector<std::vector<Vertex>>;

WeightedGraph weighted_graph_of(Vertex vertices, const Edges& edges, bool directed,
                                std::vector<Weight> weights) {
  const WithoutGil released;
  using Kind = WeightedGraph::Kind;
  return {vertices,
          {edges.list.begin(), edges.list.end()},
          directed ? Kind::directed : Kind::undirected,
          std::move(weights)};
}

std::vector<NumberPair> arcs_as_pairs(const WeightedGraph& graph) {
  std::vector<NumberPair> pairs;
  pairs.reserve(graph.edges().size());
  for (const auto [u, v] : graph.edges()) pairs.emplace_back(u, v);
  return pairs;
}

std::vector<Vertex> successors_of(const WeightedGraph& graph, Vertex tail) {
  std::vector<Vertex> heads;
  for (const auto [u, v] : graph.edges()) {
    if (u == tail) heads.push_back(v);
    if (v == tail && !graph.is_directed()) heads.push_back(u);
  }
  return heads;
}

WeightedGraph without_arc(const WeightedGraph& graph, Vertex u, Vertex v) {
  const std::optional<std::size_t> place = graph.find_edge(u, v);
  return weighted::without_edges(graph, graph.edges().subspan(place.value_or(0), place ? 1 : 0));
}

WeightedQuery query_of_ends(Removal remove, std::optional<NumberPair> ends) {
  if (!ends) return {remove};
  return {.remove = remove, .from = {ends->first}, .to = {ends->second}, .nearest_to_target = true};
}

std::optional<std::vector<Vertex>> vertex_cut_of(const WeightedGraph& graph,
                                                 std::optional<NumberPair> ends) {
  std::optional<WeightedCut> cut =
      minimum_cut(graph, query_of_ends(Removal::vertices, ends), interruptible());
  if (!cut) return std::nullopt;
  return std::move(cut->vertices);
}

/// The edges, each from the source side, and that side. A single vertex has neither.
std::pair<std::vector<NumberPair>, std::vector<Vertex>> edge_cut_of(
    const WeightedGraph& graph, std::optional<NumberPair> ends) {
  WeightedCut cut = minimum_cut(graph, query_of_ends(Removal::edges, ends), interruptible())
                        .value_or(WeightedCut());
  std::vector<NumberPair> pairs;
  pairs.reserve(cut.edges.size());
  for (const auto [u, v] : cut.edges) {
    pairs.push_back(std::ranges::binary_search(cut.source_side, u) ? NumberPair(u, v)
                                                                   : NumberPair(v, u));
  }
  return {std::move(pairs), std::move(cut.source_side)};
}

template <Removal kRemove>
NumberLists paths_without_common(const WeightedGraph& graph, Vertex s, Vertex t, Weight most) {
  return disjoint_paths(graph, {.remove = kRemove, .from = {s}, .to = {t}, .at_least = most},
                        interruptible());
}

NumberLists edge_components_of(const WeightedGraph& graph, Vertex k) {
  if (graph.is_directed()) return weighted::arc_connected_pieces(graph, k, interruptible());
  return k_edge_components(Graph(graph.vertex_count(), graph.edges()), k, interruptible());
}

}  // namespace

void bind_weighted(py::module_& module) {
  const py::call_guard<WithoutGil> unlocked;
  py::class_<WeightedGraph>(module, "WeightedGraph")
      .def(py::init(&weighted_graph_of))
      .def("edge_count", [](const WeightedGraph& graph) { return graph.edges().size(); })
      .def("edges", arcs_as_pairs, unlocked)
      .def("neighbours", successors_of)
      .def("has_edge", [](const WeightedGraph& graph, Vertex u,
                          Vertex v) { return graph.find_edge(u, v).has_value(); })
      .def("without_edge", without_arc, unlocked)
      .def("vertex_cut", vertex_cut_of, unlocked)
      .def("edge_cut", edge_cut_of, unlocked)
      .def("disjoint_paths", paths_without_common<Removal::vertices>, unlocked)
      .def("edge_disjoint_paths", paths_without_common<Removal::edges>, unlocked)
      .def("edge_components", edge_components_of, unlocked);
}

}  // namespace menger::python
