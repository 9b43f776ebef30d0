#include <map>
#include <numeric>
#include <set>

#include "core/vertex_set.hpp"
#include "menger/blocks.hpp"
#include "menger/union_find.hpp"
#include "solver/structure/induced.hpp"
#include "tests/solver/weighted_reference.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

using EdgeKeys = std::vector<std::uint64_t>;

void check_all_edge_cuts(const WeightedGraph& graph, const WeightedQuery& query) {
  std::map<Weight, std::set<EdgeKeys>> by_weight;
  const Weight least = lightest_by_subsets(graph, query).value();
  for_each_source_side(graph, query, [&](unsigned side, Weight weight) {
    if (weight != least) return;
    EdgeKeys cut;
    for (const auto [u, v] : graph.edges()) {
      if ((side >> u & 1) != (side >> v & 1)) cut.push_back(edge_key(u, v));
    }
    by_weight[weight].insert(cut);
  });
  const std::vector<EdgeKeys> expected(by_weight[least].begin(), by_weight[least].end());
  const MinimumEdgeCuts found = minimum_edge_cuts(graph, query, expected.size());
  std::vector<EdgeKeys> listed;
  for (const std::vector<Edge>& cut : found.cuts) {
    listed.emplace_back();
    for (const auto [u, v] : cut) listed.back().push_back(edge_key(u, v));
  }
  REQUIRE(listed == expected);
  const MinimumEdgeCuts fewer = minimum_edge_cuts(graph, query, expected.size() - 1);
  REQUIRE((found.connectivity == least && found.complete && !fewer.complete &&
           fewer.cuts.size() + 1 == expected.size()));
}

TEST_CASE("edge structure: all minimum edge cuts agree with brute force") {
  Random random(4, "test");
  std::vector<WeightedGraph> graphs;
  for (const Graph& graph : all_graphs(2, 7)) graphs.emplace_back(graph);
  for (int round = 0; round < 40; ++round) {
    graphs.push_back(
        clustered_graph(12, 3 + random.below(4), WeightedGraph::Kind::undirected, random));
  }
  for (const WeightedGraph& plain : graphs) {
    const Vec<Vertex> order = random.permutation(plain.vertex_count());
    for (const WeightedGraph& graph : {plain, with_random_weights(plain, 2, random)}) {
      check_all_edge_cuts(graph, {Removal::edges});
      check_all_edge_cuts(graph, {Removal::edges, {order[0]}, {order[1]}});
      if (order.size() < 4) continue;
      check_all_edge_cuts(graph, {Removal::edges, {order[0], order[1]}, {order[2], order[3]}});
    }
  }
}

TEST_CASE("edge structure: any two edges cut a cycle") {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < 100; ++v) edges.push_back({v, (v + 1) % 100});
  CHECK(minimum_edge_cuts({100, edges, WeightedGraph::Kind::undirected}).cuts.size() == 4950);
  CHECK_THROWS_AS(minimum_edge_cuts({100, edges, WeightedGraph::Kind::directed}), InputError);
}

using Connectivities = std::map<std::vector<Vertex>, Vertex>;

/// By the definition: a set is a component if it is more connected than all around it, and what is
/// more connected still lies on one side of its minimum cut.
void split_by_definition(const Graph& graph, const std::vector<Vertex>& vertices, Weight around,
                         Connectivities& found) {
  if (vertices.size() < 2) return;
  ProgressCallback silent;
  const WeightedGraph piece(InducedSubgraphs(graph.vertex_count()).of(graph, vertices, silent));
  const WeightedCut cut = minimum_cut(piece, {Removal::edges}).value();
  if (cut.weight > around) found[vertices] = static_cast<Vertex>(cut.weight);
  std::array<std::vector<Vertex>, 2> sides;
  for (Vertex v = 0; v < vertices.size(); ++v) {
    sides[std::ranges::binary_search(cut.source_side, v) ? 0 : 1].push_back(vertices[v]);
  }
  for (const auto& side : sides)
    split_by_definition(graph, side, std::max(around, cut.weight), found);
}

