#include <cmath>
#include <set>

#include "streaming/absorb/block_forest.hpp"
#include "streaming/absorb/fan_flow.hpp"
#include "streaming/churn.hpp"
#include "streaming/store.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

/// A random hierarchy of degrees, as in a social network: the k-core of a Chung-Lu graph. It has
/// `pendants` cliques of k + 5 vertices more, of which the ith hangs on `cut` + i vertices.
Graph network_with_hubs(Vertex n, Vertex k, Vertex pendants, Vertex cut, std::uint64_t seed) {
  Random random(seed, "hubs");
  std::vector<Edge> edges;
  for (Vertex v = 1; v < n; ++v) {
    std::set<Vertex> earlier;
    while (earlier.size() < std::min(v, k)) {
      earlier.insert(static_cast<Vertex>(v * std::pow(random.unit(), 2.5)));
    }
    for (const Vertex u : earlier) edges.push_back({u, v});
  }
  Vertex next = n;
  for (Vertex i = 0; i < pendants; ++i, next += k + 5) {
    for (Vertex u = 0; u < k + 5; ++u) {
      for (Vertex v = 0; v < u; ++v) edges.push_back({next + u, next + v});
      if (u < cut + i) edges.push_back({next + u, n - 1 - u - 7 * i});
    }
  }
  const Vec<Vertex> labels = random.permutation(next);
  for (Edge& edge : edges) edge = {labels[edge.u], labels[edge.v]};
  return Graph(next, edges);
}

SimulationResult run_within(const Graph& graph, const std::string& algorithm, StreamLimits limits,
                            const Query& query = {}, double churn = 0, std::uint64_t seed = 1) {
  const std::vector<EdgeUpdate> updates = with_churn(graph, churn, seed);
  const Vec<Edge> edges = graph.edges();
  const auto replay = [&](std::string_view, detail::Pass& pass) {
    churn > 0 ? pass.feed_updates(updates) : pass.feed(edges);
  };
  MeteredStream stream(graph.vertex_count(), replay, limits, churn > 0);
  StreamResult result =
      stream_table({})[algorithm]({stream, query, seed, 1e-6, true}, {{}, std::nullopt, &stream});
  return {std::move(result), stream.costs()};
}

std::optional<Vertex> solved_cut_size(const Graph& graph, Query query) {
  query.at_least.reset();
  const Answer answer = solve(graph, query);
  if (!answer.separation) return std::nullopt;
  return static_cast<Vertex>(answer.separation->cut.size());
}

Query global_or_sink_query(Vertex n, Random& random) {
  Query query;
  if (random.chance(0.4)) query.sink = random.below(n);
  if (random.chance(0.3)) query.at_least = random.below(9);
  return query;
}

TEST_CASE("absorb agrees with brute force on small graphs with and without deletions") {
  Random random(1, "absorb");
  for (const Graph& graph : all_graphs(1, 7)) {
    const Query query = global_or_sink_query(graph.vertex_count(), random);
    for (const double churn : {0, 2}) {
      const SimulationResult run = run_within(graph, "absorb", {}, query, churn, random.next());
      REQUIRE(fault_in(run.result.answer, graph, query, brute_force(graph, query)) == kNoFault);
    }
  }
}

TEST_CASE("absorb finds cuts under the least degree whatever its buffer holds") {
  Random random(2, "absorb's buffers");
  unsigned by_absorbing = 0;
  constexpr unsigned kTrials = 120;
  for (unsigned trial = 0; trial < kTrials; ++trial) {
    const Vertex k = 4 + random.below(9);
    const Graph graph = trial % 3 == 0   ? graph_with_small_cut(40 + random.below(120), random)
                        : trial % 3 == 1 ? network_with_hubs(300, k, 3, random.below(k), trial)
                                         : shuffled(geometric(200, 0.2, trial), trial);
    const Query query = global_or_sink_query(graph.vertex_count(), random);
    const SimulationResult run = run_within(graph, "absorb", {}, query, trial % 2, trial);
    CAPTURE(trial);
    REQUIRE(fault_in(run.result.answer, graph, query, solved_cut_size(graph, query)) == kNoFault);
    if (!run.costs.passes.empty() && run.costs.passes.back().purpose == "absorb") ++by_absorbing;
  }
  REQUIRE(by_absorbing > kTrials / 3);
}

