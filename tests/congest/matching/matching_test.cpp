#include "congest/matching/matching.hpp"

#include "congest/answers.hpp"
#include "congest/methods.hpp"
#include "search/matching/matching.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// Connected, with the vertices below `left` on one side.
Graph bipartite_network(Vertex left, Vertex right, Vertex extra_edges, Random& random) {
  std::vector<Edge> edges;
  for (Vertex u = 0; u < left; ++u)
    edges.push_back({u, left + random.below(std::clamp(u, 1U, right))});
  for (Vertex v = 0; v < right; ++v)
    edges.push_back({random.below(std::min(v + 1, left)), left + v});
  for (; extra_edges > 0; --extra_edges)
    edges.push_back({random.below(left), left + random.below(right)});
  return Graph(left + right, edges);
}

congest::Task<> match_without_augmenting(congest::Node& node, double epsilon, bool is_as_printed) {
  const congest::Tree tree = co_await congest::build_tree(node);
  const congest::MaximalMatching maximal = co_await congest::match_maximally(node, tree);
  std::vector<double> flows =
      co_await congest::run_prox(node, tree, maximal, epsilon, is_as_printed);
  const congest::Port mate =
      co_await congest::round_to_matching(node, tree, flows, maximal, epsilon);
  if (mate != congest::kNoPort) node.output().mate = node.neighbours()[mate];
}

TEST_CASE("a network's matching and cover are as large as igraph's matching") {
  Random random(1, "network matching");
  for (Vertex trial = 0; trial < 60; ++trial) {
    const Vertex left = 1 + random.below(25);
    const Graph graph = bipartite_network(left, 1 + random.below(25), random.below(30), random);
    congest::Simulation simulation{
        .goal = congest::Goal::matching, .epsilon = trial % 2 * 0.5, .seed = trial};
    if (trial % 5 == 0) simulation.link_bits = 1 + random.below(9);
    const congest::Run run = congest::simulate(graph, simulation, congest::run_mirror_prox, {});
    CAPTURE(trial);
    REQUIRE(congest::matching_of(run, graph).size() == igraph_matching(graph, left));
    REQUIRE(congest::cover_of(run, graph).size() == igraph_matching(graph, left));
  }
}

TEST_CASE("mirror prox and its rounding come near the largest matching without any augmenting") {
  Random random(2, "network matching");
  for (const bool is_as_printed : {false, true}) {
    const Vertex left = is_as_printed ? 20 : 400;
    const double epsilon = is_as_printed ? 0.1 : 0.01;
    const Graph graph = bipartite_network(left, left, 2 * left, random);
    const congest::Run run = congest::simulate(graph, {}, [&](congest::Node& node) {
      return match_without_augmenting(node, epsilon, is_as_printed);
    });
    REQUIRE(congest::matching_of(run, graph).size() >=
            (1 - 3 * epsilon) * igraph_matching(graph, left));
  }
}

TEST_CASE("a network with an odd cycle has no bipartite matching") {
  REQUIRE_THROWS_AS(congest::simulate(circulant(7, 2).graph(), {.goal = congest::Goal::matching},
                                      congest::run_mirror_prox, {}),
                    NotBipartite);
}

}  // namespace
}  // namespace menger::testing
