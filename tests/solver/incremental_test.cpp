#include "solver/incremental/incremental_search.hpp"
#include "solver/tiny_graphs.hpp"
#include "tests/solver/subsets.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// A shuffled ring that has lost some edges, and most of those over each of a few places.
Graph pinched_ring(Vertex n, Vertex degree, Random& random) {
  const Vec<Vertex> labels = random.permutation(n);
  const Vertex spacing = n / (2 + random.below(3));
  const Vertex longest_over_a_pinch = degree / 8 + random.below(degree / 8);
  std::vector<Edge> edges;
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex step = 1; step <= degree / 2; ++step) {
      const Vertex v = (u + step) % n;
      const bool is_pinched = u / spacing != v / spacing && step > longest_over_a_pinch;
      if (!is_pinched && random.chance(0.97)) edges.push_back({labels[u], labels[v]});
    }
  }
  return Graph(n, edges);
}

TEST_CASE("the incremental flow agrees with brute force") {
  Random random(1, "incremental flow");
  int smaller = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const Vertex n = 9 + random.below(5);
    const Graph graph =
        trial % 2 == 0 ? graph_with_small_cut(n, random) : glued_blocks(n, 6, random);
    Query query;
    if (trial % 3 == 0) query.sink = random.below(n);
    const Vertex below = least_degree(graph);
    std::optional<Vertex> expected = brute_force(graph, query);
    if (expected >= below) expected.reset();
    smaller += expected ? 1 : 0;
    const SolveOptions options;
    CAPTURE(trial);
    REQUIRE(fault_in(to_answer(search_incrementally({graph, query.sink, below, 0, options})), graph,
                     query, expected) == kNoFault);
  }
  REQUIRE(smaller > 1000);
}

TEST_CASE(
    "where the incremental flow is chosen the default cut is still that of the other searches") {
  Random random(2, "incremental flow");
  int other_cuts = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const Vertex n = trial % 2 == 0 ? 400 : 4500;
    const Graph graph = pinched_ring(n, 32, random);
    Query query;
    if (trial % 3 == 0) query.sink = random.below(n);
    const Vertex below = least_degree(graph);
    if (trial % 5 == 0) query.at_least = below;
    const SolveOptions options;
    const EvenSearch search{graph, query.sink, below, query.at_least ? below - 1 : 2, options};
    CAPTURE(trial);
    if (!suits_incremental_flow(search)) continue;
    const Answer pinned = to_answer(suits_bit_rows(n, graph.edge_count()) ? search_dense(search)
                                                                          : search_sparse(search));
    if (!pinned.separation) continue;
    REQUIRE(solve(graph, query).separation == pinned.separation);
    const Answer any = solve(graph, query, {1, {}, true});
    REQUIRE(solve(graph, query, {3, {}, true}).separation == any.separation);
    const auto size = static_cast<Vertex>(pinned.separation->cut.size());
    if (!query.at_least) REQUIRE(fault_in(any, graph, query, size) == kNoFault);
    other_cuts += any.separation == pinned.separation ? 0 : 1;
  }
  REQUIRE(other_cuts > 10);
}

TEST_CASE("the incremental flow is for bands and meshes and not under a meter") {
  const auto suits = [](const Graph& graph) {
    return suits_incremental_flow({graph, std::nullopt, least_degree(graph), 2, {}});
  };
  const Graph ring = shuffled(circulant(2000, 32), 1);
  REQUIRE(suits(ring));
  REQUIRE(suits(geometric(2000, 0.1, 1).graph()));
  REQUIRE_FALSE(suits(regular(2000, 16, 1).graph()));
  REQUIRE_FALSE(suits(gnp(200, 0.5, 1).graph()));
  SpaceMeter meter;
  REQUIRE_FALSE(suits(Graph(2000, ring.edges(), Memory(&meter))));
}

TEST_CASE("a ring that has lost edges keeps its long paths from pair to pair") {
  Random random(4, "incremental flow");
  Vec<Edge> edges = shuffled(circulant(4000, 128), 1).edges();
  std::erase_if(edges, [&](Edge) { return random.chance(0.05); });
  const Graph ring(4000, edges);
  for (const Query& query : {Query(), Query{{}, {}, 0, {}}}) {
    // Two beats are a search round the ring, and some 50 paths go that way.
    int beats = 0;
    solve(ring, query, {1, [&](std::uint64_t, std::uint64_t) { ++beats; }});
    REQUIRE(beats < 400);
  }
}

TEST_CASE("tiny graphs get the connectivity that the solver finds") {
  std::vector<Graph> graphs = all_graphs(1, 7);
  Random random(3, "tiny graphs");
  for (int trial = 0; trial < 3000; ++trial) {
    const Vertex n = kTinyVertices - random.below(8);
    graphs.push_back(trial % 2 == 0 ? glued_blocks(n, 7, random)
                                    : gnp(n, random.unit(), trial).graph());
  }
  for (const Graph& graph : graphs) {
    const Vertex n = graph.vertex_count();
    REQUIRE(tiny_connectivity(n, graph.edges()) == connectivity(solve(graph), {}, n));
  }
}

}  // namespace
}  // namespace menger::testing
