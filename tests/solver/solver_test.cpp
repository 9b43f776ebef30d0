#include <set>

#include "core/certificate.hpp"
#include "core/flow/greedy_fan.hpp"
#include "core/flow/sparse_flow.hpp"
#include "formats/named_subgraph.hpp"
#include "solver/exact.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

TEST_CASE("graphs of up to 8 vertices are counted by connectivity as in OEIS A259862") {
  const std::vector<std::vector<int>> published{{1},
                                                {1, 1},
                                                {2, 1, 1},
                                                {5, 3, 2, 1},
                                                {13, 11, 7, 2, 1},
                                                {44, 56, 39, 13, 3, 1},
                                                {191, 385, 332, 111, 21, 3, 1},
                                                {1229, 3994, 4735, 2004, 345, 34, 4, 1}};
  for (Vertex n = 1; n <= 8; ++n) {
    std::vector<int> counts(n);
    for (const Graph& graph : all_graphs(n, n))
      ++counts.at(connectivity(solve(graph), {}, n).value());
    REQUIRE(counts == published[n - 1]);
  }
}

TEST_CASE("the solver agrees with brute force on every kind of query") {
  Random random(1, "solver");
  for (int trial = 0; trial < 6000; ++trial) {
    const Vertex n = 1 + random.below(12);
    const Graph graph = n > 8 && trial % 2 == 0 ? graph_with_small_cut(n, random)
                                                : gnp(n, random.unit(), trial).graph();
    const Query query = random_query(n, random);
    CAPTURE(trial);
    REQUIRE(fault_in(solve(graph, query), graph, query, brute_force(graph, query)) == kNoFault);
  }
}

TEST_CASE("the sparse and the dense search each find cuts below the least degree") {
  Random random(2, "searches");
  for (int trial = 0; trial < 150; ++trial) {
    const Graph graph = graph_with_small_cut(16 + random.below(30), random);
    const Vertex expected = igraph_connectivity(graph);
    const SolveOptions options;
    const EvenSearch search{graph, std::nullopt, least_degree(graph), 0, options};
    CAPTURE(trial);
    REQUIRE(fault_in(to_answer(search_sparse(search)), graph, {}, expected) == kNoFault);
    REQUIRE(fault_in(to_answer(search_dense(search)), graph, {}, expected) == kNoFault);
  }
}

TEST_CASE("the two searches agree on larger graphs with sides of every size") {
  for (Vertex side = 2; side <= 60; side += 2) {
    for (const Vertex cut : {7U, 41U, 199 - 2 * side}) {
      const Graph graph = regular_with_cut(200, side, cut, side);
      const SolveOptions options;
      const EvenSearch search{graph, std::nullopt, cut + 1, 0, options};
      const Vertex sparse = search_sparse(search).value().size();
      CAPTURE(side, cut);
      REQUIRE(sparse <= cut);
      REQUIRE(fault_in(to_answer(search_dense(search)), graph, {}, sparse) == kNoFault);
    }
  }
}

/// The complement of a few complete bipartite graphs and some random edges. The first gives a cut
/// one below the least degree, and the others sets that nearly are one.
Graph with_near_cuts(std::uint64_t seed) {
  Random random(seed, "near cuts");
  const Vertex most_missing = 15 + random.below(20);
  const Vertex n = most_missing + 17 + random.below(8);
  std::vector<std::set<Vertex>> missing(n);
  const auto part = [&](Vertex first, Vertex count, Vertex other_first, Vertex other_count) {
    for (Vertex pair = 0; pair < count * other_count; ++pair) {
      const Vertex u = (first + pair / other_count) % n;
      const Vertex v = (other_first + pair % other_count) % n;
      if (u == v || std::max(missing[u].size(), missing[v].size()) == most_missing) continue;
      missing[u].insert(v);
      missing[v].insert(u);
    }
  };
  const Vertex side = 2 + random.below(most_missing / 2);
  part(0, side, side, most_missing + 2 - side);
  for (Vertex more = 1 + random.below(5); more > 0; --more) {
    const Vertex count = 2 + random.below(most_missing - 2);
    const Vertex first = random.below(n);
    part(first, count, random.below(n), most_missing + 1 - count);
  }
  for (Vertex more = random.below(n * n); more > 0; --more) {
    const Vertex u = random.below(n);
    part(u, 1, random.below(n), 1);
  }
  Vec<Edge> edges = gnp(n, 1, 1).graph().edges();
  std::erase_if(edges, [&](Edge edge) { return missing[edge.u].contains(edge.v); });
  return Graph(n, edges);
}

TEST_CASE("the dense search finds a cut among sets that nearly are one") {
  // At these seeds it takes the flow between a vertex and a later one that has a fan of its own.
  std::vector<std::uint64_t> seeds{7384, 24295, 39952};
  for (std::uint64_t seed = 0; seed < 100; ++seed) seeds.push_back(seed);
  for (const std::uint64_t seed : seeds) {
    const Graph graph = with_near_cuts(seed);
    const SolveOptions options;
    const EvenSearch search{graph, std::nullopt, least_degree(graph), 0, options};
    CAPTURE(seed);
    REQUIRE(fault_in(to_answer(search_dense(search)), graph, {},
                     search_sparse(search).value().size()) == kNoFault);
  }
}

TEST_CASE("large sparse graphs get the same cut on any number of threads") {
  const Graph graph = shuffled(twins(6000, 2, 3, 5), 5);
  const Answer alone = solve(graph);
  REQUIRE(fault_in(alone, graph, {}, 6) == kNoFault);
  for (const unsigned threads : {2U, 5U})
    REQUIRE(solve(graph, {}, {threads, {}}).separation == alone.separation);
  REQUIRE(connectivity(solve(shuffled(torus(90, 70), 1), {}, {2, {}}), {}, 6300) == 4);
}

