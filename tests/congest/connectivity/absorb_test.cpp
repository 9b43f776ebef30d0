#include "core/vertex_set.hpp"
#include "tests/congest/connectivity/cut_runs.hpp"

namespace menger::testing {
namespace {

/// A random core of density 1/2, and a clique of `side` vertices that hangs on `cut` of the core's.
Graph core_with_side(Vertex core, Vertex side, Vertex cut, std::uint64_t seed) {
  Vec<Edge> edges = gnp(core, 0.5, seed).graph().edges();
  for (Vertex u = core; u < core + side; ++u) {
    for (Vertex v = core; v < u; ++v) edges.push_back({u, v});
    for (Vertex v = 0; v < cut; ++v) edges.push_back({u, v});
  }
  const Vec<Vertex> labels = shuffled_labels(core + side, seed);
  for (Edge& edge : edges) edge = {labels[edge.u], labels[edge.v]};
  return Graph(core + side, edges);
}

TEST_CASE("absorb finds cuts below the least degree, and none where there is none") {
  Random random(1, "absorb");
  int absorbed = 0;
  int below_least_degree = 0;
  for (Vertex trial = 0; trial < 400; ++trial) {
    const Graph graph = trial % 2 == 0 ? graph_with_small_cut(12 + random.below(40), random)
                                       : core_with_side(20 + random.below(30), 1 + random.below(4),
                                                        1 + random.below(5), trial);
    if (!is_network(graph)) continue;
    congest::Simulation simulation{.seed = trial};
    if (trial % 3 == 0) simulation.query.at_least = 2 + random.below(5);
    if (trial % 5 == 0) simulation.link_bits = 1 + random.below(12);
    if (trial % 7 == 0) simulation.root = random.below(graph.vertex_count());
    CAPTURE(trial);
    const congest::Run run = run_network(graph, "absorb", simulation);
    REQUIRE(fault_of(run, graph, simulation.query) == kNoFault);
    if (rounds_in(run, "absorbing") == 0) continue;
    ++absorbed;
    below_least_degree += run.outputs[0].cut_size.value_or(kNoVertex) < least_degree(graph) ? 1 : 0;
  }
  CHECK(absorbed > 150);
  CHECK(below_least_degree > 100);
  CHECK(absorbed - below_least_degree > 20);
}

TEST_CASE("on a dense core auto absorbs, starts no fans, and takes fewer rounds than gather") {
  const Graph graph = core_with_side(500, 10, 15, 1);
  const congest::Run chosen = run_network(graph, "auto", {.link_bits = 12});
  const congest::Run gathered = run_network(graph, "gather", {.link_bits = 12});
  CHECK(fault_of(chosen, graph) == kNoFault);
  CHECK(congest::algorithm_of(chosen, "auto") == "absorb");
  CHECK(rounds_in(chosen, "fans") == 0);
  CHECK(2 * rounds_in(chosen, "gather") < rounds_in(gathered, "gather"));
  CHECK(chosen.costs.rounds < gathered.costs.rounds);
}

TEST_CASE("fans that sample their arcs stay exact") {
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    const Graph graph = seed == 0 ? shuffled(circulant(50, 16), 1)
                                  : core_with_side(70, 6, static_cast<Vertex>(14 + seed), seed);
    CAPTURE(seed);
    REQUIRE(least_degree(graph) >= 16);
    REQUIRE(fault_of(run_network(graph, "fans", {.seed = seed}), graph) == kNoFault);
  }
}

}  // namespace
}  // namespace menger::testing
