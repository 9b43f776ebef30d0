#include "lowerbounds/or_and.hpp"
#include "tests/support/heap_watch.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

const std::vector<std::string> kAlgorithms{"sketch", "certificate", "adaptive",
                                           "auto",   "grow",        "store"};

TEST_CASE("streaming agrees with brute force on all graphs of up to 7 vertices") {
  Random random(1, "streams");
  for (const Graph& graph : all_graphs(1, 7)) {
    for (const Query& query : {Query(), random_query(graph.vertex_count(), random)}) {
      for (const std::string& algorithm : kAlgorithms) {
        const SearchSettings settings{random.next()};
        CAPTURE(algorithm, settings.seed);
        REQUIRE(fault_in(run_stream(graph, algorithm, query, settings).result.answer, graph, query,
                         brute_force(graph, query)) == kNoFault);
      }
    }
  }
}

TEST_CASE("streaming is right where the pool is a small sample") {
  Random random(2, "samples");
  for (const Instance& instance :
       {planted({900, 15, {}}, 1), planted({900, 250, {}}, 2), planted({1500, 300, 30, 0.05}, 3),
        to_instance(hard_or_and(22, true, 1)), circulant(900, 20), torus(30, 31),
        twins(300, 3, 20, 1)}) {
    const Graph graph = shuffled(instance, 1);
    for (const Query& query : {Query(), random_query(instance.vertices, random),
                               random_query(instance.vertices, random)}) {
      Query unbounded = query;
      unbounded.at_least.reset();
      const std::optional<Vertex> expected =
          connectivity(solve(graph, unbounded), unbounded, instance.vertices);
      for (const std::string algorithm : {"adaptive", "certificate", "grow"}) {
        CAPTURE(instance.vertices, algorithm);
        REQUIRE(fault_in(run_stream(graph, algorithm, query).result.answer, graph, query,
                         expected) == kNoFault);
      }
    }
  }
}

TEST_CASE("streaming is right on the published DIMACS and SNAP graphs") {
  for (const PublishedGraph& published : published_graphs()) {
    if (published.format != "dimacs" && published.format != "snap") continue;
    spool_graphs(published.path, {}, {}, [&](SpooledGraph& graph) {
      REQUIRE(graph.edges.size() == published.edges);
      for (const std::string& algorithm : kAlgorithms) {
        CAPTURE(published.path, algorithm);
        REQUIRE(simulate(graph, {algorithm}).result.answer.separation.value().cut.size() ==
                published.connectivity);
      }
    });
  }
}

TEST_CASE("a certificate takes two passes or one and space for the least degree only") {
  const Graph graph = planted({1000, 10, 3}, 1).graph();
  for (const std::string_view order : {"sorted", "random"}) {
    const SimulationResult exact = run_stream(graph, "certificate", {}, {}, order);
    REQUIRE(fault_in(exact.result.answer, graph, {}, 3) == kNoFault);
    REQUIRE(exact.costs.passes.size() == 2);
    REQUIRE(exact.costs.peak_space_bits < 64 * 8 * 4 * 1000);
    for (const Vertex bound : {3U, 4U}) {
      const Query query{{}, {}, {}, bound};
      const SimulationResult decided = run_stream(graph, "certificate", query, {}, order);
      REQUIRE(fault_in(decided.result.answer, graph, query, 3) == kNoFault);
      REQUIRE(decided.costs.passes.size() == 1);
    }
  }
}

TEST_CASE("the meter sees all that an algorithm takes from the heap") {
  // Dense and sparse, with and without a cut below the least degree.
  const std::vector<Graph> graphs{shuffled(to_instance(hard_or_and(24, true, 1)), 1),
                                  shuffled(planted({500, 20, {}}, 1), 1),
                                  shuffled(circulant(600, 8), 1), regular_with_cut(1000, 30, 5, 1)};
  const StreamTable table = stream_table({});
  for (const Graph& graph : graphs) {
    const Vec<Edge> edges = graph.edges();
    for (const std::string& algorithm : kAlgorithms) {
      MeteredStream stream(graph.vertex_count(),
                           [&](std::string_view, detail::Pass& pass) { pass.feed(edges); });
      const HeapWatch heap;
      table[algorithm]({stream, {}, 1, 1e-6, true}, {{}, std::nullopt});
      const auto actual = static_cast<double>(8 * heap.peak_bytes());
      const StreamCosts costs = stream.costs();
      CAPTURE(graph.vertex_count(), algorithm);
      // The simulator's record of each pass is on the heap too.
      const double records = 8.0 * 3 * sizeof(PassRecord) * costs.passes.size();
      CHECK(costs.peak_space_bits == Approx(actual).epsilon(0.02).margin(records));
      CHECK(stream.memory().meter()->used_bits() == 0);
    }
  }
}

}  // namespace
}  // namespace menger::testing
