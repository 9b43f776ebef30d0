#include <set>

#include "congest/answers.hpp"
#include "congest/methods.hpp"
#include "congest/slots/slots.hpp"
#include "families/hubs.hpp"
#include "formats/named_subgraph.hpp"
#include "menger/cuts.hpp"
#include "solver/blocks.hpp"
#include "solver/cut_pairs.hpp"
#include "tests/congest/networks.hpp"
#include "tests/support/testing.hpp"

namespace menger::congest {
namespace {

using MethodNames = std::vector<std::string_view>;

Run run_small_cuts(const Graph& graph, Simulation simulation, Goal goal, std::string_view method) {
  simulation.goal = goal;
  simulation.wants_list = true;
  return simulate(graph, simulation, congest_table({})[method], {});
}

void check_small_cuts(const Graph& graph, const Simulation& simulation,
                      const std::vector<Vertex>& vertices, const std::vector<Edge>& pairs,
                      bool with_span = true) {
  for (const std::string_view method : MethodNames{"slots", "cycle-space", "gather", "auto"}) {
    CAPTURE(method);
    const Run run = run_small_cuts(graph, simulation, Goal::cut_vertices, method);
    REQUIRE(cut_vertices_of(run) == vertices);
    REQUIRE(error_bound_of(run) <= simulation.error);
  }
  for (const std::string_view method : MethodNames{"slots", "span", "gather", "auto"}) {
    if (method == "span" && !with_span) continue;
    CAPTURE(method);
    const Run run = run_small_cuts(graph, simulation, Goal::cut_pairs, method);
    REQUIRE(pairs_of(run) == pairs);
    REQUIRE(error_bound_of(run) <= simulation.error);
  }
  REQUIRE(count_cut_pairs(graph) == pairs.size());
}

/// Every minimum cut of each block whose connectivity is 2.
std::vector<Edge> pairs_by_the_solver(const Graph& graph) {
  std::vector<Edge> pairs;
  for (const std::vector<Vertex>& block : blocks_of(graph).blocks) {
    if (block.size() < 4) continue;
    std::vector<Edge> edges;
    for (Vertex i = 0; i < block.size(); ++i) {
      for (const Vertex w : graph.neighbours(block[i])) {
        const auto place = std::ranges::lower_bound(block, w);
        if (place == block.end() || *place != w) continue;
        edges.push_back({i, static_cast<Vertex>(place - block.begin())});
      }
    }
    const Graph part(static_cast<Vertex>(block.size()), edges);
    Query below_three;
    below_three.at_least = 3;
    if (!solve(part, below_three).separation) continue;
    for_each_minimum_cut(part, {}, [&](std::span<const Vertex> cut) {
      pairs.push_back({block[cut[0]], block[cut[1]]});
      return true;
    });
  }
  std::ranges::sort(pairs, {}, [](Edge pair) { return edge_key(pair.u, pair.v); });
  return pairs;
}

Round rounds_of(const Graph& graph, Goal goal, std::string_view method) {
  return run_small_cuts(graph, {}, goal, method).costs.rounds;
}

Task<> slots_until(Node& node, Round budget, std::vector<Round>& given_up_at) {
  const Tree tree = co_await build_tree(node);
  const bool has_finished = co_await slots::find_cut_pairs(node, tree, node.round() + budget);
  if (!has_finished) given_up_at.push_back(node.round());
  co_await barrier(node, tree);
}

}  // namespace

TEST_CASE("small cuts agree with brute force on all connected graphs of up to 7 vertices") {
  for (const Graph& graph : testing::all_graphs(1, 7)) {
    if (!testing::is_network(graph)) continue;
    const std::vector<Vertex> vertices = testing::cut_vertices_by_removal(graph);
    const std::vector<Edge> pairs = testing::cut_pairs_by_removal(graph);
    Simulation simulation;
    simulation.error = 1e-9;
    check_small_cuts(graph, simulation, vertices, pairs);
    for (Vertex root = 0; root < graph.vertex_count(); ++root) {
      simulation.root = root;
      REQUIRE(pairs_of(run_small_cuts(graph, simulation, Goal::cut_pairs, "slots")) == pairs);
    }
  }
}

TEST_CASE("small cuts agree with brute force on graphs with many pairs at any bandwidth") {
  Random random(1, "many pairs");
  std::size_t pairs_met = 0;
  for (Vertex trial = 0; trial < 300; ++trial) {
    CAPTURE(trial);
    const auto [graph, root] = testing::network_with_pairs(trial % 2 == 0 ? 1 : 3, random);
    Simulation simulation;
    simulation.seed = trial;
    if (trial % 5 != 0) simulation.root = root;
    if (trial % 7 == 0) simulation.link_bits = trial % 3 == 0 ? 1 : 1 + random.below(100);
    const std::vector<Edge> pairs = testing::cut_pairs_by_removal(graph);
    check_small_cuts(graph, simulation, testing::cut_vertices_by_removal(graph), pairs);
    pairs_met += pairs.size();
  }
  CHECK(pairs_met > 10'000);
}

TEST_CASE("slots finds the pairs of thousands of zigzags within its bound") {
  Random random(2, "zigzags");
  for (Vertex trial = 0; trial < 2000; ++trial) {
    CAPTURE(trial);
    const auto [graph, root] = testing::network_with_pairs(1 + trial % 2, random);
    Simulation simulation;
    simulation.root = trial % 4 == 0 ? random.below(graph.vertex_count()) : root;
    const Run run = run_small_cuts(graph, simulation, Goal::cut_pairs, "slots");
    REQUIRE(pairs_of(run) == list_cut_pairs(graph));

    // The tree takes at least 3 height rounds.
    const Round height = run.costs.phases.front().rounds / 3;
    Vertex degree = 1;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) degree = std::max(degree, graph.degree(v));
    REQUIRE(run.costs.rounds <= (22 + 8 * (bits_for(degree) - 1)) * (height + 1));
  }
}

TEST_CASE("slots gives up in step at its deadline") {
  const Graph graph = testing::shuffled(wheels(200), 1);
  std::size_t times_given_up = 0;
  for (Round budget = 0; budget < 200; budget += 10) {
    std::vector<Round> given_up_at;
    Simulation simulation;
    simulation.goal = Goal::cut_pairs;
    const Run run = simulate(graph, simulation,
                             [&](Node& node) { return slots_until(node, budget, given_up_at); });
    CHECK(pair_count_of(run) == (given_up_at.empty() ? 24 : 0));
    if (given_up_at.empty()) continue;
    CHECK(given_up_at == std::vector<Round>(graph.vertex_count(), given_up_at.front()));
    ++times_given_up;
  }
  CHECK((times_given_up > 0 && times_given_up < 20));
}

TEST_CASE("auto takes at most about twice the rounds of the best for small cuts") {
  std::set<std::string> chosen;
  for (const Instance& family : {wheels(100), wheels(1600), preferential(600, 2, 1), torus(20, 20),
                                 circulant(100, 2), regular(6000, 3, 1), gnp(100, 0.5, 1)}) {
    const Graph graph = testing::shuffled(family, 1);
    for (const Goal goal : {Goal::cut_vertices, Goal::cut_pairs}) {
      CAPTURE(graph.vertex_count(), graph.edge_count(), goal);
      Round best = std::min(rounds_of(graph, goal, "slots"), rounds_of(graph, goal, "gather"));
      if (goal == Goal::cut_vertices) {
        best = std::min(best, rounds_of(graph, goal, "cycle-space"));
      } else if (graph.vertex_count() != 1600) {
        best = std::min(best, rounds_of(graph, goal, "span"));
      }
      const Run run = run_small_cuts(graph, {}, goal, "auto");
      CHECK(run.costs.rounds <= 2 * best);
      chosen.insert(algorithm_of(run, "auto"));
    }
  }
  CHECK(chosen == std::set<std::string>{"cycle-space", "gather", "slots", "span"});
}

TEST_CASE("the rounds for the pairs of the wheels do not grow with n") {
  for (const Vertex n : {1000U, 20'000U}) {
    const Run run = run_small_cuts(testing::shuffled(wheels(n), 1), {}, Goal::cut_pairs, "auto");
    CHECK(pair_count_of(run) == 24);
    CHECK(run.costs.rounds <= 300);
  }
}

TEST_CASE("labels refuse degrees past their limits") {
  const Graph graph = wheels(40'000).graph();
  CHECK_THROWS_AS(rounds_of(graph, Goal::cut_pairs, "span"), LimitError);
  CHECK_THROWS_AS(rounds_of(graph, Goal::cut_vertices, "cycle-space"), LimitError);
}

TEST_CASE("wheels and preferential have the connectivity that they state") {
  for (const Instance& family : {wheels(16), wheels(39), preferential(3, 2, 1),
                                 preferential(50, 1, 2), preferential(60, 4, 3)}) {
    std::uint64_t edges = 0;
    family.for_each_edge([&](Vertex, Vertex) { ++edges; });
    CHECK(family.graph().edge_count() == edges);
    CHECK(family.connectivity() == testing::igraph_connectivity(family.graph()));
  }
  CHECK_THROWS_AS(wheels(15), InputError);
  CHECK_THROWS_AS(preferential(5, 5, 1), InputError);
}

TEST_CASE("small cuts agree with the solver on the published networks") {
  for (const testing::PublishedGraph& file : testing::published_graphs()) {
    bool is_first = true;
    read_graphs(file.path, {}, [&](const NamedGraph& read) {
      if (!std::exchange(is_first, false) || read.names.size() == 0) return;
      CAPTURE(file.path);
      const Graph graph = largest_core_component(read, 0).graph;
      // `span` on a large graph with hubs is for the benchmark.
      constexpr std::uint64_t kMostEdgesForSpan = 7000;
      check_small_cuts(graph, {}, blocks_of(graph).cut_vertices, pairs_by_the_solver(graph),
                       graph.edge_count() <= kMostEdgesForSpan);
    });
  }
}

}  // namespace menger::congest
