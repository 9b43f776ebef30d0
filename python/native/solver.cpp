// The exact solver on vertex numbers. It runs without the GIL, and looks for Ctrl-C as it goes.
#include "menger/components.hpp"
#include "menger/cuts.hpp"
#include "python/native/interruptible.hpp"
#include "solver/exact.hpp"

namespace menger::python {
namespace {

using Vertices = std::vector<Vertex>;

std::optional<Vertices> cut_for(const Graph& graph, const Query& query) {
  Answer answer = solve(graph, query, interruptible());
  if (!answer.separation) return std::nullopt;
  return std::move(answer.separation->cut);
}

Query between(Vertex from, Vertex to) { return {{from}, {to}, std::nullopt, std::nullopt}; }

Vertices neighbours_of(const Graph& graph, Vertex v) {
  if (v >= graph.vertex_count()) throw py::index_error("no such vertex");
  return {graph.neighbours(v).begin(), graph.neighbours(v).end()};
}

std::vector<std::pair<Vertex, Vertex>> pairs_of(const Graph& graph) {
  std::vector<std::pair<Vertex, Vertex>> pairs;
  graph.for_each_edge([&](Vertex u, Vertex v) { pairs.emplace_back(u, v); });
  return pairs;
}

Graph without_edge(const Graph& graph, Vertex u, Vertex v) {
  Vec<Edge> edges = graph.edges();
  std::erase(edges, Edge{std::min(u, v), std::max(u, v)});
  return Graph(graph.vertex_count(), edges);
}

std::vector<Vertices> paths_between(const Graph& graph, Vertex s, Vertex t, Vertex most) {
  Query query = between(s, t);
  query.at_least = most;
  std::vector<Vertices> paths = disjoint_paths(graph, query, interruptible());
  paths.resize(std::min<std::size_t>(paths.size(), most));
  return paths;
}

/// The cuts numbered from `first` to before `last`.
std::vector<Vertices> cuts_in_range(const Graph& graph, std::uint64_t first, std::uint64_t last) {
  std::vector<Vertices> cuts;
  std::uint64_t seen = 0;
  SignalWatch watch;
  const auto keep = [&](std::span<const Vertex> cut) {
    watch();
    if (seen++ >= first) cuts.emplace_back(cut.begin(), cut.end());
    return seen < last;
  };
  for_each_minimum_cut(graph, {}, keep, interruptible());
  return cuts;
}

/// Each with the least and the greatest k for which it is a k-component.
std::vector<std::tuple<Vertex, Vertex, Vertices>> components_of(const Graph& graph) {
  std::vector<Component> hierarchy = component_hierarchy(graph, interruptible());
  std::vector<std::tuple<Vertex, Vertex, Vertices>> listed;
  for (Component& component : hierarchy) {
    const Vertex least = component.parent ? hierarchy[*component.parent].k + 1 : 1;
    listed.emplace_back(least, component.k, std::move(component.vertices));
  }
  return listed;
}

}  // namespace

void bind_solver(py::module_& module) {
  const py::call_guard<WithoutGil> unlocked;
  const auto build = [](Vertex vertices, const Edges& edges) {
    const WithoutGil released;
    return Graph(vertices, edges.list);
  };
  py::class_<Graph>(module, "Graph")
      .def(py::init(build))
      .def("edge_count", &Graph::edge_count)
      .def("edges", pairs_of, unlocked)
      .def("neighbours", neighbours_of)
      .def("has_edge", [](const Graph& graph, Vertex u,
                          Vertex v) { return u < graph.vertex_count() && graph.has_edge(u, v); })
      .def("without_edge", without_edge, unlocked)
      .def(
          "minimum_cut", [](const Graph& graph) { return cut_for(graph, {}); }, unlocked)
      .def(
          "cut_nearest",
          [](const Graph& graph, Vertex near, Vertex far) {
            return cut_for(graph, between(near, far));
          },
          unlocked)
      .def(
          "is_connected",
          [](const Graph& graph) {
            return !cut_for(graph, {{}, {}, std::nullopt, 1});
          },
          unlocked)
      .def("disjoint_paths", paths_between, unlocked)
      .def("minimum_cuts", cuts_in_range, unlocked)
      .def("components", components_of, unlocked);
}

}  // namespace menger::python