TEST_CASE("absorb holds a small part of a network with hubs") {
  for (const Vertex cut : {3U, 14U, 20U}) {
    const Graph graph = network_with_hubs(2000, 20, 2, cut, cut);
    const std::uint64_t list = 2 * graph.edge_count() * 11;
    const SimulationResult run = run_within(graph, "auto", {});
    CAPTURE(cut);
    REQUIRE(fault_in(run.result.answer, graph, {}, cut) == kNoFault);
    REQUIRE(run.result.algorithm == "absorb");
    REQUIRE(run.result.answer.error_bound == 0);
    REQUIRE(run.costs.peak_space_bits <= 64 * graph.vertex_count() + list / 10);
    REQUIRE(run.costs.passes.size() <= 24);

    const SimulationResult churned = run_within(graph, "absorb", {}, {}, 1);
    REQUIRE(fault_in(churned.result.answer, graph, {}, cut) == kNoFault);
    REQUIRE(churned.costs.peak_space_bits <= 3 * run.costs.peak_space_bits);
    REQUIRE(churned.result.answer.error_bound > 0);
    // Only the final graph decides what is held.
    REQUIRE(run_within(graph, "absorb", {}, {}, 2).costs.peak_space_bits ==
            churned.costs.peak_space_bits);
  }
}

TEST_CASE("space and passes are traded against each other within either limit") {
  const Graph graph = network_with_hubs(2000, 20, 1, 9, 1);
  const Vertex n = graph.vertex_count();
  std::vector<std::size_t> passes;
  for (const std::uint64_t bits : {60U, 120U, 300U, 700U}) {
    const SimulationResult run = run_within(graph, "absorb", {bits * n});
    REQUIRE(fault_in(run.result.answer, graph, {}, 9) == kNoFault);
    passes.push_back(run.costs.passes.size());
  }
  REQUIRE(std::ranges::is_sorted(passes, std::greater<>()));
  REQUIRE(passes.front() > passes.back());
  REQUIRE_THROWS_AS(run_within(graph, "absorb", {std::uint64_t{25} * n}), LimitError);

  for (const double churn : {0, 1}) {
    std::vector<std::uint64_t> spaces;
    for (const std::uint64_t most : {2U, 3U, 4U, 5U, 6U, 9U, 30U}) {
      const SimulationResult run =
          run_within(graph, "auto", {StreamLimits::kNone, most}, {}, churn);
      REQUIRE(fault_in(run.result.answer, graph, {}, 9) == kNoFault);
      spaces.push_back(run.costs.peak_space_bits);
    }
    REQUIRE(std::ranges::max(spaces) <= spaces.front() + spaces.front() / 20);
    REQUIRE(3 * spaces.back() < spaces.front());
  }
}

TEST_CASE("three passes find a small cut in less space than the graph takes") {
  for (const Vertex cut : {3U, 4U}) {
    // The second has no hubs, so no seed is tried.
    for (const Graph& graph : {network_with_hubs(1500, 30, 1, cut, cut),
                               shuffled(planted({1500, 700, cut, 0.12, 55}, cut), cut)}) {
      const SimulationResult three = run_within(graph, "auto", {StreamLimits::kNone, 3});
      CAPTURE(cut, graph.edge_count());
      REQUIRE(fault_in(three.result.answer, graph, {}, cut) == kNoFault);
      if (cut == 4) continue;
      REQUIRE(three.costs.passes.size() == 2);
      REQUIRE(static_cast<double>(three.costs.peak_space_bits) <
              0.8 * storing_space_bits(graph.vertex_count(), graph.edge_count()));
    }
  }
}

TEST_CASE("auto keeps to a limit on passes where absorbing does not pay") {
  const Graph dense = gnp(400, 0.5, 1).graph();
  for (const Query& query : {Query(), Query{{0}, {399}, {}, {}}}) {
    for (std::uint64_t most = 2; most < 10; ++most) {
      const SimulationResult run = run_within(dense, "auto", {StreamLimits::kNone, most}, query);
      REQUIRE(fault_in(run.result.answer, dense, query, solved_cut_size(dense, query)) == kNoFault);
    }
  }
}

