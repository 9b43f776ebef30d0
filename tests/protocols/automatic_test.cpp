// What `auto` chooses, and what it does not request.
#include <cmath>

#include "core/codes/edge_floor.hpp"
#include "core/codes/graph_codes.hpp"
#include "core/split.hpp"
#include "formats/named_subgraph.hpp"
#include "protocols/choice/policy.hpp"
#include "protocols/methods/leader.hpp"
#include "tests/protocols/glued_blocks.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

double gain_of(const Conversation& run) {
  return log2_binomial(pair_count(run.agreement.names.size()), run.outcome.fewer_edges.value()) /
         static_cast<double>(run.tally.total());
}

TEST_CASE("auto takes the protocol that suits the graph") {
  Random random(1, "suits");
  const Conversation blocks = run_protocol(glued_blocks(12, 50, 2, random), {});
  REQUIRE(blocks.outcome.protocol == "lazy");
  REQUIRE(blocks.outcome.answer.error_bound == 0);
  REQUIRE(bits_in(blocks, "degrees") == 0);
  REQUIRE(gain_of(blocks) > 20);

  const Graph dense = gnp(700, 0.5, 1).graph();
  const Conversation expanding = run_protocol(dense, {});
  REQUIRE(expanding.outcome.protocol == "spectral");
  REQUIRE(expanding.outcome.answer.error_bound == 1e-6);
  REQUIRE(gain_of(expanding) > 15);
  REQUIRE(run_protocol(dense, {}, {}, 1, "halves").outcome.protocol == "adaptive");

  const Conversation mesh = run_protocol(shuffled(torus(40, 40), 1), {});
  REQUIRE(mesh.outcome.protocol == "send-all");
  REQUIRE(bits_in(mesh, "degrees") == 0);
  REQUIRE(gain_of(mesh) > 0.9);
}

TEST_CASE("auto is exact and within twice the safe choice with edges in both files") {
  Random random(2, "both files");
  for (int trial = 0; trial < 400; ++trial) {
    const Vertex n = 30 + random.below(120);
    const Graph graph = trial % 2 == 0 ? glued_blocks(n / 15, 15, random.below(4), random)
                                       : gnp(n, std::pow(random.unit(), 2), trial).graph();
    Query query = random_query(graph.vertex_count(), random);
    query.from.clear();
    query.to.clear();
    auto [alice, bob] = split_graph(graph, kSplitNames[trial % 3], trial);
    if (trial % 4 < 2) bob = bob.with_edges(split_graph(graph, "random", ~trial)[0].edges());
    const auto run = [&, &alice = alice, &bob = bob](const char* protocol) {
      return play_in_process(alice, bob,
                             agreement_for(graph, {{"protocol", protocol}}, query, trial));
    };
    const Conversation chosen = run("auto");
    Query unbounded = query;
    unbounded.at_least.reset();
    const std::optional<Separation> best = solve(graph, unbounded).separation;
    CAPTURE(trial, chosen.outcome.protocol);
    REQUIRE(fault_in(chosen.outcome.answer, graph, query,
                     best ? std::optional<Vertex>(best->cut.size()) : std::nullopt) == kNoFault);
    REQUIRE(chosen.outcome.answer.error_bound == 0);
    REQUIRE(chosen.tally.total() <=
            2 * std::min(run("send-all").tally.total(), run("certificate").tally.total()) +
                bits_in(chosen, "degrees"));
  }
}

TEST_CASE("auto refuses a step that is likely to be cheap but could break its guarantee") {
  const Graph graph = gnp(100, 0.5, 1).graph();
  std::vector<Verdict> verdicts;
  const auto lead = [&](const Leader& leader) {
    LazySearch lazy(leader.party, leader.oracle);
    AutoPolicy policy(leader.party, leader.settings.search, leader.oracle, lazy);
    // No protocol needs more bits than there are pairs.
    for (const std::uint64_t most_bits : {std::uint64_t{20}, pair_count(100)})
      verdicts.push_back(policy.judge({.level = 2, .likely_bits = 10, .most_bits = most_bits}));
    return search_certificate(leader.oracle, leader.open());
  };
  Extensions extensions;
  extensions.protocols["judged"] = [&](const Party& party) {
    Settings settings;
    settings.protocol = "certificate";
    return lead_or_follow(party, settings, lead, Vocabulary::extended).answer;
  };
  const auto [alice, bob] = split_graph(graph, "random", 1);
  play_in_process(alice, bob, agreement_for(graph, {{"protocol", "judged"}}, {}, 1), extensions);
  CHECK(verdicts == std::vector{Verdict::take, Verdict::take_less});
}

TEST_CASE("no edges cost less than the floor under their number") {
  constexpr Vertex kN = 80;
  const Vec<Edge> pairs = gnp(kN, 1, 1).graph().edges();
  for (std::size_t count = 0; count <= pairs.size(); count += 1 + count / 5) {
    // The first pairs leave no gaps, and the last ones none between the non-members.
    for (const auto edges : {std::span(pairs).first(count), std::span(pairs).last(count)}) {
      BitWriter out;
      put_edges(out, edges, kN);
      REQUIRE(least_edge_bits(count, count, kN) <= out.bits().size);
    }
  }
}

TEST_CASE("auto is right and exact on the cores of published networks") {
  for (const PublishedGraph& published : published_graphs()) {
    if (published.format != "snap" && published.format != "konect") continue;
    const Graph core = largest_core_component(read_graph(published.path), 10).graph;
    for (const std::string_view split : kSplitNames) {
      const Conversation run = run_protocol(core, {}, {}, 1, split);
      CAPTURE(published.path, split);
      REQUIRE(fault_in(run.outcome.answer, core, {},
                       connectivity(solve(core), {}, core.vertex_count())) == kNoFault);
      REQUIRE(run.outcome.answer.error_bound == 0);
    }
  }
}

}  // namespace
}  // namespace menger::testing
