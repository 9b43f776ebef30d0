#include "congest/local_flows/local_flows.hpp"

#include "congest/local_flows/hubs/hubs.hpp"
#include "tests/congest/connectivity/cut_runs.hpp"

namespace menger::testing {
namespace {

using congest::LocalFlowSettings;
using congest::search_by_local_flows;

TEST_CASE("local flows agree with the solver on small networks and every kind of question") {
  Random random(1, "local flows");
  for (Vertex trial = 0; trial < 24; ++trial) {
    const Graph graph = graph_with_small_cut(10 + random.below(8), random);
    if (!is_network(graph)) continue;
    congest::Simulation simulation{.error = 1e-3, .seed = trial};
    if (trial % 2 == 0) simulation.query = random_query(graph.vertex_count(), random);
    if (trial % 8 == 1) simulation.link_bits = 3;
    CAPTURE(trial);
    REQUIRE(fault_of(run_network(graph, "local-flows", simulation), graph, simulation.query) ==
            kNoFault);
  }
}

TEST_CASE("isolating small cuts alone find a small side in a quarter of the repetitions") {
  for (const Vertex side : {3U, 12U}) {
    int found = 0;
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
      const Graph graph = joined_rings(150, side, 3, seed);
      const congest::Run run =
          run_search(graph, {.query = {.at_least = 4}, .seed = seed}, search_by_local_flows,
                     LocalFlowSettings{.repetitions = 1, .isolating_below = 150});
      REQUIRE(rounds_in(run, "single source") == 0);
      found += congest::cut_of(run, graph, {}).separation ? 1 : 0;
    }
    REQUIRE(found >= 5);
  }
}

TEST_CASE("single sources alone find small sides and large ones with hubs and without") {
  for (const double hub_rate : {0.001, 0.4}) {
    for (const Vertex side : {4U, 30U}) {
      const Graph graph = joined_rings(70, side, 3, side);
      const congest::Run run = run_search(
          graph, {.seed = side}, search_by_local_flows,
          LocalFlowSettings{.repetitions = 6, .hub_rate = hub_rate, .isolating_below = 0});
      CAPTURE(hub_rate, side);
      REQUIRE(fault_of(run, graph) == kNoFault);
      REQUIRE(rounds_in(run, "isolating") == 0);
      REQUIRE((rounds_in(run, "hubs") > 0) == (hub_rate > 0.1));
    }
  }
}

struct HubTally {
  int turns = 0;
  int failures = 0;
};

/// Adds paths to the one path `first`, by hubs alone.
congest::Task<> grow_by_hubs(congest::Node& node, const std::vector<Vertex>& first,
                             congest::Scale scale, double hub_rate, HubTally& tally) {
  const congest::Tree tree = co_await congest::build_tree(node);
  const auto place = std::ranges::find(first.begin() + 1, first.end(), node.id());
  congest::HubFlow flow{first.front(), 1,
                        place == first.end() ? congest::kNoPort : node.port_of(*(place - 1)),
                        node.id() == first.back()};
  congest::HubTurn turn{node, tree, scale, hub_rate};
  for (; flow.paths < scale.k && turn.number < 4 * scale.k; ++turn.number) {
    congest::HubFlows flows(1, flow);
    const std::optional<congest::FoundCut> cut =
        co_await congest::augment_through_hubs(turn, flows);
    tally.turns += tree.is_root() ? 1 : 0;
    if (cut) {
      node.output().cut_size = cut->size;
      node.output().is_in_cut = cut->has_this_node;
      co_return;
    }
    tally.failures += tree.is_root() && !flows[0].has_grown ? 1 : 0;
    flow = {flow.source, flow.paths + (flows[0].has_grown ? 1 : 0), flows[0].predecessor,
            flows[0].is_end};
  }
}

TEST_CASE("hubs alone find a path or a true cut in nearly every turn") {
  HubTally tally;
  Random random(1, "hubs");
  for (Vertex trial = 0; trial < 30; ++trial) {
    const Graph graph = trial % 3 == 0
                            ? shuffled(torus(4, 25), trial)
                            : joined_rings(100, 10 + random.below(40), 2 + trial % 2, trial);
    const Query ends{{random.below(100)}, {random.below(100)}};
    if (ends.from == ends.to || graph.has_edge(ends.from[0], ends.to[0])) continue;
    const std::vector<std::vector<Vertex>> paths = disjoint_paths(graph, ends);
    // With a large alpha all hubs are active and no end is drawn, so the flow must be exact.
    const bool is_exact = trial % 2 == 0;
    const congest::Scale scale{is_exact ? 9U : 4U, is_exact ? 100U : 1U, trial};
    const congest::Run run = congest::simulate(graph, {}, [&](congest::Node& node) {
      return grow_by_hubs(node, paths[0], scale, 0.6, tally);
    });
    const std::optional<Separation> found = congest::cut_of(run, graph, {}).separation;
    CAPTURE(trial);
    if (is_exact) REQUIRE(found.value().cut.size() <= paths.size());
  }
  REQUIRE(tally.turns > 50);
  REQUIRE(tally.failures * 20 <= tally.turns);
}

}  // namespace
}  // namespace menger::testing
