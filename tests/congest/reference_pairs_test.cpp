#include "congest/answers.hpp"
#include "congest/methods.hpp"
#include "families/hubs.hpp"
#include "tests/congest/networks.hpp"
#include "tests/support/testing.hpp"
#include "tools/check/cut_pairs.hpp"

namespace menger::congest {

TEST_CASE("the judge of gathered cut pairs agrees with brute force, and with gather when large") {
  Random random(1, "judge of pairs");
  for (Vertex trial = 0; trial < 30; ++trial) {
    const Graph graph = testing::network_with_pairs(1 + trial % 3, random).graph;
    const CutPairs pairs = cut_pairs_by_definition(graph, true);
    REQUIRE(pairs.list == testing::cut_pairs_by_removal(graph));
    REQUIRE(pairs.count == pairs.list.size());
  }
  const Graph large = testing::shuffled(preferential(5000, 2, 1), 1);
  const Run run = simulate(large, {.goal = Goal::cut_pairs, .wants_list = true}, run_gather, {});
  CHECK(pair_count_of(run) > 2000);
  CHECK(expected_cut_pairs(large, run, true).list == pairs_of(run));
}

}  // namespace menger::congest
