// Each phase finds its cuts with the others off, and the error bound holds where it is tightest.
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

Vertex cut_size(const Answer& answer) {
  return static_cast<Vertex>(answer.separation.value().cut.size());
}

/// A non-neighbour of the side of a planted graph, whose labels are in order.
Query to_far_sink(const Graph& graph) { return {{}, {}, graph.vertex_count() - 1, {}}; }

TEST_CASE("phase 2 alone finds a small side and misses a large one") {
  for (const Vertex side : {2U, 3U, 7U, 12U, 40U}) {
    const Instance instance = planted({240, side, {}}, side);
    const Graph graph = instance.graph();
    for (const Query& query : {Query(), to_far_sink(graph)}) {
      CAPTURE(side);
      const Conversation run = run_protocol(
          graph, {{"protocol", "sketch"}, {"samples", "0"}, {"threshold", "12"}}, query);
      REQUIRE(cut_size(run.outcome.answer) ==
              instance.connectivity().value() + (side > 12 ? 1 : 0));
      REQUIRE(bits_in(run, "flows") == 0);
      REQUIRE(run.outcome.answer.error_bound == 1);
    }
  }
}

TEST_CASE("phase 2 alone is exact when its threshold covers every side") {
  Random random(1, "phase 2");
  for (int trial = 0; trial < 1500; ++trial) {
    // Nearly complete graphs have sets that reach every vertex, which are no sides.
    const Graph graph = trial % 2 == 0 ? graph_with_small_cut(14, random)
                                       : gnp(14, 1 - random.unit() / 2, trial).graph();
    const Query query{{}, {}, trial % 3 == 0 ? std::optional<Vertex>(0) : std::nullopt, {}};
    const Conversation run = run_protocol(
        graph, {{"protocol", "sketch"}, {"samples", "0"}, {"threshold", "14"}}, query, trial);
    CAPTURE(trial);
    REQUIRE(fault_in(run.outcome.answer, graph, query, brute_force(graph, query)) == kNoFault);
    REQUIRE(run.outcome.answer.error_bound <= 1e-6);
  }
}

TEST_CASE("phase 2 finds a side that hides behind a set with no far side") {
  // Vertices 0 to 6 are cut off by 18 and 19, but the best Hall violator reaches every vertex.
  const std::vector<Edge> edges{
      {0, 1},   {1, 3},   {2, 3},   {0, 4},  {2, 4},   {3, 4},   {2, 5},   {3, 5},   {0, 6},
      {2, 6},   {5, 6},   {7, 10},  {8, 11}, {9, 11},  {8, 12},  {9, 12},  {8, 13},  {9, 13},
      {11, 13}, {10, 14}, {12, 14}, {9, 15}, {10, 15}, {13, 15}, {8, 16},  {14, 16}, {15, 16},
      {7, 17},  {13, 17}, {14, 17}, {0, 18}, {1, 18},  {7, 18},  {11, 18}, {16, 18}, {17, 18},
      {1, 19},  {4, 19},  {5, 19},  {6, 19}, {7, 19},  {10, 19}, {12, 19}};
  const Graph graph(20, edges);
  const SearchSettings phase_2_alone{1, 1e-6, 7, 0};
  const Answer answer = run_stream(graph, "sketch", {}, phase_2_alone, "file").result.answer;
  REQUIRE(fault_in(answer, graph, {}, igraph_connectivity(graph)) == kNoFault);
}

TEST_CASE("phase 1 alone finds a large side") {
  for (const Vertex side : {60U, 90U}) {
    const Instance instance = planted({400, side, {}}, side);
    const Graph graph = instance.graph();
    for (const Query& query : {Query(), to_far_sink(graph)}) {
      const Conversation run = run_protocol(
          graph, {{"protocol", "sketch"}, {"threshold", "1"}, {"samples", "60"}}, query);
      REQUIRE(fault_in(run.outcome.answer, graph, query, instance.connectivity()) == kNoFault);
      REQUIRE(bits_in(run, "sketches") == 0);
      REQUIRE(bits_in(run, "flows") > 0);
    }
  }
}

TEST_CASE("the paper's constants give the same cut for more bits") {
  const Instance instance = planted({150, 9, {}}, 1);
  const Graph graph = instance.graph();
  const Conversation paper = run_protocol(graph, {{"protocol", "sketch"}, {"constants", "paper"}});
  REQUIRE(fault_in(paper.outcome.answer, graph, {}, instance.connectivity()) == kNoFault);
  REQUIRE(bits_in(paper, "rows") > bits_in(run_protocol(graph, {{"protocol", "sketch"}}), "rows"));
}

