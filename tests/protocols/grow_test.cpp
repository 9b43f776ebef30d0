// What `grow` costs. answers_test.cpp checks its cuts.
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

std::uint64_t total_bits_of(const Graph& graph, const char* protocol, const Query& query = {}) {
  const Conversation run = run_protocol(graph, {{"protocol", protocol}}, query);
  return bits_in(run, "certificate") + bits_in(run, "edges") + bits_in(run, "degrees");
}

TEST_CASE("grow stops at the first k that shows a cut") {
  // Two cliques that share three vertices: four forests of 200 edges, out of 5,000 edges.
  std::vector<Edge> edges;
  for (Vertex u = 0; u < 200; ++u) {
    for (Vertex v = u + 1; v < 200; ++v) {
      if (v < 103 || u >= 100) edges.push_back({u, v});
    }
  }
  const Graph graph(200, edges);
  const Conversation run = run_protocol(graph, {{"protocol", "grow"}});
  REQUIRE(run.outcome.answer.separation.value().cut == std::vector<Vertex>{100, 101, 102});
  CHECK(2 * total_bits_of(graph, "grow") < total_bits_of(graph, "certificate"));
  CHECK(total_bits_of(graph, "grow", {{}, {}, {}, 2}) < total_bits_of(graph, "grow"));
}

TEST_CASE("grow takes no more forests than the least degree") {
  // Five forests, where doubling alone would take eight.
  std::vector<Edge> edges;
  for (Vertex v = 0; v < 5; ++v) edges.push_back({v, 300});
  const Graph dense = gnp(300, 0.5, 1).graph();
  dense.for_each_edge([&](Vertex u, Vertex v) { edges.push_back({u, v}); });
  const Graph graph(301, edges);
  CHECK(total_bits_of(graph, "grow") < total_bits_of(dense, "grow", {{}, {}, {}, 6}));
}

TEST_CASE("grow takes a vertex's neighbours for a cut only when it has them all") {
  Random random(1, "complete vertices");
  for (int trial = 0; trial < 100; ++trial) {
    const Graph graph = gnp(30, 0.1 + 0.4 * random.unit(), trial).graph();
    const Conversation run =
        run_protocol(graph, {{"protocol", "grow"}}, {}, trial, trial % 2 == 0 ? "stars" : "halves");
    CAPTURE(trial);
    REQUIRE(fault_in(run.outcome.answer, graph, {}, igraph_connectivity(graph)) == kNoFault);
  }
}

TEST_CASE("a user's protocol named grow runs in place of the built-in") {
  Extensions extensions;
  extensions.protocols["grow"] = [](const Party&) { return Answer{std::nullopt, 0.25}; };
  const Graph edge(2, std::vector<Edge>{{0, 1}});
  const Conversation run = play_in_process(
      edge, Graph(2), agreement_for(edge, {{"protocol", "grow"}}, {}, 1), extensions);
  CHECK(run.outcome.answer.error_bound == 0.25);
}

}  // namespace
}  // namespace menger::testing
