// The bounds on bits that hold for every graph.
#include <set>

#include "core/codes/graph_codes.hpp"
#include "core/split.hpp"

#include "protocols/exchanges/peer_oracle.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// Near twins everywhere, just far enough apart to make sketches dear.
Instance blurred(Instance instance) {
  instance.for_each_edge = [edges = instance.for_each_edge](const EdgeVisitor& visit) {
    edges([&](Vertex u, Vertex v) {
      if (edge_coin(1, u, v) > 0.05) visit(u, v);
    });
  };
  return instance;
}

/// A clique on the first vertices of a long cycle: many edges, and few that matter.
Instance cycle_through_clique(Vertex n, Vertex clique) {
  Instance instance = circulant(n, 2);
  instance.for_each_edge = [cycle = instance.for_each_edge, clique](const EdgeVisitor& visit) {
    cycle(visit);
    gnp(clique, 1, 1).for_each_edge(visit);
  };
  return instance;
}

TEST_CASE("send-all is within 1% and 4n bits of the entropy") {
  Random random(1, "send-all");
  for (int trial = 0; trial < 600; ++trial) {
    const Vertex n = 1 + random.below(trial % 4 == 0 ? 400 : trial % 4 == 1 ? 40 : 8);
    const Graph graph =
        (trial % 8 == 0 ? circulant(n, random.below(n) / 2 * 2) : gnp(n, random.unit(), trial))
            .graph();
    const Conversation run =
        run_protocol(graph, {{"protocol", "send-all"}}, {}, trial, kSplitNames[random.below(4)]);
    CAPTURE(trial, n);
    REQUIRE(run.tally.total() <=
            1.01 * log2_binomial(pair_count(n), run.outcome.fewer_edges.value()) + 4 * n);
  }
}

TEST_CASE("a certificate pays for the least degree and not for the edges") {
  const Graph graph = planted({400, 10, 3}, 1).graph();
  const Conversation run = run_protocol(graph, {{"protocol", "certificate"}});
  REQUIRE(run.outcome.answer.separation.value().cut.size() == 3);
  REQUIRE(run.tally.total() < 5 * 400 * 9);
}

TEST_CASE("auto never spends more than twice the better safe protocol plus the degrees") {
  std::set<std::string> switched_to;
  std::set<std::string> ran;
  const std::vector<Instance> instances{circulant(5, 2),
                                        circulant(4, 2),
                                        gnp(20, 0.5, 1),
                                        gnp(12, 0.5, 1),
                                        gnp(700, 0.5, 1),
                                        gnp(700, 0.02, 1),
                                        gnp(300, 0.97, 1),
                                        torus(20, 20),
                                        planted({560, 30, {}}, 1),
                                        planted({700, 60, {}}, 1),
                                        planted({700, 20, 5}, 1),
                                        circulant(600, 300),
                                        twins(280, 2, 140, 1),
                                        staircase(6, 60),
                                        geometric(700, 0.7, 1),
                                        blurred(twins(20, 35, 10, 1)),
                                        cycle_through_clique(700, 150)};
  for (const Instance& instance : instances) {
    const Graph graph = instance.graph();
    std::vector<Query> queries{{}, {{}, {}, 0, {}}};
    if (instance.ends) queries.push_back({{instance.ends->u}, {instance.ends->v}, {}, {}});
    for (const Query& query : queries) {
      for (const std::string_view split : kSplitNames) {
        const auto run = [&](const char* protocol) {
          return run_protocol(graph, {{"protocol", protocol}}, query, 1, split);
        };
        const Conversation chosen = run("auto");
        const Conversation all = run("send-all");
        CAPTURE(instance.vertices, split, chosen.outcome.protocol);
        REQUIRE(fault_in(chosen.outcome.answer, graph, query,
                         connectivity(all.outcome.answer, query, instance.vertices)) == kNoFault);
        // With no edges to send, the cut is all the cost, and equally small cuts differ in theirs.
        const bool only_announces = split == "alice" && query.between_sets();
        REQUIRE(chosen.tally.total() <=
                2 * std::min(all.tally.total(), run("certificate").tally.total()) +
                    bits_in(chosen, only_announces ? "cut" : "degrees"));
        ran.insert(chosen.outcome.protocol);
        if (chosen.outcome.answer.error_bound == 0 && bits_in(chosen, "rows") > 0)
          switched_to.insert(chosen.outcome.protocol);
      }
    }
  }
  REQUIRE(ran == std::set<std::string>{"adaptive", "certificate", "lazy", "send-all", "spectral"});
  REQUIRE_FALSE(switched_to.empty());
}

