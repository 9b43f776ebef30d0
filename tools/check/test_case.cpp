#include "tools/check/test_case.hpp"

#include <algorithm>
#include <set>

#include "core/vertex_set.hpp"

namespace menger {

bool TestCase::has_deletions() const { return std::ranges::any_of(edges, &CaseEdge::deletes); }

Graph TestCase::graph() const {
  std::vector<bool> is_present(std::size_t{vertices} * vertices);
  const auto place = [&](const CaseEdge& edge) {
    return std::size_t{std::min(edge.u, edge.v)} * vertices + std::max(edge.u, edge.v);
  };
  for (const CaseEdge& edge : edges) is_present[place(edge)] = !edge.deletes;
  std::vector<Edge> left;
  for (const CaseEdge& edge : edges) {
    if (is_present[place(edge)]) left.push_back({edge.u, edge.v});
  }
  return Graph(vertices, left);
}

Graph TestCase::share(bool is_bobs) const {
  std::vector<Edge> own;
  for (const CaseEdge& edge : edges) {
    if (edge.is_bobs == is_bobs) own.push_back({edge.u, edge.v});
  }
  return Graph(vertices, own);
}

TestCase without_vertices(const TestCase& input, const std::vector<Vertex>& vertices) {
  std::vector<Vertex> number(input.vertices, 0);
  for (const Vertex v : vertices) number[v] = kNoVertex;
  TestCase rest = input;
  rest.vertices = 0;
  for (Vertex& v : number) {
    if (v != kNoVertex) v = rest.vertices++;
  }
  for (CaseEdge& edge : rest.edges) {
    edge.u = number[edge.u];
    edge.v = number[edge.v];
  }
  std::erase_if(rest.edges,
                [](const CaseEdge& edge) { return edge.u == kNoVertex || edge.v == kNoVertex; });
  for (std::vector<Vertex>* end : {&rest.query.from, &rest.query.to}) {
    for (Vertex& v : *end) v = number[v];
    std::erase(*end, kNoVertex);
  }
  if (rest.query.from.empty() || rest.query.to.empty()) {
    rest.query.from.clear();
    rest.query.to.clear();
  }
  if (rest.query.sink) rest.query.sink = number[*rest.query.sink];
  if (rest.query.sink == kNoVertex) rest.query.sink.reset();
  return rest;
}

TestCase with_vertices_merged(const TestCase& input, Vertex kept, Vertex gone) {
  TestCase merged = input;
  merged.edges.clear();
  std::set<std::uint64_t> seen;
  for (CaseEdge edge : input.edges) {
    if (edge.u == gone) edge.u = kept;
    if (edge.v == gone) edge.v = kept;
    if (edge.u != edge.v && seen.insert(edge.key()).second) merged.edges.push_back(edge);
  }
  return without_vertices(merged, {gone});
}

}  // namespace menger
