#include "core/diameter.hpp"

#include "families/families.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

std::optional<Vertex> diameter_by_floyd_warshall(const Graph& graph) {
  const Vertex n = graph.vertex_count();
  std::vector distance(n, std::vector<Vertex>(n, n));
  graph.for_each_edge([&](Vertex u, Vertex v) { distance[u][v] = distance[v][u] = 1; });
  for (Vertex v = 0; v < n; ++v) distance[v][v] = 0;
  for (Vertex via = 0; via < n; ++via) {
    for (std::vector<Vertex>& row : distance) {
      for (Vertex v = 0; v < n; ++v) row[v] = std::min(row[v], row[via] + distance[via][v]);
    }
  }
  Vertex largest = 0;
  for (const std::vector<Vertex>& row : distance)
    largest = std::max(largest, std::ranges::max(row));
  return largest == n ? std::nullopt : std::optional(largest);
}

TEST_CASE("the diameter is that of all pairs, or absent past the budget") {
  for (Vertex seed = 0; seed < 300; ++seed) {
    const Graph graph = gnp(2 + seed % 23, 0.1 + 0.07 * (seed % 7), seed).graph();
    REQUIRE(diameter_within(graph, 1'000'000) == diameter_by_floyd_warshall(graph));
  }
  REQUIRE(diameter_within(torus(10, 10).graph(), 1'000'000) == 10U);
  REQUIRE_FALSE(diameter_within(torus(10, 10).graph(), 1000));
}

}  // namespace
}  // namespace menger::testing