TEST_CASE("the forest of blocks finds the cuts of 0 and 1 in any order") {
  Random random(3, "blocks");
  for (unsigned trial = 0; trial < 600; ++trial) {
    const Vertex n = 3 + random.below(trial % 2 == 0 ? 8 : 60);
    const Graph graph =
        gnp(n, std::min(1.0, (1 + 2 * random.unit()) * std::log(n) / n), trial).graph();
    Vec<Edge> edges = graph.edges();
    random.shuffle(edges);
    BlockForest forest(n, true, unmetered());
    for (const auto [u, v] : edges) forest.add(u, v);
    Query query;
    if (trial % 3 == 0) query.sink = random.below(n);
    const std::optional<Cut> cut = std::move(forest).smallest_cut(query.sink);
    const std::optional<Vertex> expected = solved_cut_size(graph, query);
    CAPTURE(trial);
    REQUIRE(cut.has_value() == (expected.value_or(2) < 2));
    if (cut) REQUIRE(fault_in(to_answer(cut), graph, query, expected) == kNoFault);
  }
}

TEST_CASE("auto finds a cut vertex in one pass and five numbers a vertex") {
  const Graph graph = network_with_hubs(1000, 10, 1, 1, 1);
  const SimulationResult run = run_within(graph, "auto", {});
  REQUIRE(fault_in(run.result.answer, graph, {}, 1) == kNoFault);
  REQUIRE(run.costs.passes.size() == 1);
  REQUIRE(run.costs.peak_space_bits <= 5 * 10 * graph.vertex_count());
}

TEST_CASE("a forest of blocks from a peer is refused or is safe to go on with") {
  Random random(4, "unsound forests");
  const Graph graph = gnp(40, 0.06, 1).graph();
  BlockForest sound(40, true, unmetered());
  graph.for_each_edge([&](Vertex u, Vertex v) { sound.add(u, v); });
  BitWriter out;
  sound.with_state([&](const auto&... parts) { (detail::save(out, parts), ...); });
  unsigned refused = 0;
  for (std::uint64_t bit = 0; bit <= out.bits().size; ++bit) {
    BitString bits = out.bits();
    if (bit < bits.size) bits.bytes[bit / 8] ^= static_cast<char>(1 << bit % 8);
    BlockForest forest(40, true, unmetered());
    BitReader in(bits);
    try {
      forest.with_state([&](auto&&... parts) { (detail::load(in, parts), ...); });
    } catch (const PeerError&) {
      REQUIRE(bit < bits.size);
      ++refused;
      continue;
    }
    for (Vertex v = 1; v < 40; ++v) forest.add(random.below(v), v);
    const std::optional<Cut> cut = std::move(forest).smallest_cut(std::nullopt);
    if (cut) REQUIRE(cut->size() == 1);
  }
  REQUIRE(refused > 100);
}

TEST_CASE("a fan has as many paths as its nearest cut has vertices") {
  Random random(5, "fans");
  for (unsigned trial = 0; trial < 200; ++trial) {
    constexpr Vertex kN = 30;
    const Graph graph = gnp(kN, 0.1 + 0.15 * random.unit(), trial).graph();
    PackedEdges edges(kN, graph.edge_count(), unmetered());
    graph.for_each_edge([&](Vertex u, Vertex v) { edges.add(u, v); });
    const PackedGraph packed(std::move(edges));
    VertexSet ends(kN, unmetered());
    Vec<Edge> with_apex = graph.edges();
    for (Vertex v = kN - 3 - trial % 6; v < kN; ++v) {
      ends.insert(v);
      with_apex.push_back({v, kN});
    }
    FanFlow flow(packed, kN - ends.size(), ends.size() + 1);
    for (Vertex source = 0; source < 4; ++source) {
      const Vertex paths = flow.count_paths(source, ends, ends.size() + 1);
      REQUIRE(paths == igraph_connectivity(Graph(kN + 1, with_apex), {{source}, {kN}, {}, {}}));
      REQUIRE(flow.nearest_cut().size() == paths);
      REQUIRE_FALSE(crossing_edge(graph, flow.nearest_cut()));
    }
  }
}

TEST_CASE("absorb runs as a protocol") {
  Random random(6, "absorb's protocol");
  for (unsigned trial = 0; trial < 9; ++trial) {
    const Graph graph = network_with_hubs(400, 8, 2, trial, trial);
    const Query query = global_or_sink_query(graph.vertex_count(), random);
    const Conversation run =
        run_protocol(graph, {{"protocol", "stream"}, {"algorithm", "absorb"}}, query, trial);
    REQUIRE(fault_in(run.outcome.answer, graph, query, solved_cut_size(graph, query)) == kNoFault);
    const StreamCosts& costs = run.outcome.stream;
    REQUIRE(run.tally.total() <= 2 * costs.passes.size() * costs.peak_space_bits);
  }
}

}  // namespace
}  // namespace menger::testing
