#include "menger/cuts.hpp"

#include "solver/blocks.hpp"
#include "tests/solver/subsets.hpp"
#include "tests/support/heap_watch.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

constexpr std::uint64_t kNoLimit = ~std::uint64_t{0};

VertexLists cuts_by_brute_force(const Graph& graph, const Query& query) {
  const SubsetGraph sets(graph);
  const Subset from = subset_of(query.from);
  const Subset to = subset_of(query.to);
  const Subset kept = from | to | (query.sink ? Subset{1} << *query.sink : 0);
  VertexLists cuts;
  for (Subset cut = 0; cut < sets.all(); ++cut) {
    const auto size = static_cast<std::size_t>(std::popcount(cut));
    if ((cut & kept) != 0 || (!cuts.empty() && size > cuts[0].size())) continue;
    const Subset rest = sets.all() & ~cut;
    if (from != 0 ? (sets.reach(from, rest) & to) != 0 : sets.is_connected(rest)) continue;
    if (!cuts.empty() && size < cuts[0].size()) cuts.clear();
    cuts.push_back(members_of(cut));
  }
  std::ranges::sort(cuts);
  return cuts;
}

void require_all_cuts(const Graph& graph, const Query& query) {
  const VertexLists expected = cuts_by_brute_force(graph, query);
  const MinimumCuts found = minimum_cuts(graph, query, kNoLimit);
  REQUIRE(found.cuts == expected);
  REQUIRE(found.complete);
  if (!expected.empty()) REQUIRE(found.connectivity == expected[0].size());
}

/// Vertices 0 and 1, joined by `paths` disjoint paths of `length` inner vertices.
Graph parallel_paths(Vertex paths, Vertex length) {
  std::vector<Edge> edges;
  for (Vertex v = 2; v < 2 + paths * length; ++v) {
    edges.push_back({(v - 2) % length == 0 ? 0 : v - 1, v});
    if ((v - 1) % length == 0) edges.push_back({v, 1});
  }
  return Graph(2 + paths * length, edges);
}

TEST_CASE("all minimum cuts agree with brute force on all graphs of up to 7 vertices") {
  for (const Graph& graph : all_graphs(1, 7)) {
    require_all_cuts(graph, {});
    for (Vertex t = 0; t < graph.vertex_count(); ++t) {
      require_all_cuts(graph, {{}, {}, t, {}});
      for (Vertex s = 0; s < t; ++s) require_all_cuts(graph, {{s}, {t}, {}, {}});
    }
  }
}

TEST_CASE("all minimum cuts agree with brute force on glued blocks") {
  Random random(1, "all cuts");
  int below_least_degree = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    const Graph graph = glued_blocks(8 + random.below(8), 5, random);
    Query query = random_query(graph.vertex_count(), random);
    query.at_least.reset();
    CAPTURE(trial);
    require_all_cuts(graph, {});
    require_all_cuts(graph, query);
    below_least_degree += minimum_cuts(graph).connectivity < least_degree(graph) ? 1 : 0;
  }
  REQUIRE(below_least_degree > 100);
}

TEST_CASE("large graphs have the number of cuts that their shape implies") {
  // A ring is cut by two separate windows of half its degree.
  for (const Vertex degree : {2U, 6U, 20U}) {
    const MinimumCuts found = minimum_cuts(shuffled(circulant(150, degree), degree), {}, kNoLimit);
    REQUIRE(found.connectivity == degree);
    REQUIRE(found.cuts.size() == 150 * (150 - degree - 1) / 2);
  }
  REQUIRE(minimum_cuts(shuffled(torus(20, 30), 1)).cuts.size() == 600);
  REQUIRE(minimum_cuts(parallel_paths(3, 30), {{0}, {1}, {}, {}}, kNoLimit).cuts.size() == 27'000);
  // One cut leaves 500 components.
  REQUIRE(minimum_cuts(parallel_paths(500, 1)).cuts == VertexLists{{0, 1}});
}

TEST_CASE("the limit ends the list only if a cut is left and bounds the memory") {
  const Graph cycle = circulant(6, 2).graph();
  REQUIRE(minimum_cuts(cycle, {}, 9).complete);
  const MinimumCuts fewer = minimum_cuts(cycle, {}, 8);
  REQUIRE((!fewer.complete && fewer.cuts.size() == 8));

  const Graph graph = parallel_paths(40, 10);
  const HeapWatch heap;
  const MinimumCuts few = minimum_cuts(graph, {{0}, {1}, {}, {}}, 100);
  REQUIRE((few.connectivity == 40U && !few.complete && few.cuts.size() == 100));
  REQUIRE(heap.peak_bytes() < 200'000);
  REQUIRE_THROWS_AS(minimum_cuts(cycle, {{}, {}, {}, 2}), InputError);
}

TEST_CASE("a chain of cuts takes linear work") {
  // The square of a path, whose cuts are its inner pairs of neighbours.
  constexpr Vertex kLength = 20'000;
  std::vector<Edge> edges{{0, 1}};
  for (Vertex v = 2; v < kLength; ++v) edges.insert(edges.end(), {{v - 1, v}, {v - 2, v}});
  int beats = 0;
  const SolveOptions counting{1, [&](std::uint64_t, std::uint64_t) { ++beats; }};
  REQUIRE(minimum_cuts(Graph(kLength, edges), {}, kNoLimit, counting).cuts.size() == kLength - 3);
  REQUIRE((beats > 10 && beats < 500));
}

TEST_CASE("cut vertices are those whose removal parts their neighbours") {
  for (const Graph& graph : all_graphs(1, 7)) {
    const SubsetGraph sets(graph);
    std::vector<Vertex> expected;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      const Subset around = subset_of(graph.neighbours(v));
      const Subset reached = sets.reach(around & -around, sets.all() & ~(Subset{1} << v));
      if ((around & ~reached) != 0) expected.push_back(v);
    }
    REQUIRE(blocks_of(graph).cut_vertices == expected);
  }
}

}  // namespace
}  // namespace menger::testing
