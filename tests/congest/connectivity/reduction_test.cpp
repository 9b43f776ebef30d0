#include "congest/reduction/reduction.hpp"

#include "tests/congest/connectivity/cut_runs.hpp"

namespace menger::testing {
namespace {

using congest::ReductionSettings;
using congest::search_by_reduction;

TEST_CASE("the reduction agrees with the solver on small networks and every kind of question") {
  Random random(1, "network reduction");
  for (Vertex trial = 0; trial < 60; ++trial) {
    const Graph graph = trial % 4 == 0 ? random_network(random)
                                       : graph_with_small_cut(10 + random.below(20), random);
    if (!is_network(graph)) continue;
    congest::Simulation simulation{.seed = trial};
    if (trial % 2 == 1) simulation.query = random_query(graph.vertex_count(), random);
    if (trial % 10 == 2) simulation.link_bits = 3;
    CAPTURE(trial);
    const congest::Run run =
        run_network(graph, "reduction", simulation, {.uses_hosting = trial % 3 != 0});
    REQUIRE(fault_of(run, graph, simulation.query) == kNoFault);
  }
}

TEST_CASE("in a network isolating trials alone and source trials alone find a planted side") {
  for (const bool uses_sources : {false, true}) {
    for (const Vertex side : {3U, 8U, 18U}) {
      for (const Graph& graph :
           {joined_rings(40, side, 3, side), shuffled(planted({40, side, 4, 0.4}, side), side)}) {
        const congest::Run run = run_search(
            graph, {.error = 1e-3, .seed = side}, search_by_reduction,
            ReductionSettings{.uses_sources = uses_sources, .uses_isolating = !uses_sources});
        CAPTURE(uses_sources, side);
        REQUIRE(fault_of(run, graph) == kNoFault);
        REQUIRE(rounds_in(run, uses_sources ? "isolating cuts" : "source flows") == 0);
      }
    }
  }
}

TEST_CASE("hosts and relays find the cut around a side within a near-clique") {
  const Graph graph = shuffled(planted({60, 6, 40, 0.92}, 1), 1);
  const congest::Run hosted = run_network(graph, "reduction", {});
  const congest::Run plain = run_network(graph, "reduction", {}, {.uses_hosting = false});
  REQUIRE(fault_of(hosted, graph) == kNoFault);
  REQUIRE(fault_of(plain, graph) == kNoFault);
  // Moving to the hosts, and the relays, take messages of their own.
  REQUIRE(hosted.costs.messages > plain.costs.messages);
}

}  // namespace
}  // namespace menger::testing
