#include "core/split.hpp"
#include "lowerbounds/or_and.hpp"
#include "lowerbounds/vertex_cover.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

TEST_CASE("OR of disjointness keeps its answer as OR-AND subset") {
  Random random(1, "disjointness");
  int yes = 0;
  for (int trial = 0; trial < 500; ++trial) {
    const Vertex k = 4 + 2 * random.below(3);
    OrDisjointness problem = hard_or_disjointness(k, trial % 2 == 0, trial);
    REQUIRE(disjoint_pair(problem).has_value() == (trial % 2 == 0));
    for (int change = 0; change < trial % 20; ++change) {
      (random.chance(0.5) ? problem.x : problem.y)[random.below(k)][random.below(k * k / 2)].flip();
    }
    const OrAndSubset subset = to_or_and(problem);
    REQUIRE(contained_batch(subset) == disjoint_pair(problem));
    for (const Flags& set : subset.a[0]) REQUIRE(std::ranges::count(set, true) == k / 2);
    yes += disjoint_pair(problem) ? 1 : 0;
  }
  REQUIRE((yes > 100 && yes < 400));
}

TEST_CASE("igraph finds k squared over 2 for yes and more for no") {
  for (const Vertex k : {4U, 6U}) {
    for (std::uint64_t seed = 0; seed < (k == 4 ? 10 : 2); ++seed) {
      REQUIRE(igraph_connectivity(to_instance(hard_or_and(k, true, seed)).graph()) == k * k / 2);
      REQUIRE(igraph_connectivity(to_instance(hard_or_and(k, false, seed)).graph()) ==
              k * k / 2 + 1);
    }
  }
}

TEST_CASE("the solver finds the promised connectivity up to k = 16") {
  for (Vertex k = 4; k <= 16; k += 2) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
      const bool answer = seed % 2 == 0;
      const OrAndSubset sets = seed % 4 < 2 ? hard_or_and(k, answer, seed)
                                            : to_or_and(hard_or_disjointness(k, answer, seed));
      for (Vertex batch = 0; batch < k; ++batch)
        REQUIRE(sets.blame(batch) == (contained_batch(sets) == batch ? 0 : 1));
      const Instance instance = to_instance(sets);
      const Graph graph = shuffled(instance, seed);
      REQUIRE(instance.connectivity() == k * k / 2 + (answer ? 0 : 1));
      REQUIRE(fault_in(solve(graph), graph, {}, instance.connectivity()) == kNoFault);
    }
  }
}

TEST_CASE("in the paper's division each party's edges depend on its own sets alone") {
  const auto shares = [](const OrAndSubset& sets) {
    const Instance instance = relabelled(to_instance(sets), shuffled_labels(72, 1));
    return split_graph(instance.graph(), instance.gives_alice);
  };
  const OrAndSubset one = hard_or_and(6, true, 1);
  const OrAndSubset other = hard_or_and(6, false, 2);
  const auto mixed = shares({6, one.a, other.b});
  REQUIRE(mixed[0].edges() == shares(one)[0].edges());
  REQUIRE(mixed[1].edges() == shares(other)[1].edges());
  REQUIRE(mixed[1].edges() != shares(one)[1].edges());
}

TEST_CASE("sets files read back and bad ones are refused") {
  const OrAndSubset sets = hard_or_and(4, true, 1);
  const std::string text = sets_text(sets);
  REQUIRE(read_sets(TempFile(text).path()) == sets);
  const std::string head = "menger-or-and 1\nk 4\n";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"menger-or-and 2\n", "version"},
      {"menger-or-and 1\nk 5\n", ":2: K must be even"},
      {"menger-or-and 1\nk 2\n", "at least 4"},
      {head + "A 1 1 : 1 2 3\n", ":3: each set of Alice's needs K/2 = 2"},
      {head + "B 1 1 : 5\n", "an element from 1 to 4"},
      {head + "B 1 1 : 2 2\n", "twice"},
      {head + "B 1 1 :\n", "truncated"},
      {text + "B 1 1 :\n", "given before"}};
  for (const auto& [content, cause] : cases)
    REQUIRE_THROWS_WITH(read_sets(TempFile(content).path()), Contains(cause));
}

TEST_CASE("a cut of the two cliques is a cover as large as a maximum matching") {
  Random random(2, "cover");
  for (int trial = 0; trial < 400; ++trial) {
    BipartiteGraph bipartite{1 + random.below(15), 1 + random.below(15), {}};
    const Vertex n = bipartite.left + bipartite.right;
    gnp(n, std::pow(random.unit(), 3), trial).for_each_edge([&](Vertex u, Vertex v) {
      if (u < bipartite.left && v >= bipartite.left) bipartite.edges.push_back({u, v});
    });
    const std::vector<Vertex> cover = cover_from(bipartite, solve(to_connectivity(bipartite)));
    REQUIRE(cover.size() == igraph_matching(Graph(n, bipartite.edges), bipartite.left));
    for (const auto [u, v] : bipartite.edges)
      REQUIRE(std::ranges::count(cover, u) + std::ranges::count(cover, v) > 0);
  }
}

}  // namespace
}  // namespace menger::testing
