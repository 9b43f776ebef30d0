// Theorem 1.9: Algorithm 3 with one matcher for each sampled source.
#include "menger/matching.hpp"
#include "search/matching/matching.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// Keeps the bipartite graph in its first pass, and then idles through `idle_passes` more.
StreamMatcher storing_matcher(unsigned idle_passes) {
  return [idle_passes](const MatchingTask& task) {
    Vec<Edge> edges(task.stream.memory());
    const auto keep = [&](Vertex u, Vertex v) {
      if (u >= task.left_count || v < task.left_count) throw InputError("the sides are mixed");
      edges.push_back({u, v});
    };
    task.stream.pass("keep", keep, edges);
    for (unsigned pass = 0; pass < idle_passes; ++pass) {
      task.stream.pass("idle", [](Vertex, Vertex) {});
    }
    Matching found = largest_matching(Graph(task.stream.vertex_count(), edges));
    for (Edge& pair : found.pairs) pair = {std::min(pair.u, pair.v), std::max(pair.u, pair.v)};
    return MatchingAnswer{found.pairs, found.cover};
  };
}

SimulationResult run_with_matcher(const Graph& graph, const StreamAlgorithm& matcher,
                                  StreamLimits limits = {}) {
  const Vec<Edge> edges = graph.edges();
  MeteredStream stream(
      graph.vertex_count(), [&](std::string_view, detail::Pass& pass) { pass.feed(edges); },
      limits);
  const StreamAlgorithms own{{"mine", matcher}};
  const SearchSettings settings{1, 0.01, 1, std::nullopt, false, "mine"};
  const Query query;
  StreamResult result =
      stream_table(own)["sketch"]({stream, query, 1, 0.01, true}, {settings, std::nullopt});
  return {std::move(result), stream.costs()};
}

TEST_CASE("the matchers alone find a cut below the least degree") {
  for (const std::string matcher : {"lazy", "mirror-prox"}) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
      const Graph graph = regular_with_cut(40, 12, 5, seed);
      for (const Query& query : {Query{}, Query{{}, {}, 0, {}}, Query{{0}, {39}, {}, {}}}) {
        // A threshold of 1 turns the sketches off.
        const auto [result, costs] =
            run_stream(graph, "sketch", query, {seed, 1e-4, 1, 24, false, matcher});
        REQUIRE(fault_in(result.answer, graph, query,
                         connectivity(solve(graph, query), query, 40)) == kNoFault);
      }
    }
  }
}

TEST_CASE("the passes are a user's matcher's and a constant, and every instance is metered") {
  const Graph graph = regular_with_cut(40, 12, 5, 1);
  const auto [result, costs] = run_with_matcher(graph, cuts_by_matching(storing_matcher(0)));
  REQUIRE(fault_in(result.answer, graph, {}, igraph_connectivity(graph)) == kNoFault);
  REQUIRE(result.answer.separation.value().cut.size() < least_degree(graph));
  REQUIRE(costs.passes.size() <= 1 + 5);
  REQUIRE(costs.peak_space_bits > 5 * 64 * graph.edge_count());
  const SimulationResult slower = run_with_matcher(graph, cuts_by_matching(storing_matcher(7)));
  REQUIRE(slower.costs.passes.size() == costs.passes.size() + 7);
}

TEST_CASE("a failure in one matcher, or in a shared pass, ends them all") {
  const Graph graph = regular_with_cut(40, 12, 5, 1);
  const StreamMatcher uncovered = [](const MatchingTask& task) {
    MatchingAnswer answer = storing_matcher(0)(task);
    answer.cover.pop_back();
    return answer;
  };
  REQUIRE_THROWS_WITH(run_with_matcher(graph, cuts_by_matching(uncovered)),
                      Contains("is not one end of each"));
  StreamLimits few;
  few.passes = 6;
  REQUIRE_THROWS_AS(run_with_matcher(graph, cuts_by_matching(storing_matcher(7)), few), LimitError);
  REQUIRE_THROWS_WITH(run_stream(graph, "sketch", {}, {1, 0.01, {}, {}, false, "store"}),
                      Contains("--matcher must be"));
}

TEST_CASE("the matchers' states cross the channel when the reduction runs as a protocol") {
  const Graph graph = regular_with_cut(40, 12, 5, 2);
  const Conversation run = run_protocol(graph, {{"protocol", "stream"},
                                                {"algorithm", "sketch"},
                                                {"matcher", "lazy"},
                                                {"threshold", "1"},
                                                {"samples", "16"}});
  REQUIRE(fault_in(run.outcome.answer, graph, {}, igraph_connectivity(graph)) == kNoFault);
  REQUIRE(bits_in(run, "matchers") > 0);
}

}  // namespace
}  // namespace menger::testing
