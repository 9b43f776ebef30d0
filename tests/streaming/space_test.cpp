#include "formats/named_subgraph.hpp"
#include "lowerbounds/or_and.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// `auto` as it chooses for the protocol, between `certificate` and `adaptive`.
std::uint64_t space_of_protocols_choice(const Graph& graph) {
  const Vec<Edge> edges = graph.edges();
  MeteredStream stream(graph.vertex_count(),
                       [&](std::string_view, detail::Pass& pass) { pass.feed(edges); });
  stream_automatic({stream, {}, 0, 1e-6, true}, SearchSettings());
  return stream.costs().peak_space_bits;
}

void require_small_space(const Graph& graph) {
  const double n = graph.vertex_count();
  const Vertex kappa = connectivity(solve(graph), {}, graph.vertex_count()).value();
  const double list = 2.0 * graph.edge_count() * std::bit_width(graph.vertex_count() - 1);
  const SimulationResult run = run_stream(graph, "auto", {}, {}, "sorted");
  const auto space = static_cast<double>(run.costs.peak_space_bits);
  CAPTURE(n, kappa, run.result.algorithm);
  REQUIRE(fault_in(run.result.answer, graph, {}, as_cut_size(kappa, graph)) == kNoFault);
  REQUIRE(space <= 300 * (kappa + 1) * n);
  REQUIRE(space <= std::min(2.2 * n * (n - 1) / 2, 1.5 * list) + 400 * n);
  REQUIRE(run.costs.passes.size() <= 24);
  REQUIRE(space <= space_of_protocols_choice(graph));
}

TEST_CASE("a pass counts even if the algorithm leaves it by an exception") {
  const std::vector<Edge> edges{{0, 1}, {1, 2}};
  MeteredStream stream(3, [&](std::string_view, detail::Pass& pass) { pass.feed(edges); },
                       {.passes = 2});
  const auto leave_early = [&] {
    stream.pass("first edge", [](Vertex, Vertex) { throw InputError("seen enough"); });
  };
  REQUIRE_THROWS_AS(leave_early(), InputError);
  REQUIRE_THROWS_AS(leave_early(), InputError);
  REQUIRE_THROWS_AS(leave_early(), OutOfPasses);
  REQUIRE(stream.costs().passes.size() == 2);
}

TEST_CASE("auto pays for the connectivity and never much more than for the graph") {
  for (const Instance& instance :
       {gnp(600, 0.03, 1), gnp(400, 0.5, 1), gnp(300, 0.99, 1), gnp(200, 1, 1), gnp(500, 0.002, 1),
        planted({600, 30, 0, 0.3, 9}, 1), planted({600, 30, 1, 0.3, 9}, 1),
        planted({600, 30, 2, 0.3, 19}, 1), planted({700, 40, 12, 0.3, 15}, 1), torus(25, 25),
        circulant(600, 2), circulant(500, 24), regular(600, 8, 1), geometric(600, 0.12, 1),
        staircase(7, 60), to_instance(hard_or_and(12, true, 1))}) {
    require_small_space(shuffled(instance, 1));
  }
}

TEST_CASE("auto streams the cores of published networks in small space") {
  const std::multimap<std::string, Vertex> cores{{"facebook_combined.txt", 10},
                                                 {"facebook_combined.txt", 70},
                                                 {"astro-ph.graph", 30},
                                                 {"PGPgiantcompo.graph", 5},
                                                 {"CA-GrQc.txt", 5},
                                                 {"out.arenas-jazz", 10},
                                                 {"games120.col", 0},
                                                 {"miles1500.col", 0},
                                                 {"power.graph", 0},
                                                 {"facebook_combined.txt", 1},
                                                 {"astro-ph.graph", 10},
                                                 {"DSJC500.5.col", 0},
                                                 {"p_hat700-2.clq", 0}};
  for (const PublishedGraph& published : published_graphs()) {
    const auto [first, last] =
        cores.equal_range(std::filesystem::path(published.path).filename().string());
    for (auto core = first; core != last; ++core) {
      CAPTURE(published.path, core->second);
      require_small_space(largest_core_component(read_graph(published.path), core->second).graph);
    }
  }
}

