#include "core/certificate.hpp"
#include "streaming/packed/packed_search.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// Every edge once or twice, in a random order and direction.
PackedGraph packed_copy(const Graph& graph, Random& random) {
  Vec<Edge> edges = graph.edges();
  graph.for_each_edge([&](Vertex u, Vertex v) {
    if (random.chance(0.3)) edges.push_back({v, u});
  });
  random.shuffle(edges);
  PackedEdges packed(graph.vertex_count(), edges.size(), unmetered());
  for (const auto [u, v] : edges) packed.add(u, v);
  return PackedGraph(std::move(packed));
}

Graph unpacked(const PackedGraph& graph) {
  std::vector<Edge> arcs;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    graph.for_each_neighbour(u, [&](Vertex v) { arcs.push_back({u, v}); });
  }
  Graph copy(graph.vertex_count(), arcs);
  REQUIRE(arcs.size() == 2 * copy.edge_count());
  return copy;
}

TEST_CASE("a packed array holds numbers of every width without disturbing their neighbours") {
  Random random(1, "packed array");
  for (unsigned width = 1; width <= 32; ++width) {
    const std::uint64_t bound = std::uint64_t{1} << width;
    PackedArray packed(70, bound - 1, unmetered());
    std::vector<Vertex> plain(70, 0);
    for (int write = 0; write < 300; ++write) {
      const Vertex place = random.below(70);
      packed[place] = plain[place] = random.below(bound);
    }
    for (Vertex i = 0; i < 70; ++i) REQUIRE(std::as_const(packed)[i] == plain[i]);
    REQUIRE(packed.words().size() == words_for(70 * width) + 1);
  }
}

TEST_CASE("packed edges turn into adjacency arrays and into a certificate in place") {
  Random random(2, "packed graph");
  for (int trial = 0; trial < 60; ++trial) {
    const Graph graph = gnp(1 + random.below(24), random.unit(), trial).graph();
    PackedGraph packed = packed_copy(graph, random);
    REQUIRE(unpacked(packed).edges() == graph.edges());
    const Vertex k = 1 + random.below(6);
    const Graph expected(graph.vertex_count(), sparse_certificate(graph, k));
    const Graph thinned = unpacked(PackedGraph(std::move(packed).into_certificate(k)));
    REQUIRE(thinned.edge_count() <= std::uint64_t{k} * graph.vertex_count());
    thinned.for_each_edge([&](Vertex u, Vertex v) { REQUIRE(graph.has_edge(u, v)); });
    REQUIRE(std::min(k, igraph_connectivity(thinned)) ==
            std::min(k, igraph_connectivity(expected)));
  }
}

TEST_CASE("the searches on packed edges and on bit rows agree with the solver") {
  Random random(3, "packed search");
  for (int trial = 0; trial < 400; ++trial) {
    const Vertex n = 20 + random.below(60);
    const std::array<Graph, 4> kinds{graph_with_small_cut(n, random),
                                     shuffled(geometric(n, 0.35, trial), trial),
                                     shuffled(circulant(n, 2 + 2 * random.below(6)), trial),
                                     gnp(n, random.unit(), trial).graph()};
    const Graph& graph = kinds[trial % 4];
    const Vertex vertices = graph.vertex_count();
    for (const Query& query : {Query(), random_query(vertices, random)}) {
      const Query unbounded{query.from, query.to, query.sink, {}};
      const Answer exact = solve(graph, unbounded);
      std::optional<Vertex> size;
      if (exact.separation) size = exact.separation->cut.size();
      const Vertex below = query.at_least.value_or(vertices);
      CAPTURE(trial);
      const auto packed = smallest_packed_cut(packed_copy(graph, random), query, below);
      REQUIRE(fault_in(to_answer(packed), graph, query, size) == kNoFault);
      const auto in_rows = smallest_cut_in_rows(BitMatrix(graph), query, below);
      REQUIRE(fault_in(to_answer(in_rows), graph, query, size) == kNoFault);
    }
  }
}

TEST_CASE("packed edges from a peer must be edges and must fit") {
  PackedEdges edges(5, 2, unmetered());
  edges.add(3, 1);
  const auto size = edges.checked_size();
  REQUIRE(size.is_sound(size.state));
  // The second place is still blank, which reads as a loop, and there is no third.
  for (const std::uint64_t claimed : {2U, 3U}) {
    size.state = claimed;
    REQUIRE_FALSE(size.is_sound(claimed));
  }
  size.state = 1;
  edges.checked_words().state[0] |= Word{7} << 3;
  REQUIRE_FALSE(size.is_sound(1));
}

}  // namespace
}  // namespace menger::testing
