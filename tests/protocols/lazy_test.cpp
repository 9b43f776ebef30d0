// The lazy protocol for global cuts and sinks.
#include <cmath>

#include "core/split.hpp"
#include "protocols/lazy/weak_side_finder.hpp"
#include "tests/protocols/glued_blocks.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// Never requests the edges, so every answer is the search's own.
const Options kOnlyLazy{{"protocol", "lazy"}, {"lazy-budget", "1000000000"}};

std::optional<Vertex> solved(const Graph& graph, const Query& query) {
  const Answer answer = solve(graph, query);
  if (!answer.separation) return std::nullopt;
  return static_cast<Vertex>(answer.separation->cut.size());
}

TEST_CASE("the lazy search alone agrees with brute force even if edges are in both files") {
  Random random(1, "lazy alone");
  for (int trial = 0; trial < 1500; ++trial) {
    const Vertex n = 1 + random.below(13);
    const Graph graph = n > 8 && trial % 2 == 0 ? graph_with_small_cut(n, random)
                                                : gnp(n, std::sqrt(random.unit()), trial).graph();
    Query query = random_query(n, random);
    query.from.clear();
    query.to.clear();
    auto [alice, bob] = split_graph(graph, kSplitNames[trial % 4], trial);
    if (trial % 3 == 0) bob = bob.with_edges(split_graph(graph, "random", ~trial)[0].edges());
    const Conversation run =
        play_in_process(alice, bob, agreement_for(graph, kOnlyLazy, query, trial));
    CAPTURE(trial);
    REQUIRE(fault_in(run.outcome.answer, graph, query, brute_force(graph, query)) == kNoFault);
    REQUIRE(run.outcome.answer.error_bound == 0);
    REQUIRE(bits_in(run, "edges") + bits_in(run, "degrees") == 0);
  }
}

TEST_CASE("lazy and spectral and auto agree with the solver on glued blocks") {
  Random random(2, "glued");
  for (int trial = 0; trial < 60; ++trial) {
    const Vertex size = 20 + random.below(20);
    const Graph graph = glued_blocks(2 + random.below(8), size, random.below(size / 4), random);
    REQUIRE(solved(graph, {}) < least_degree(graph));
    for (const Query& query : {Query(), Query{{}, {}, random.below(graph.vertex_count()), {}}}) {
      const std::optional<Vertex> expected = solved(graph, query);
      for (const Options& options : {kOnlyLazy, Options{{"protocol", "spectral"}}, Options()}) {
        CAPTURE(trial, options.text("protocol", "auto"));
        const Conversation run = run_protocol(graph, options, query, trial, kSplitNames[trial % 3]);
        REQUIRE(fault_in(run.outcome.answer, graph, query, expected) == kNoFault);
      }
    }
  }
}

TEST_CASE("the lazy search finds cuts at levels whose opening it leaves to the solver") {
  for (const Vertex side : {2U, 9U, 40U}) {
    const Graph graph = regular_with_cut(160, side, 69, side);
    for (const std::string_view split : kSplitNames) {
      REQUIRE(fault_in(run_protocol(graph, kOnlyLazy, {}, side, split).outcome.answer, graph, {},
                       solved(graph, {})) == kNoFault);
    }
  }
}

TEST_CASE("one pass finds every hanging block as a side of its own") {
  // Triangles hang from the vertices of a clique.
  constexpr Vertex kHubs = 30;
  std::vector<Edge> edges;
  for (Vertex hub = 0; hub < kHubs; ++hub) {
    for (Vertex other = 0; other < hub; ++other) edges.push_back({hub, other});
    const Vertex leaf = kHubs + 2 * hub;
    edges.insert(edges.end(), {{hub, leaf}, {hub, leaf + 1}, {leaf, leaf + 1}});
  }
  const Graph own(3 * kHubs, edges);
  GrowingPool pool(own);
  Random random(3, "finder");
  WeakSideFinder finder(pool, std::nullopt, 2, random);
  const std::vector<WeakSide> sides = finder.find(2);
  REQUIRE(sides.size() == kHubs);
  std::vector<Edge> mends;
  for (const WeakSide& weak : sides) {
    REQUIRE(weak.side.size() == 2);
    mends.push_back({weak.side[0], (weak.separator.at(0) + 1) % kHubs});
  }
  mends.pop_back();
  pool.add(mends);
  const std::vector<WeakSide> left = finder.find(2);
  REQUIRE(left.size() == 1);
  REQUIRE(left[0].side == sides.back().side);
}

TEST_CASE("hundreds of components take few rounds") {
  const Graph graph = shuffled(torus(40, 40), 1);
  const Conversation run = run_protocol(graph, kOnlyLazy, {{}, {}, {}, 1});
  REQUIRE_FALSE(run.outcome.answer.separation);
  REQUIRE(run.tally.rounds <= 20);
}

TEST_CASE("two copies of the same edges take few rounds") {
  Random random(4, "copies");
  const Graph graph = glued_blocks(2, 120, 50, random);
  const Conversation run = play_in_process(graph, graph, agreement_for(graph, kOnlyLazy, {}, 1));
  REQUIRE(fault_in(run.outcome.answer, graph, {}, solved(graph, {})) == kNoFault);
  REQUIRE(run.tally.rounds <= 60);
}

TEST_CASE("a request doubles until it gets past the edges that both parties hold") {
  const Graph graph = gnp(200, 0.5, 1).graph();
  // The lightest vertex then lacks just one edge.
  const Query query{.at_least = least_degree(graph) + 1};
  const Conversation run = play_in_process(graph, graph, agreement_for(graph, kOnlyLazy, query, 1));
  REQUIRE(fault_in(run.outcome.answer, graph, query, least_degree(graph)) == kNoFault);
  // One edge at a time would take two rounds for each of some 80 neighbours.
  CHECK(run.tally.rounds <= 40);
}

TEST_CASE("a lazy search that has spent its budget requests the rest of the edges") {
  const Graph graph = shuffled(torus(12, 12), 1);
  const Conversation run = run_protocol(graph, {{"protocol", "lazy"}, {"lazy-budget", "600"}});
  REQUIRE(fault_in(run.outcome.answer, graph, {}, 4) == kNoFault);
  REQUIRE(bits_in(run, "top-ups") > 0);
  REQUIRE(bits_in(run, "edges") > 0);
}

}  // namespace
}  // namespace menger::testing
