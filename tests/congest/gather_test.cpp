#include <set>

#include "congest/answers.hpp"
#include "congest/gather/steps.hpp"
#include "congest/methods.hpp"
#include "core/cut.hpp"
#include "families/hubs.hpp"
#include "tests/congest/networks.hpp"
#include "tests/support/testing.hpp"

namespace menger::congest {
namespace {

Round rounds_in(const Run& run, std::string_view phase) {
  const auto found = std::ranges::find(run.costs.phases, phase, &PhaseCosts::name);
  return found == run.costs.phases.end() ? 0 : found->rounds;
}

Task<> keep_certificate(Node& node, Vertex k, Round budget, std::vector<Edge>& kept) {
  const Tree tree = co_await build_tree(node);
  const std::vector<bool> is_kept = co_await find_certificate(node, tree, k, node.round() + budget);
  for (Port port = 0; port < node.degree(); ++port) {
    if (is_kept[port]) kept.push_back({node.id(), node.neighbours()[port]});
  }
}

/// Two cliques, joined by `cut` disjoint edges.
Graph joined_cliques(Vertex size, Vertex cut) {
  std::vector<Edge> edges;
  for (Vertex u = 0; u < size; ++u) {
    if (u < cut) edges.push_back({u, size + u});
    for (Vertex v = 0; v < u; ++v) edges.insert(edges.end(), {{u, v}, {size + u, size + v}});
  }
  return Graph(2 * size, edges);
}

}  // namespace

TEST_CASE("gather answers every question of connectivity") {
  Random random(1, "gather");
  for (int trial = 0; trial < 300; ++trial) {
    CAPTURE(trial);
    const Graph graph = testing::graph_with_small_cut(10 + random.below(4), random);
    if (!testing::is_network(graph)) continue;
    Simulation simulation;
    simulation.query = testing::random_query(graph.vertex_count(), random);
    if (trial % 2 == 0) simulation.link_bits = 1 + random.below(8);
    const Answer answer =
        cut_of(simulate(graph, simulation, run_gather, {}), graph, simulation.query);
    REQUIRE(testing::fault_in(answer, graph, simulation.query,
                              testing::brute_force(graph, simulation.query)) == testing::kNoFault);
  }
}

TEST_CASE("gather hands out a largest matching and its cover") {
  Random random(1, "gathered matching");
  for (int trial = 0; trial < 100; ++trial) {
    const Vertex left = 1 + random.below(20);
    const Vertex right = 1 + random.below(20);
    std::vector<Edge> edges;
    for (Vertex i = 0; i < 3 * (left + right); ++i) {
      edges.push_back({random.below(left), left + random.below(right)});
    }
    const Graph graph(left + right, edges);
    if (!testing::is_network(graph)) continue;
    Simulation simulation;
    simulation.goal = Goal::matching;
    if (trial % 2 == 0) simulation.link_bits = 1 + random.below(8);
    const Run run = simulate(graph, simulation, run_gather, {});
    REQUIRE(matching_of(run, graph).size() == testing::igraph_matching(graph, left));
    REQUIRE(cover_of(run, graph).size() == matching_of(run, graph).size());
  }
}

TEST_CASE("the distributed certificate is sparse and keeps small cuts") {
  Random random(1, "distributed certificate");
  for (int trial = 0; trial < 200; ++trial) {
    const Graph graph = testing::graph_with_small_cut(12 + random.below(30), random);
    if (!testing::is_network(graph)) continue;
    const Vertex n = graph.vertex_count();
    const Vertex k = 1 + random.below(6);
    Simulation simulation;
    if (trial % 2 == 0) simulation.link_bits = 1 + random.below(8);
    std::vector<Edge> kept;
    simulate(graph, simulation,
             [&](Node& node) { return keep_certificate(node, k, 1 << 20, kept); });
    const Graph certificate(n, kept);
    REQUIRE(kept.size() == 2 * certificate.edge_count());
    REQUIRE(certificate.edge_count() <= k * (n - 1));
    REQUIRE(std::min(k, connectivity(solve(certificate), {}, n).value()) ==
            std::min(k, connectivity(solve(graph), {}, n).value()));
  }
  const Graph graph = joined_cliques(10, 2);
  std::vector<Edge> kept;
  simulate(graph, {}, [&](Node& node) { return keep_certificate(node, 3, 0, kept); });
  CHECK(kept.size() == 2 * graph.edge_count());
}

/// A search from `root` that scans each layer in the order of the ids.
std::vector<Edge> scan_first_tree(const Graph& graph, Vertex root) {
  std::vector<Edge> tree;
  std::set<Vertex> seen{root};
  for (std::set<Vertex> layer{root}; !layer.empty();) {
    for (const Vertex u : std::exchange(layer, {})) {
      for (const Vertex v : graph.neighbours(u)) {
        if (!seen.insert(v).second) continue;
        layer.insert(v);
        tree.push_back({u, v});
      }
    }
  }
  return tree;
}

TEST_CASE("the second forest of the distributed certificate is scan-first") {
  constexpr Vertex kVertices = 40;
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    const Graph graph = gnp(kVertices, 0.3, seed).graph();
    const auto certificate = [&](Vertex k) {
      std::vector<Edge> kept;
      simulate(graph, {}, [&](Node& node) { return keep_certificate(node, k, 1 << 20, kept); });
      return Graph(kVertices, kept);
    };
    const Graph first = certificate(1);
    Vec<Edge> rest = graph.edges();
    std::erase_if(rest, [&](Edge edge) { return first.has_edge(edge.u, edge.v); });
    const Vec<Edge> both = certificate(2).edges();
    bool has_root = false;
    for (Vertex root = 0; root < kVertices; ++root)
      has_root |= first.with_edges(scan_first_tree(Graph(kVertices, rest), root)).edges() == both;
    CHECK(has_root);
  }
}

TEST_CASE("gather thins a dense graph behind a narrow cut") {
  const Graph graph = joined_cliques(300, 2);
  Simulation simulation;
  simulation.query.at_least = 3;
  const Run thinned = simulate(graph, simulation, run_gather, {});
  const Run whole = simulate(graph, {}, run_gather, {});
  CHECK(rounds_in(thinned, "certificate") > 0);
  CHECK(3 * thinned.costs.rounds < whole.costs.rounds);
  CHECK(thinned.outputs.back().cut_size == 2);
  CHECK(whole.outputs.back().cut_size == 2);
}

TEST_CASE("gather spreads its load over the links of a hub") {
  const Graph graph = testing::shuffled(preferential(20'000, 2, 1), 1);
  Simulation simulation;
  simulation.goal = Goal::cut_vertices;
  const Run run = simulate(graph, simulation, run_gather, {});
  Vertex links = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) links = std::max(links, graph.degree(v));
  // What the root's links need for two ids an edge, if they are all equally busy.
  const Round even = graph.edge_count() / 2 / links;
  CHECK(rounds_in(run, "spreading") > 0);
  CHECK(rounds_in(run, "gather") < 4 * even);
  CHECK(cut_vertices_of(run).empty());
}

}  // namespace menger::congest
