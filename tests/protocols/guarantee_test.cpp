// The cutting plane of --guarantee, in batches and in the rounds of its proof.
#include "core/flow/terminals.hpp"
#include "core/split.hpp"
#include "families/families.hpp"
#include "protocols/cutting_plane/cutting_plane.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// The cutting plane alone: both parties are told the ends' neighbours.
Conversation cover_with_batch_bits(const Graph& graph, const Query& query, std::uint64_t bits) {
  const Terminals ends = terminals_between(graph, query);
  Extensions extensions;
  extensions.protocols["cover"] = [&](const Party& party) {
    const CoverResult result = cover_in_batches(party, {ends.starts, ends.ends, kMaxEdges}, bits);
    return to_answer(ends.complete(result.cut.value()));
  };
  const auto [alice, bob] = split_graph(graph, "random", 1);
  return play_in_process(alice, bob, agreement_for(graph, {{"protocol", "cover"}}, query, 1),
                         extensions);
}

TEST_CASE("the guaranteed cutting plane is exact with batches, without, and when they run out") {
  unsigned below_both_degrees = 0;
  for (std::uint64_t seed = 1; seed <= 4; ++seed) {
    const Graph graph = regular_with_cut(40, 12, 5, seed);
    const Separation split = solve(graph).separation.value();
    const Vertex far = to_cut(split, 40).far_side().first();
    const Query query{{split.side.front()}, {far}, {}, {}};
    below_both_degrees += split.cut.size() < least_degree(graph) ? 1U : 0U;
    for (const std::uint64_t bits : {0U, 700U, 1'000'000U}) {
      const Answer answer = cover_with_batch_bits(graph, query, bits).outcome.answer;
      REQUIRE(fault_in(answer, graph, query, igraph_connectivity(graph, query)) == kNoFault);
    }
  }
  REQUIRE(below_both_degrees == 4);
}

TEST_CASE("batches save rounds on a staircase, and both forms stay near n log² n bits") {
  const Instance stairs = staircase(6, 10);
  const Query query{{0}, {stairs.vertices - 1}, {}, {}};
  const Tally batched = cover_with_batch_bits(stairs.graph(), query, 1'000'000).tally;
  const Tally single = cover_with_batch_bits(stairs.graph(), query, 0).tally;
  REQUIRE(3 * batched.rounds < single.rounds);
  REQUIRE(std::max(batched.total(), single.total()) < 2 * 62 * 35);
}

TEST_CASE("with --guarantee a hand-over reaches the cutting plane above 1,000 vertices") {
  const Graph graph = torus(33, 33).graph();
  const Query query{{0}, {544}, {}, {}};
  const Conversation run = run_protocol(
      graph, {{"protocol", "sketch"}, {"lazy-budget", "0"}, {"guarantee", "yes"}}, query);
  REQUIRE(fault_in(run.outcome.answer, graph, query, 4) == kNoFault);
  REQUIRE(bits_in(run, "cutting-plane") > 0);
  REQUIRE(bits_in(run, "edges") == 0);
  REQUIRE(run.outcome.notes.empty());
  REQUIRE_THROWS_WITH(run_protocol(graph, {{"protocol", "lazy"}, {"guarantee", "yes"}}),
                      Contains("--guarantee is for"));
}

}  // namespace
}  // namespace menger::testing
