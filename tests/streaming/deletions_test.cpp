#include <fmt/format.h>

#include <set>

#include "formats/named_subgraph.hpp"
#include "streaming/churn.hpp"
#include "streaming/linear/edge_table.hpp"
#include "streaming/linear/forest_sketch.hpp"
#include "streaming/spooled_core.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

const Query kIsConnected{{}, {}, {}, 1};

SimulationResult run_churned(const Graph& graph, const Simulation& simulation, double churn = 2) {
  SpooledGraph spooled =
      spool_updates(graph.vertex_count(), with_churn(graph, churn, simulation.settings.seed));
  return simulate(spooled, simulation);
}

std::vector<EdgeUpdate> replayed_updates(SpooledGraph& graph) {
  std::vector<EdgeUpdate> seen;
  const auto on_update = [&](Vertex u, Vertex v, int change) { seen.push_back({u, v, change}); };
  detail::PassOver<decltype(on_update)> pass(on_update);
  graph.replay(pass);
  return seen;
}

/// Requires that each edge's updates alternate.
Graph graph_after(Vertex n, const std::vector<EdgeUpdate>& updates) {
  std::set<std::uint64_t> present;
  bool alternates = true;
  for (const auto [u, v, change] : updates) {
    alternates = alternates && (change > 0 ? present.insert(edge_key(u, v)).second
                                           : present.erase(edge_key(u, v)) == 1);
  }
  REQUIRE(alternates);
  std::vector<Edge> edges;
  edges.reserve(present.size());
  for (const std::uint64_t key : present) edges.push_back(edge_with_key(key));
  return Graph(n, edges);
}

TEST_CASE("a file of updates is spooled in every order with each edge's updates in turn") {
  const Graph graph = gnp(40, 0.3, 1).graph();
  const std::vector<EdgeUpdate> updates = with_churn(graph, 3, 1);
  REQUIRE(updates.size() == 7 * graph.edge_count());
  REQUIRE(graph_after(40, updates).edges() == graph.edges());
  std::string text;
  for (const auto [u, v, change] : updates) {
    // A second copy comes and goes with the first.
    for (int copy = u % 2 == 0 ? 2 : 1; copy > 0; --copy) {
      text +=
          fmt::format("{} {} {}\n", change > 0 ? '+' : '-', copy == 1 ? u : v, copy == 1 ? v : u);
    }
  }
  const TempFile file(text);
  for (const std::string_view order : kOrderNames) {
    spool_graphs(file.path(), {}, {std::string(order), 5, false, 100}, [&](SpooledGraph& spooled) {
      const std::vector<EdgeUpdate> seen = replayed_updates(spooled);
      REQUIRE(seen.size() == updates.size());
      REQUIRE((seen == updates) == (order == "file"));
      REQUIRE(graph_after(40, seen).edges() == graph.edges());
      REQUIRE(spooled.edges.size() == graph.edge_count());
    });
  }
}

TEST_CASE("the first deletion of an absent edge is named by its line") {
  const TempFile file("+ a b\n+ c d\n- d c\n- c d\n- a b\n- a b\n");
  REQUIRE_THROWS_WITH(spool_graphs(file.path(), {}, {}, [](SpooledGraph&) {}),
                      Contains(file.path() + ":4"));
}

TEST_CASE("a core is found on disk as in memory however many layers are peeled") {
  Random random(1, "spooled cores");
  for (unsigned trial = 0; trial < 12; ++trial) {
    Vec<Edge> edges = gnp(150, 0.03, trial).graph().edges();
    for (Vertex v = 150; v < (trial % 2 == 0 ? 400U : 155U); ++v) edges.push_back({v - 1, v});
    const Graph graph(400, edges);
    const Vertex k = trial % 4 == 3 ? 0 : 2 + trial % 2;
    const NamedGraph expected = largest_core_component({VertexNames(400), graph, {}}, k);
    SpooledGraph spooled = spool_updates(400, with_churn(graph, 1, trial));
    keep_core(spooled, k);
    REQUIRE(spooled.preparation.sorts == (trial % 2 == 0 ? 1 : 0));
    REQUIRE(spooled.notes == expected.notes);
    REQUIRE(spooled.names[0] == expected.names[0]);
    REQUIRE(spooled.edges.size() == expected.graph.edge_count());
    REQUIRE(graph_after(spooled.names.size(), replayed_updates(spooled)).edges() ==
            expected.graph.edges());
  }
}

TEST_CASE("a table decodes to its edges or fails and rarely fails within its capacity") {
  Random random(2, "tables");
  unsigned failures = 0;
  for (unsigned trial = 0; trial < 300; ++trial) {
    const Vertex n = 2 + random.below(trial % 2 == 0 ? 20 : 130);
    const Graph graph = gnp(n, 0.1, trial).graph();
    const bool is_overfull = trial % 10 == 0 && graph.edge_count() > 200;
    EdgeTable table(n, graph.edge_count() / (is_overfull ? 2 : 1), random.next(), unmetered());
    for (const auto [u, v, change] : with_churn(graph, 1, trial)) table.update(u, v, change);
    const std::optional<PackedEdges> packed = std::move(table).decode();
    REQUIRE_FALSE((is_overfull && packed));
    if (!packed && !is_overfull) ++failures;
    if (!packed) continue;
    std::vector<Edge> edges;
    for (std::uint64_t i = 0; i < packed->size(); ++i) edges.push_back(packed->at(i));
    REQUIRE(edges.size() == graph.edge_count());
    REQUIRE(Graph(n, edges).edges() == graph.edges());
  }
  REQUIRE(failures <= 3);
}