TEST_CASE("auto keeps within twice where the edges cost far less than their number suggests") {
  const auto check = [](const Graph& whole, const std::function<bool(Vertex, Vertex)>& gives_alice,
                        const Query& query) {
    const std::array shares = split_graph(whole, gives_alice);
    const auto run = [&](const char* protocol) {
      return play_in_process(
          shares[0], shares[1],
          agreement_for(whole, {{"protocol", protocol}, {"disjoint", "yes"}}, query, 1));
    };
    const Conversation chosen = run("auto");
    REQUIRE(chosen.tally.total() <=
            2 * std::min(run("send-all").tally.total(), run("certificate").tally.total()) +
                bits_in(chosen, "degrees"));
  };
  std::vector<Edge> hubs;
  for (Vertex u = 0; u < 100; ++u) {
    for (Vertex v = u + 1; v < 500; ++v) hubs.push_back({u, v});
  }
  for (const Vertex degree : {300U, 340U, 400U}) {
    check(blurred(circulant(500, degree)).graph().with_edges(hubs),
          [](Vertex u, Vertex) { return u >= 100; }, {});
  }
  check(circulant(4000, 2).graph(), [](Vertex u, Vertex) { return u % 25 != 0; },
        {{0}, {1}, {}, {}});
}

TEST_CASE("auto uses sketches only on the promise and hints at it") {
  const Graph graph = gnp(1000, 0.5, 1).graph();
  const auto [alice, bob] = split_graph(graph, "random", 1);
  const Conversation wary = play_in_process(alice, bob, agreement_for(graph, {}, {}, 1));
  REQUIRE(wary.outcome.protocol == "send-all");
  REQUIRE_THAT(wary.outcome.notes.at(0), Contains("--disjoint"));
  REQUIRE(2 * run_protocol(graph, {}).tally.total() < wary.tally.total());
}

TEST_CASE("s-t protocols stay within 4 n log squared n bits on long augmenting paths") {
  for (const auto& [protocol, instance] : {std::pair("lazy", staircase(3, 400)),
                                           {"lazy", circulant(1000, 300)},
                                           {"cutting-plane", staircase(3, 20)}}) {
    for (const std::string_view split : kSplitNames) {
      const Query query{{instance.ends.value().u}, {instance.ends.value().v}, {}, {}};
      REQUIRE(
          run_protocol(instance.graph(), {{"protocol", protocol}}, query, 1, split).tally.total() <=
          4 * n_log_squared(instance.vertices));
    }
  }
}

TEST_CASE("a streaming algorithm as a protocol costs at most 2 passes space") {
  const Instance instance = planted({300, 12, {}}, 1);
  const Graph graph = shuffled(instance, 1);
  for (const std::string algorithm : {"sketch", "adaptive", "certificate"}) {
    const Conversation run =
        run_protocol(graph, {{"protocol", "stream"}, {"algorithm", algorithm}});
    const StreamCosts& costs = run.outcome.stream;
    REQUIRE(fault_in(run.outcome.answer, graph, {}, instance.connectivity()) == kNoFault);
    REQUIRE(run.tally.messages == 2 * costs.passes.size());
    REQUIRE(run.tally.total() <= 2 * costs.passes.size() * costs.peak_space_bits);
    // The state is real: it is no small fraction of the space.
    REQUIRE(run.tally.total() > costs.peak_space_bits / 2);
  }
}

}  // namespace
}  // namespace menger::testing