TEST_CASE("without probes the adaptive search finds sides by sketches or by group sources") {
  for (const Vertex side : {2U, 5U, 9U, 30U, 60U}) {
    // In the denser graph too few vertices are strangers for a fan, so sinks are drawn instead.
    for (const Vertex cut : {41U, 171U}) {
      const Graph graph = regular_with_cut(300, side, cut, side);
      for (const Query& query : {Query(), Query{{}, {}, 7, {}}}) {
        const std::optional<Vertex> expected = connectivity(solve(graph, query), query, 300);
        if (solve(graph, query).separation.value().side.size() > 64 ||
            (query.sink && expected > cut))
          continue;
        const SearchSettings settings{side, 1e-6, query.sink ? 300 : 64, 0};
        CAPTURE(side, cut);
        REQUIRE(fault_in(run_stream(graph, "adaptive", query, settings).result.answer, graph, query,
                         expected) == kNoFault);
      }
    }
  }
}

TEST_CASE("the adaptive protocol finds cuts one below the least degree with sides of every size") {
  constexpr Vertex kN = 260;
  for (Vertex side = 2; side <= 100; side += 1 + side / 8) {
    const Vertex nearly_complete = (kN - 2 * side - 1) | 1;
    for (const Graph& graph :
         {shuffled(planted({kN, side, {}}, side), side), regular_with_cut(kN, side, 59, side),
          regular_with_cut(kN, side, nearly_complete, side)}) {
      const std::optional<Vertex> expected = connectivity(solve(graph), {}, kN);
      CAPTURE(side, expected.value());
      REQUIRE(expected < least_degree(graph));
      REQUIRE(fault_in(run_protocol(graph, {{"protocol", "adaptive"}}, {}, side).outcome.answer,
                       graph, {}, expected) == kNoFault);
    }
  }
}

double share_wrong(const Graph& graph, const std::string& protocol, int seeds) {
  const Vertex expected = cut_size(solve(graph));
  REQUIRE(expected < least_degree(graph));
  int wrong = 0;
  for (int seed = 0; seed < seeds; ++seed) {
    const Answer answer =
        run_protocol(graph, {{"protocol", protocol}, {"error", "0.1"}}, {}, seed).outcome.answer;
    REQUIRE(answer.error_bound == 0.1);
    wrong += cut_size(answer) == expected ? 0 : 1;
  }
  return static_cast<double>(wrong) / seeds;
}

TEST_CASE("over 2000 seeds at error 0.1 the worst graph is missed within the bound") {
  for (const std::string protocol : {"sketch", "adaptive"}) {
    // The worst side is one just too large for the sketches, so a short trial looks for it.
    std::pair<double, Graph> worst;
    for (Vertex side = 2; side <= 20; ++side) {
      for (const Graph& graph :
           {shuffled(planted({120, side, {}}, side), side), regular_with_cut(120, side, 45, side),
            regular_with_cut(120, side, 119 - 2 * side, side)}) {
        const double share = share_wrong(graph, protocol, 40);
        if (share > worst.first) worst = {share, graph};
      }
    }
    const double share = share_wrong(worst.second, protocol, 2000);
    CAPTURE(protocol, share);
    REQUIRE(share <= 0.1);
    // If nothing were ever missed, this graph would not be testing the bound.
    REQUIRE(share > 0.005);
    WARN(protocol << " missed the cut in a share of " << share);
  }
}

TEST_CASE("a spent lazy budget hands over to the cutting plane") {
  const Graph graph = regular_with_cut(60, 20, 9, 1);
  const std::optional<Vertex> expected = cut_size(solve(graph));
  for (const Options& options :
       {Options{{"protocol", "sketch"}, {"threshold", "1"}, {"samples", "8"}, {"lazy-budget", "0"}},
        Options{{"protocol", "adaptive"}, {"error", "0.01"}, {"lazy-budget", "0"}}}) {
    const Conversation run = run_protocol(graph, options);
    REQUIRE(fault_in(run.outcome.answer, graph, {}, expected) == kNoFault);
    REQUIRE(bits_in(run, "cutting-plane") > 0);
  }
  const Instance stairs = staircase(2, 100);
  const Query query{{0}, {stairs.vertices - 1}, {}, {}};
  const Conversation run = run_protocol(stairs.graph(), {{"lazy-budget", "0"}}, query);
  REQUIRE(cut_size(run.outcome.answer) == 100);
  REQUIRE(bits_in(run, "cutting-plane") > 0);
}

TEST_CASE("past its limit the cutting plane is refused and a hand-over sends the edges") {
  const Graph graph = torus(40, 40).graph();
  const Query query{{0}, {820}, {}, {}};
  REQUIRE_THROWS_AS(run_protocol(graph, {{"protocol", "cutting-plane"}}, query), LimitError);
  const Conversation run =
      run_protocol(graph, {{"protocol", "sketch"}, {"lazy-budget", "0"}}, query);
  REQUIRE(cut_size(run.outcome.answer) == 4);
  REQUIRE_THAT(run.outcome.notes.at(0), Contains("all edges were sent"));
}

}  // namespace
}  // namespace menger::testing
