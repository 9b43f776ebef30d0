#include "tests/support/testing.hpp"
#include "tools/flags/family_flags.hpp"

namespace menger::testing {
namespace {

TEST_CASE("every family is simple and seeded and within what it promises") {
  for (const std::string family : {"or-and", "gnp", "planted", "circulant", "twins", "regular",
                                   "geometric", "torus", "staircase"}) {
    for (const Vertex n : {32U, 200U}) {
      CAPTURE(family, n);
      const Instance instance = generate(family, {{"n", std::to_string(n)}}, n);
      const Graph graph = instance.graph();
      std::uint64_t visited = 0;
      instance.for_each_edge([&](Vertex, Vertex) { ++visited; });
      REQUIRE(visited == graph.edge_count());
      REQUIRE(graph.edges() == generate(family, {{"n", std::to_string(n)}}, n).graph().edges());
      const Vertex actual = n < 50 ? igraph_connectivity(graph)
                                   : connectivity(solve(graph), {}, graph.vertex_count()).value();
      REQUIRE((actual >= instance.at_least && actual <= instance.at_most.value_or(n)));
    }
  }
  REQUIRE_THROWS_WITH(generate("gnp", {{"n", "9"}, {"side", "3"}}, 1), Contains("not --side"));
}

TEST_CASE("families have the shape that they claim") {
  for (const Vertex degree : {0U, 3U, 40U, 77U, 99U}) {
    const Graph graph = regular(100, degree, 1).graph();
    REQUIRE((least_degree(graph) == degree && graph.edge_count() == 50 * degree));
  }
  for (const double p : {0.01, 0.5})
    REQUIRE(gnp(1000, p, 1).graph().edge_count() == Approx(p * 499500).epsilon(0.05));
  for (const Vertex side : {2U, 3U, 4U, 30U, 200U}) {
    for (const Vertex gap : {1U, side - 1}) {
      if (gap > 50) continue;
      const Instance instance = planted({1200, side, {}, 0.5, gap}, side);
      const Graph graph = instance.graph();
      REQUIRE(connectivity(solve(graph), {}, 1200) == instance.at_most);
      REQUIRE(least_degree(graph) == instance.at_most.value() + gap);
    }
  }
}

}  // namespace
}  // namespace menger::testing