TEST_CASE("updates that leave no graph are retried and then reported") {
  const std::vector<EdgeUpdate> updates{{0, 1, 1}, {1, 2, 1}, {5, 7, -1}};
  MeteredStream stream(
      5000, [&](std::string_view, detail::Pass& pass) { pass.feed_updates(updates); }, {}, true);
  REQUIRE_THROWS_WITH(stream_store({stream, {}, 1, 1e-6, true}, SearchSettings()),
                      Contains("could not be decoded"));
  REQUIRE(stream.costs().passes.size() == 1 + kMostDecodings);
}

TEST_CASE("store and auto answer every query about the final graph") {
  Random random(3, "deletions");
  for (unsigned trial = 0; trial < 40; ++trial) {
    const Graph graph = trial % 2 == 0 ? graph_with_small_cut(20 + trial, random)
                                       : shuffled(torus(12, 10 + trial / 4), trial);
    const Query query = random_query(graph.vertex_count(), random);
    const Query unbounded{query.from, query.to, query.sink, {}};
    const Answer exact = solve(graph, unbounded);
    const auto expected = exact.separation ? connectivity(exact, unbounded, 0) : std::nullopt;
    for (const std::string algorithm : {"store", "auto"}) {
      const SimulationResult run = run_churned(graph, {algorithm, query, {trial}});
      REQUIRE(fault_in(run.result.answer, graph, query, expected) == kNoFault);
      REQUIRE(run.result.answer.error_bound < 1e-15);
    }
  }
}

TEST_CASE("an algorithm takes deletions only if its passes do") {
  const Graph graph = gnp(30, 0.3, 1).graph();
  for (const std::string algorithm : {"grow", "certificate", "sketch", "adaptive"}) {
    REQUIRE_THROWS_WITH(run_churned(graph, {algorithm}), Contains(algorithm + " cannot take"));
  }
  std::int64_t edges = 0;
  const StreamAlgorithms own{{"count", [&](const StreamTask& task) {
                                REQUIRE(task.stream.has_deletions());
                                task.stream.pass(
                                    "count", [&](Vertex, Vertex, int change) { edges += change; },
                                    edges);
                                return Answer{};
                              }}};
  SpooledGraph spooled = spool_updates(30, with_churn(graph, 2, 1));
  simulate(spooled, {"count"}, own);
  REQUIRE(edges == static_cast<std::int64_t>(graph.edge_count()));
}

// On the large regular graph, samplers that are read too early wear out.
TEST_CASE("forest decides connectedness in one pass") {
  std::vector<Graph> graphs = all_graphs(1, 5);
  for (unsigned seed = 0; seed < 30; ++seed) graphs.push_back(gnp(200, 0.028, seed).graph());
  for (const Instance& instance : {circulant(1500, 2), regular(12'000, 6, 1), torus(20, 30),
                                   gnp(150, 0.9, 1), planted({200, 90, 0, 0.5, 9}, 1)}) {
    graphs.push_back(shuffled(instance, 1));
  }
  std::uint64_t seed = 0;
  for (const Graph& graph : graphs) {
    const SimulationResult run = run_churned(graph, {"forest", kIsConnected, {++seed}});
    CAPTURE(seed);
    REQUIRE(run.result.answer.separation.has_value() ==
            solve(graph, kIsConnected).separation.has_value());
    REQUIRE(run.costs.passes.size() == 1);
    REQUIRE(run.result.answer.error_bound <= 1e-9);
  }
  REQUIRE_THROWS_WITH(run_churned(graphs.back(), {"forest"}), Contains("--at-least 1"));
}

TEST_CASE("forest confirms its answer in a second pass if the allowed error is too small") {
  for (const double p : {0.01, 0.1}) {
    const Graph graph = gnp(200, p, 1).graph();
    const SimulationResult run = run_churned(graph, {"forest", kIsConnected, {1, 1e-15}});
    REQUIRE(run.result.answer.separation.has_value() == (p < 0.05));
    REQUIRE(run.costs.passes.size() == 2);
    REQUIRE(run.result.answer.error_bound == 0);
  }
}

TEST_CASE("every forest kernel puts an edge on the levels that decoding expects") {
  Random random(4, "forest kernels");
  for (const Vertex n : {9U, 5000U, 100'000'000U}) {
    const ForestHashes hashes(n, random);
    std::vector<Vertex> neighbours(1000);
    std::vector<Word> expected(hashes.levels * kForestColumns);
    for (Vertex& v : neighbours) {
      v = 1 + random.below(n - 1);
      const Word code = hashes.code_of(0, v);
      REQUIRE(hashes.edge_of(code) == Edge{0, v});
      for (std::size_t column = 0; column < kForestColumns; ++column) {
        expected[hashes.level_of(code, column) * kForestColumns + column] ^= code;
      }
    }
    for (const ForestKernel& kernel : supported_forest_kernels()) {
      std::vector<Word> buckets(expected.size());
      kernel.toggle(hashes, 0, neighbours, buckets.data());
      REQUIRE(buckets == expected);
    }
  }
}

}  // namespace
}  // namespace menger::testing