void check_edge_hierarchy(const Graph& graph) {
  std::vector<Vertex> all(graph.vertex_count());
  std::iota(all.begin(), all.end(), 0);
  Connectivities expected;
  split_by_definition(graph, all, 0, expected);

  const std::vector<Component> hierarchy = edge_component_hierarchy(graph);
  Connectivities found;
  std::map<Vertex, std::set<std::vector<Vertex>>> levels;
  for (std::size_t i = 0; i < hierarchy.size(); ++i) {
    const Component& component = hierarchy[i];
    found[component.vertices] = component.k;
    std::optional<std::size_t> parent;
    for (std::size_t j = 0; j < i; ++j) {
      if (std::ranges::includes(hierarchy[j].vertices, component.vertices)) parent = j;
    }
    REQUIRE(component.parent == parent);
    for (Vertex k = parent ? hierarchy[*parent].k + 1 : 1; k <= component.k; ++k) {
      levels[k].insert(component.vertices);
    }
  }
  REQUIRE((found == expected && found.size() == hierarchy.size()));
  levels[static_cast<Vertex>(levels.size() + 1)] = {};
  for (const auto& [k, level] : levels) {
    const std::vector<std::vector<Vertex>> listed = k_edge_components(graph, k);
    REQUIRE(std::set(listed.begin(), listed.end()) == level);
  }
}

TEST_CASE("edge structure: the hierarchy agrees with splitting at minimum cuts") {
  for (const Graph& graph : all_graphs(1, 7)) check_edge_hierarchy(graph);
  Random random(5, "test");
  for (int round = 0; round < 60; ++round) {
    const Vertex n = 30 + random.below(60);
    std::vector<Edge> edges;
    for (Vertex group = 0; group < n / 3; ++group) {
      const Vertex first = random.below(n);
      const Vertex size = 2 + random.below(8);
      for (Vertex i = 0; i < size * size; ++i) {
        edges.push_back({(first + random.below(size)) % n, (first + random.below(size)) % n});
      }
      edges.push_back({random.below(n), random.below(n)});
    }
    check_edge_hierarchy(Graph(n, edges));
  }
  CHECK_THROWS_AS(k_edge_components(Graph(2), 0), InputError);
}

TEST_CASE("edge structure: cut vertices and bridges agree with removing each") {
  for (const Graph& graph : all_graphs(1, 7)) {
    const Vertex n = graph.vertex_count();
    const auto parts_without = [&](Vertex vertex, Edge edge) {
      UnionFind parts(n, unmetered());
      graph.for_each_edge([&](Vertex u, Vertex v) {
        if (u != vertex && v != vertex && Edge{u, v} != edge) parts.unite(u, v);
      });
      return parts;
    };
    std::vector<Edge> bridges;
    for (const Edge edge : graph.edges()) {
      if (parts_without(kNoVertex, edge).unite(edge.u, edge.v)) bridges.push_back(edge);
    }
    std::vector<std::pair<int, Vertex>> ranked;
    UnionFind whole = parts_without(kNoVertex, {});
    for (Vertex v = 0; v < n; ++v) {
      UnionFind parts = parts_without(v, {});
      std::vector<int> sizes(n);
      for (Vertex u = 0; u < n; ++u) {
        if (u != v && whole.find(u) == whole.find(v)) ++sizes[parts.find(u)];
      }
      const int cut_off = std::reduce(sizes.begin(), sizes.end()) - std::ranges::max(sizes);
      if (cut_off > 0) ranked.emplace_back(-cut_off, v);
    }
    std::ranges::sort(ranked);

    const BlockStructure found = block_structure(graph);
    std::vector<std::pair<int, Vertex>> listed;
    for (std::size_t i = 0; i < found.cut_vertices.size(); ++i) {
      listed.emplace_back(-static_cast<int>(found.cut_off[i]), found.cut_vertices[i]);
    }
    REQUIRE((listed == ranked && found.bridges == bridges));
  }
}

}  // namespace
}  // namespace menger::testing
