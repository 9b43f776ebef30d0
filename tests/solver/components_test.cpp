#include "menger/components.hpp"

#include <numeric>

#include "solver/structure/induced.hpp"
#include "tests/solver/subsets.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// The connectivity of every subset, and the highest of any larger set around it.
struct Cohesion {
  explicit Cohesion(const Graph& graph) {
    const SubsetGraph sets(graph);
    own.resize(sets.all() + 1);
    around.resize(own.size());
    for (Subset set = 1; set <= sets.all(); ++set) {
      if (std::has_single_bit(set) || !sets.is_connected(set)) continue;
      own[set] = kMaxVertices;
      for (Subset rest = set; rest != 0; rest &= rest - 1) {
        own[set] = std::min(own[set], own[set ^ (rest & -rest)] + 1);
      }
    }
    for (Subset set = sets.all(); set > 0; --set) {
      for (Subset rest = set; rest != 0; rest &= rest - 1) {
        Vertex& smaller = around[set ^ (rest & -rest)];
        smaller = std::max({smaller, own[set], around[set]});
      }
    }
  }

  std::vector<Vertex> own;
  std::vector<Vertex> around;
};

VertexLists sorted_lists(VertexLists lists) {
  std::ranges::sort(lists);
  return lists;
}

void require_components(const Graph& graph) {
  const Vertex n = graph.vertex_count();
  const Cohesion cohesion(graph);
  VertexLists expected;
  std::vector<VertexLists> levels(n + 1);
  std::vector<Vertex> highest(n);
  for (Subset set = 0; set < cohesion.own.size(); ++set) {
    if (cohesion.own[set] <= cohesion.around[set]) continue;
    expected.push_back(members_of(set));
    for (Vertex k = cohesion.around[set] + 1; k <= cohesion.own[set]; ++k) {
      levels[k].push_back(expected.back());
    }
    for (const Vertex v : expected.back()) highest[v] = std::max(highest[v], cohesion.own[set]);
  }

  const std::vector<Component> hierarchy = component_hierarchy(graph);
  VertexLists found;
  for (const Component& component : hierarchy) {
    const Subset set = subset_of(component.vertices);
    REQUIRE(component.k == cohesion.own[set]);
    REQUIRE(component.parent.has_value() == (cohesion.around[set] > 0));
    if (component.parent) {
      REQUIRE(*component.parent < found.size());
      const Component& parent = hierarchy[*component.parent];
      REQUIRE((parent.k == cohesion.around[set] && (set & ~subset_of(parent.vertices)) == 0));
    }
    found.push_back(component.vertices);
  }
  REQUIRE(sorted_lists(found) == sorted_lists(expected));
  REQUIRE(highest_k(hierarchy, n) == highest);
  for (Vertex k = 1; k <= n; ++k) {
    REQUIRE(sorted_lists(k_components(graph, k)) == sorted_lists(levels[k]));
  }
}

/// The textbook recursion: one cut at a time, and no peeling.
void split_plainly(const Graph& graph, const std::vector<Vertex>& vertices, Vertex k,
                   VertexLists& found) {
  if (vertices.size() <= k) return;
  ProgressCallback silent;
  const Graph piece = InducedSubgraphs(graph.vertex_count()).of(graph, vertices, silent);
  const std::optional<Separation> separation = solve(piece, {{}, {}, {}, k}).separation;
  if (!separation) return found.push_back(vertices);
  std::vector<Vertex> near;
  std::vector<Vertex> far;
  for (Vertex v = 0; v < vertices.size(); ++v) {
    const bool is_in_side = std::ranges::binary_search(separation->side, v);
    if (is_in_side || std::ranges::binary_search(separation->cut, v)) near.push_back(vertices[v]);
    if (!is_in_side) far.push_back(vertices[v]);
  }
  split_plainly(graph, near, k, found);
  split_plainly(graph, far, k, found);
}

void require_level(const Graph& graph, const std::vector<Component>& hierarchy, Vertex k) {
  std::vector<Vertex> all(graph.vertex_count());
  std::iota(all.begin(), all.end(), 0);
  VertexLists expected;
  split_plainly(graph, all, k, expected);
  VertexLists level;
  for (const Component& component : hierarchy) {
    if (component.k < k || (component.parent && hierarchy[*component.parent].k >= k)) continue;
    level.push_back(component.vertices);
  }
  CAPTURE(k);
  REQUIRE(sorted_lists(level) == sorted_lists(expected));
  REQUIRE(sorted_lists(k_components(graph, k)) == sorted_lists(expected));
}

TEST_CASE("components agree with brute force on all graphs of up to 7 vertices") {
  for (const Graph& graph : all_graphs(1, 7)) require_components(graph);
  REQUIRE(component_hierarchy(Graph()).empty());
  REQUIRE_THROWS_AS(k_components(Graph(3), 0), InputError);
}

TEST_CASE("components agree with brute force on glued blocks") {
  Random random(1, "components");
  for (int trial = 0; trial < 600; ++trial) {
    CAPTURE(trial);
    require_components(glued_blocks(9 + random.below(7), 5, random));
  }
}

TEST_CASE("components of larger graphs agree with splitting at one cut after another") {
  Random random(2, "components");
  for (int trial = 0; trial < 40; ++trial) {
    const Graph graph = trial % 4 == 0 ? geometric(150, 0.15, trial).graph()
                                       : glued_blocks(150, 3 + random.below(8), random);
    const std::vector<Component> hierarchy = component_hierarchy(graph);
    CAPTURE(trial);
    for (Vertex k = 1; k <= 12; ++k) require_level(graph, hierarchy, k);
  }
}

TEST_CASE("dense blocks are split through a certificate and through the solver") {
  for (const Vertex glue : {3U, 70U}) {
    // Three blocks of 120 vertices in a row, of which neighbours share `glue`.
    Random random(glue, "dense blocks");
    const Vertex step = 120 - glue;
    std::vector<Edge> edges;
    for (Vertex first = 0; first < 3 * step; first += step) {
      for (Vertex u = first; u < first + 120; ++u) {
        for (Vertex v = first; v < u; ++v) {
          if (random.chance(0.9)) edges.push_back({u, v});
        }
      }
    }
    const Graph graph(2 * step + 120, edges);
    const std::vector<Component> hierarchy = component_hierarchy(graph);
    REQUIRE(hierarchy[0].k == glue);
    REQUIRE(k_components(graph, glue + 1).size() == 3);
    for (const Vertex k : {glue, glue + 1, 98U}) require_level(graph, hierarchy, k);
  }
}

}  // namespace
}  // namespace menger::testing