TEST_CASE("a greedy fan never claims more paths than a flow finds") {
  Random random(6, "greedy fan");
  int as_many = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const Graph graph = geometric(200, 0.12, trial).graph();
    GreedyFan greedy(graph);
    SparseFlow flow(graph);
    for (Vertex v = 0; v < 20; ++v) {
      VertexSet ends(200, graph.memory());
      for (int i = 0; i < 15; ++i) ends.insert(20 + random.below(180));
      flow.start(graph.neighbours(v), ends);
      const Vertex paths = flow.augment(200);
      CAPTURE(trial, v);
      REQUIRE_FALSE(greedy.finds(graph.neighbours(v), ends, paths + 1));
      as_many += paths >= 3 && greedy.finds(graph.neighbours(v), ends, paths) ? 1 : 0;
    }
  }
  REQUIRE(as_many > 100);
}

/// Blocks of 12 to 27 vertices in a ring, with most edges inside a block and to the next.
Instance ring_of_blocks(Vertex blocks, Random& random) {
  std::vector<Vertex> block;
  for (Vertex b = 0; b < blocks; ++b) block.resize(block.size() + 12 + random.below(16), b);
  Instance ring;
  ring.vertices = static_cast<Vertex>(block.size());
  ring.for_each_edge = [=, seed = random.next()](const EdgeVisitor& visit) {
    Random coins(seed, "ring");
    for (Vertex u = 0; u < block.size(); ++u) {
      for (Vertex v = 0; v < u; ++v) {
        const Vertex apart = block[u] - block[v];
        if ((apart <= 1 || apart == blocks - 1) && coins.chance(0.9)) visit(u, v);
      }
    }
  };
  return ring;
}

TEST_CASE("graphs whose rows pack, as given or renumbered, agree with the dense search") {
  Random random(5, "packed rows");
  for (int trial = 0; trial < 20; ++trial) {
    const Instance ring = ring_of_blocks(40, random);
    const Graph graph = trial % 2 == 0 ? ring.graph() : shuffled(ring, trial);
    const SolveOptions options;
    const EvenSearch search{graph, std::nullopt, least_degree(graph), 0, options};
    CAPTURE(trial);
    REQUIRE(fault_in(to_answer(search_sparse(search)), graph, {},
                     search_dense(search).value().size()) == kNoFault);
  }
  REQUIRE(connectivity(solve(shuffled(circulant(5000, 24), 1)), {}, 5000) == 24);
}

TEST_CASE("disjoint paths are as many as igraph's s-t connectivity") {
  Random random(3, "paths");
  for (int trial = 0; trial < 300; ++trial) {
    const Graph graph = trial % 2 == 0 ? graph_with_small_cut(40, random)
                                       : shuffled(geometric(900, 0.06, trial), trial);
    const Query query{{0}, {1}, {}, {}};
    if (graph.has_edge(0, 1)) continue;
    const auto paths = disjoint_paths(graph, query);
    REQUIRE(paths.size() == igraph_connectivity(graph, query));
    REQUIRE(fault_in(solve(graph, query), graph, query, paths.size()) == kNoFault);
    std::set<Vertex> used;
    for (const std::vector<Vertex>& path : paths) {
      REQUIRE((path.front() == 0 && path.back() == 1));
      for (std::size_t i = 1; i < path.size(); ++i) {
        REQUIRE(
            (graph.has_edge(path[i - 1], path[i]) && (i == 1 || used.insert(path[i - 1]).second)));
      }
    }
  }
}

TEST_CASE("a certificate is sparse and keeps small cuts even when edges are added") {
  Random random(4, "certificate");
  for (int trial = 0; trial < 1000; ++trial) {
    const Vertex k = random.below(6);
    const Graph graph = gnp(11, random.unit(), trial).graph();
    const Vec<Edge> more = gnp(11, random.unit() / 3, ~trial).graph().edges();
    const Vec<Edge> certificate = sparse_certificate(graph, k);
    REQUIRE(certificate.size() <= k * 11 - k * (k + 1) / 2);
    REQUIRE(std::min(k, brute_force(Graph(11, certificate).with_edges(more)).value_or(10)) ==
            std::min(k, brute_force(graph.with_edges(more)).value_or(10)));
  }
}

TEST_CASE("the largest component of a core keeps its names") {
  const TempFile file("a b\nb c\nc a\nc d\nd e\nx y\n");
  const NamedGraph whole = read_graph(file.path());
  REQUIRE(largest_core_component(whole, 0).names.size() == 5);
  const NamedGraph core = largest_core_component(whole, 2);
  REQUIRE((core.graph.edge_count() == 3 && core.names[2] == "c"));
  REQUIRE_THROWS_WITH(largest_core_component(whole, 3), Contains("3-core is empty"));
}

TEST_CASE("every published graph is read and solved as its table says") {
  for (const PublishedGraph& published : published_graphs()) {
    CAPTURE(published.path);
    int graphs = 0;
    read_graphs(published.path, {}, [&](const NamedGraph& read) {
      ++graphs;
      if (published.vertices) REQUIRE(read.graph.vertex_count() == *published.vertices);
      if (published.edges) REQUIRE(read.graph.edge_count() == *published.edges);
      REQUIRE(fault_in(solve(read.graph), read.graph, {},
                       as_cut_size(published.connectivity, read.graph)) == kNoFault);
    });
    REQUIRE(graphs > 0);
  }
}

}  // namespace
}  // namespace menger::testing
