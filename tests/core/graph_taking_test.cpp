#include "core/graph_taking.hpp"

#include "core/random.hpp"
#include "menger/error.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

TEST_CASE("a graph that takes its edge list equals one that reads it") {
  Random random(1, "taking");
  for (int trial = 0; trial < 200; ++trial) {
    const Vertex n = 1 + random.below(150);
    Vec<Edge> edges(random.below(trial % 2 == 0 ? n : n * n), {}, unmetered());
    for (Edge& edge : edges) edge = {random.below(n), random.below(n)};
    REQUIRE(graph_taking(n, edges).edges() == Graph(n, edges).edges());
    edges.push_back({0, n});
    REQUIRE_THROWS_AS(graph_taking(n, edges), InputError);
  }
}

}  // namespace
}  // namespace menger::testing
