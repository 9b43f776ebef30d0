#include <set>

#include "core/vertex_set.hpp"
#include "tests/congest/connectivity/cut_runs.hpp"

namespace menger::testing {
namespace {

TEST_CASE("fans and their race agree with brute force on all networks of up to 7 vertices") {
  Random random(1, "fans");
  for (const Graph& graph : all_graphs(1, 7)) {
    if (!is_network(graph)) continue;
    for (const Query& query : {Query(), random_query(graph.vertex_count(), random)}) {
      for (const char* algorithm : {"fans", "auto"}) {
        const congest::Run run =
            run_network(graph, algorithm, {.query = query, .seed = random.next()});
        CAPTURE(algorithm, graph.vertex_count(), graph.edge_count());
        REQUIRE(fault_in(congest::cut_of(run, graph, query), graph, query,
                         brute_force(graph, query)) == kNoFault);
      }
    }
  }
}

TEST_CASE("fans find cuts below the least degree with small sides and large ones") {
  Random random(2, "fans");
  int below_least_degree = 0;
  for (Vertex trial = 0; trial < 120; ++trial) {
    const Graph graph =
        trial % 2 == 0
            ? graph_with_small_cut(20 + random.below(30), random)
            : shuffled(planted({80, 2 + random.below(30), 2 + trial % 3, 0.35}, trial), trial);
    if (!is_network(graph)) continue;
    congest::Simulation simulation{.seed = trial};
    if (trial % 3 == 0) simulation.query = random_query(graph.vertex_count(), random);
    if (trial % 4 == 0) simulation.root = random.below(graph.vertex_count());
    if (trial % 5 == 0) simulation.link_bits = 1 + random.below(40);
    CAPTURE(trial);
    const congest::Run run = run_network(graph, "fans", simulation);
    REQUIRE(fault_of(run, graph, simulation.query) == kNoFault);
    below_least_degree += run.outputs[0].cut_size.value_or(kNoVertex) < least_degree(graph) ? 1 : 0;
  }
  REQUIRE(below_least_degree > 60);
}

TEST_CASE("only a pair among the first finds a cut through the root") {
  // Two cliques of 5 share the vertex 4. The first three are 4 and one vertex from each.
  std::vector<Edge> edges;
  for (Vertex u = 0; u < 9; ++u) {
    for (Vertex v = u + 1; v < 9; ++v) {
      const auto side_of = [](Vertex w) { return (w < 4 ? w : w - 1) % 2; };
      if (u == 4 || v == 4 || side_of(u) == side_of(v)) edges.push_back({u, v});
    }
  }
  const Graph graph(9, edges);
  const congest::Run run = run_network(graph, "fans", {.query = {.at_least = 3}});
  REQUIRE(congest::cut_of(run, graph, {}).separation.value().cut == std::vector<Vertex>{4});
}

TEST_CASE("the race is right whoever wins and stays within twice gather and eight heights") {
  std::set<std::string> winners;
  for (const Graph& graph : {shuffled(regular(1500, 4, 1), 1), shuffled(circulant(400, 4), 1),
                             shuffled(torus(20, 20), 1), shuffled(gnp(150, 0.3, 1), 1),
                             shuffled(planted({400, 150, 3, 0.08}, 1), 1)}) {
    const congest::Run race = run_network(graph, "auto", {});
    CAPTURE(graph.vertex_count());
    REQUIRE(fault_of(race, graph) == kNoFault);
    const congest::Round height = rounds_in(race, "tree") / 3;
    REQUIRE(race.costs.rounds <= 2 * run_network(graph, "gather", {}).costs.rounds + 8 * height);
    winners.insert(congest::algorithm_of(race, "auto"));
  }
  REQUIRE(winners == std::set<std::string>{"fans", "gather"});
}

}  // namespace
}  // namespace menger::testing