TEST_CASE("auto turns to adaptive only once the connectivity pays for it") {
  const SimulationResult dense = run_stream(gnp(2000, 0.5, 1).graph(), "auto");
  REQUIRE(dense.result.algorithm == "adaptive");
  const Graph weak = planted({2000, 700, 3, 0.5, 500}, 1).graph();
  const SimulationResult early = run_stream(weak, "auto");
  REQUIRE(fault_in(early.result.answer, weak, {}, 3) == kNoFault);
  REQUIRE(early.result.algorithm == "absorb");
  REQUIRE(early.costs.peak_space_bits < dense.costs.peak_space_bits / 2);
}

TEST_CASE("store keeps the smaller form and grow decides a low bound in one pass") {
  const Graph sparse = regular(1024, 30, 1).graph();
  REQUIRE(run_stream(sparse, "store").costs.peak_space_bits < 1024 * (30 * 10 + 120));
  const Graph dense = gnp(512, 0.5, 1).graph();
  REQUIRE(run_stream(dense, "store").costs.peak_space_bits < 512 * (512 + 400));
  const SimulationResult decided = run_stream(dense, "grow", {{}, {}, {}, 4});
  REQUIRE_FALSE(decided.result.answer.separation);
  REQUIRE(decided.costs.passes.size() == 1);
}

TEST_CASE("flows that stall on a ring give way to the whole graph") {
  const Graph ring = shuffled(circulant(1200, 40), 1);
  for (const std::string algorithm : {"sketch", "adaptive"}) {
    const SimulationResult run = run_stream(ring, algorithm);
    REQUIRE(fault_in(run.result.answer, ring, {}, 40) == kNoFault);
    REQUIRE(run.costs.passes.back().purpose == "whole graph");
    REQUIRE(run.costs.passes.size() <= 8);
    REQUIRE(run.result.notes.size() == 1);
  }
}

TEST_CASE("the packed algorithms and the matchers are right as protocols with shared edges") {
  Random random(4, "packed protocols");
  for (int trial = 0; trial < 24; ++trial) {
    const Graph graph = trial % 3 == 0 ? shuffled(geometric(400, 0.15, trial), trial)
                                       : graph_with_small_cut(30 + 3 * trial, random);
    const Vertex n = graph.vertex_count();
    std::array<std::vector<Edge>, 2> shares;
    graph.for_each_edge([&](Vertex u, Vertex v) {
      const Vertex owner = random.below(2);
      shares[owner].push_back({u, v});
      if (trial % 2 == 0 || random.chance(0.3)) shares[1 - owner].push_back({u, v});
    });
    Query between{{0}, {n - 1}, {}, {}};
    for (const std::string algorithm : {"grow", "store", "lazy", "mirror-prox"}) {
      const bool is_matcher =
          !stream_table({}).info(algorithm).answers.contains(Problem::global_cut);
      if (is_matcher && n > 100) continue;
      const Query query = is_matcher || trial % 4 == 3 ? between : Query();
      const Conversation run = play_in_process(
          Graph(n, shares[0]), Graph(n, shares[1]),
          agreement_for(graph, {{"protocol", "stream"}, {"algorithm", algorithm}}, query, trial));
      CAPTURE(trial, algorithm);
      REQUIRE(fault_in(run.outcome.answer, graph, query,
                       connectivity(solve(graph, query), query, n)) == kNoFault);
      const StreamCosts& costs = run.outcome.stream;
      REQUIRE(run.tally.total() <= 2 * costs.passes.size() * costs.peak_space_bits);
    }
  }
}

}  // namespace
}  // namespace menger::testing
