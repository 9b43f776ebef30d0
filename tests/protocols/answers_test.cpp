// Every protocol gives the right cut.
#include "core/split.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

const std::vector<std::string> kGlobalProtocols{"send-all", "certificate", "sketch", "adaptive",
                                                "lazy",     "spectral",    "auto",   "grow"};

TEST_CASE("protocols agree with brute force on all graphs of up to 7 vertices under every split") {
  std::uint64_t seed = 0;
  for (const Graph& graph : all_graphs(1, 7)) {
    const std::optional<Vertex> expected = brute_force(graph);
    for (const std::string& protocol : kGlobalProtocols) {
      for (const std::string_view split : kSplitNames) {
        CAPTURE(protocol, split, ++seed);
        const Conversation run = run_protocol(graph, {{"protocol", protocol}}, {}, seed, split);
        REQUIRE(fault_in(run.outcome.answer, graph, {}, expected) == kNoFault);
      }
    }
  }
}

TEST_CASE("protocols agree with brute force on every kind of query") {
  Random random(1, "queries");
  for (int trial = 0; trial < 1500; ++trial) {
    const Vertex n = 1 + random.below(14);
    const Graph graph = n > 8 && trial % 2 == 0 ? graph_with_small_cut(n, random)
                                                : gnp(n, random.unit(), trial).graph();
    const Query query = random_query(n, random);
    const std::optional<Vertex> expected = brute_force(graph, query);
    std::vector<std::string> protocols = kGlobalProtocols;
    protocols.emplace_back("stream");
    if (query.between_sets()) protocols.emplace_back("cutting-plane");
    for (const std::string& protocol : protocols) {
      CAPTURE(trial, protocol);
      const Conversation run =
          run_protocol(graph, {{"protocol", protocol}}, query, trial, kSplitNames[trial % 4]);
      REQUIRE(fault_in(run.outcome.answer, graph, query, expected) == kNoFault);
    }
  }
}

TEST_CASE("protocols agree with igraph where the connectivity is below the least degree") {
  Random random(2, "igraph");
  for (int trial = 0; trial < 60; ++trial) {
    const Graph graph = graph_with_small_cut(20 + random.below(35), random);
    const Vertex expected = igraph_connectivity(graph);
    REQUIRE(expected < least_degree(graph));
    for (const std::string& protocol : kGlobalProtocols) {
      CAPTURE(trial, protocol);
      const Conversation run =
          run_protocol(graph, {{"protocol", protocol}}, {}, trial, kSplitNames[trial % 4]);
      REQUIRE(fault_in(run.outcome.answer, graph, {}, expected) == kNoFault);
    }
  }
}

TEST_CASE("s-t protocols agree with igraph under every split") {
  Random random(3, "s-t");
  for (int trial = 0; trial < 24; ++trial) {
    const Instance stairs = staircase(3 + trial % 4, 6);
    const Graph graph = trial % 3 == 0   ? graph_with_small_cut(45, random)
                        : trial % 3 == 1 ? geometric(45, 0.35, trial).graph()
                                         : stairs.graph();
    Query query{{0}, {graph.vertex_count() - 1}, {}, {}};
    while (graph.has_edge(0, query.to[0])) --query.to[0];
    if (query.to[0] == 0) continue;
    for (const std::string protocol : {"lazy", "cutting-plane"}) {
      for (const std::string_view split : kSplitNames) {
        CAPTURE(trial, protocol, split);
        const Conversation run = run_protocol(graph, {{"protocol", protocol}}, query, trial, split);
        REQUIRE(fault_in(run.outcome.answer, graph, query, igraph_connectivity(graph, query)) ==
                kNoFault);
      }
    }
  }
}

TEST_CASE("protocols are right on the published DIMACS and SNAP graphs") {
  for (const PublishedGraph& published : published_graphs()) {
    if (published.format != "dimacs" && published.format != "snap" && published.format != "small")
      continue;
    const Graph graph = read_graph(published.path).graph;
    for (const std::string& protocol : kGlobalProtocols) {
      CAPTURE(published.path, protocol);
      const Conversation run = run_protocol(graph, {{"protocol", protocol}});
      REQUIRE(fault_in(run.outcome.answer, graph, {}, as_cut_size(published.connectivity, graph)) ==
              kNoFault);
    }
  }
}

TEST_CASE("an edge that both parties hold does no harm without the promise") {
  Random random(4, "overlap");
  for (int trial = 0; trial < 300; ++trial) {
    const Graph graph = trial % 2 == 0 ? graph_with_small_cut(13, random)
                                       : gnp(13, std::sqrt(random.unit()), trial).graph();
    const Query query = random_query(13, random);
    auto [alice, bob] = split_graph(graph, "random", trial);
    bob =
        bob.with_edges(split_graph(graph, trial % 3 == 0 ? "alice" : "random", ~trial)[0].edges());
    for (const std::string protocol : {"auto", "lazy", "certificate", "send-all", "stream"}) {
      CAPTURE(trial, protocol);
      const Conversation run =
          play_in_process(alice, bob, agreement_for(graph, {{"protocol", protocol}}, query, trial));
      REQUIRE(fault_in(run.outcome.answer, graph, query, brute_force(graph, query)) == kNoFault);
    }
  }
}

TEST_CASE("a broken promise that shows in a row is reported") {
  const Graph graph = gnp(60, 0.3, 1).graph();
  REQUIRE_THROWS_WITH(
      play_in_process(graph, graph, agreement_for(graph, {{"protocol", "sketch"}}, {}, 1)),
      Contains("belongs to both parties"));
}

}  // namespace
}  // namespace menger::testing
