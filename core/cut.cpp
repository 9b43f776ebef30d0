#include "core/cut.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

void check_vertices(std::span<const Vertex> vertices, Vertex n) {
  for (const Vertex v : vertices) {
    if (v >= n) {
      throw InputError(
          fmt::format("no vertex {} in a graph of {}", v, counted(n, "vertex", "vertices")));
    }
  }
}

bool holds_all(const VertexSet& set, std::span<const Vertex> vertices) {
  return std::ranges::all_of(vertices, [&](Vertex v) { return set.contains(v); });
}

std::vector<Vertex> listed(const VertexSet& set) {
  std::vector<Vertex> list;
  list.reserve(set.size());
  for_each_member(set, [&](Vertex v) { list.push_back(v); });
  return list;
}

}  // namespace

VertexSet neighbourhood(const Graph& graph, const VertexSet& set) {
  VertexSet around(graph.vertex_count(), set.memory());
  for_each_member(set, [&](Vertex u) {
    for (const Vertex v : graph.neighbours(u)) around.insert(v);
  });
  return std::move(around) - set;
}

std::optional<Edge> crossing_edge(const Graph& graph, const Cut& cut) {
  const VertexSet far = cut.far_side();
  for (const Vertex u : cut.side.members()) {
    for (const Vertex v : graph.neighbours(u)) {
      if (far.contains(v)) return Edge{u, v};
    }
  }
  return std::nullopt;
}

std::string shape_fault(const Cut& cut, const Query& query) {
  const VertexSet far = cut.far_side();
  if (count_common(cut.side, cut.separator) != 0) return "the cut and its side overlap";
  if (cut.side.empty() || far.empty()) return "one side of the cut is empty";
  if (query.sink && cut.separator.contains(*query.sink)) return "the cut contains the sink";
  if (query.at_least && cut.size() >= *query.at_least) return "the cut is not below the bound";
  const bool apart = (holds_all(cut.side, query.from) && holds_all(far, query.to)) ||
                     (holds_all(far, query.from) && holds_all(cut.side, query.to));
  return apart ? "" : "the cut does not have the two ends on opposite sides";
}

Answer to_answer(const std::optional<Cut>& cut, double error_bound) {
  if (!cut) return {std::nullopt, error_bound};
  const VertexSet far = cut->far_side();
  const bool far_is_smaller =
      std::pair(far.size(), far.first()) < std::pair(cut->side.size(), cut->side.first());
  return {Separation{listed(cut->separator), listed(far_is_smaller ? far : cut->side)},
          error_bound};
}

Cut to_cut(const Separation& separation, Vertex n) {
  check_vertices(separation.side, n);
  check_vertices(separation.cut, n);
  return {VertexSet::of(n, separation.side, unmetered()),
          VertexSet::of(n, separation.cut, unmetered())};
}

void check_query(const Query& query, Vertex n) {
  if (n == 0) throw InputError("the graph has no vertices");
  if (query.from.empty() != query.to.empty())
    throw InputError("a separator needs both of its ends");
  if (query.sink) check_vertices({&*query.sink, 1}, n);
  if (!query.between_sets()) return;
  if (query.sink) throw InputError("a question has a sink or two ends, not both");
  check_vertices(query.from, n);
  check_vertices(query.to, n);
  if (count_common(VertexSet::of(n, query.from, unmetered()),
                   VertexSet::of(n, query.to, unmetered())) != 0) {
    throw InputError("the two ends share a vertex, and nothing separates it from itself");
  }
}

bool bound_holds(const Answer& answer, const Query& query, Vertex n) {
  return !answer.separation && (query.between_sets() || query.at_least.value_or(0) < n);
}

std::optional<Vertex> connectivity(const Answer& answer, const Query& query, Vertex vertices) {
  if (query.at_least) return std::nullopt;
  if (answer.separation) return static_cast<Vertex>(answer.separation->cut.size());
  if (query.between_sets()) return std::nullopt;
  return vertices - 1;
}

}  // namespace menger
