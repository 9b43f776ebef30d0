#include "parallel/simulate.hpp"
#include "tests/parallel/small_sets.hpp"

using namespace menger;
using namespace menger::parallel;
using namespace menger::testing;

namespace {

constexpr std::array kMethods{"reduction", "embedding", "even", "auto", "grow", "sinks"};

std::optional<Vertex> solved_size(const Graph& graph, Query query = {}) {
  query.at_least.reset();
  const std::optional<Separation> separation = solve(graph, query).separation;
  if (!separation) return std::nullopt;
  return static_cast<Vertex>(separation->cut.size());
}

Result checked_run(const Graph& graph, const Query& query, std::string_view method,
                   const Settings& settings, std::optional<Vertex> expected) {
  INFO(method << " with seed " << settings.seed << " on " << graph.vertex_count() << " vertices");
  Result result = simulate(graph, query, method, settings);
  REQUIRE(fault_in(result.answer, graph, query, expected) == kNoFault);
  REQUIRE(result.answer.error_bound <= settings.error);
  if (method != "auto" && method != "grow") REQUIRE(result.depth.batches <= 2);
  return result;
}

/// A band in which two passages are two vertices narrower, with `side` vertices between them.
Graph narrowed_ring(Vertex n, Vertex reach, Vertex side, std::uint64_t seed) {
  Vec<Edge> edges = circulant(n, 2 * reach + 4).graph().edges();
  const Vec<Vertex> labels = shuffled_labels(n, seed);
  std::erase_if(edges, [&](Edge edge) {
    const auto is_in_side = [&](Vertex v) { return v >= reach && v < reach + side; };
    return (is_in_side(edge.u) || is_in_side(edge.v)) && edge.v >= 2 * reach + side;
  });
  for (Edge& edge : edges) edge = {labels[edge.u], labels[edge.v]};
  return Graph(n, edges);
}

}  // namespace

TEST_CASE("every parallel method answers every question on all small graphs") {
  Random random(1, "small");
  for (const Graph& graph : all_graphs(1, 6)) {
    for (const Query& query : {Query(), random_query(graph.vertex_count(), random)}) {
      Query unbounded = query;
      unbounded.at_least.reset();
      for (const char* method : kMethods) {
        checked_run(graph, query, method, {.seed = random.next()}, brute_force(graph, unbounded));
      }
    }
  }
}

TEST_CASE("every parallel method agrees with the solver where the cut is below the least degree") {
  Random random(2, "agreement");
  for (int i = 0; i < 150; ++i) {
    const Graph graph = graph_with_small_cut(10 + random.below(50), random);
    const Query query = random_query(graph.vertex_count(), random);
    const std::optional<Vertex> expected = solved_size(graph, query);
    for (const char* method : kMethods) {
      checked_run(graph, query, method, {.seed = random.next()}, expected);
    }
    const TrialKinds kind = i % 2 == 0 ? TrialKinds::sources : TrialKinds::isolating;
    checked_run(graph, query, "reduction", {.seed = random.next(), .trials = kind}, expected);
    checked_run(graph, query, "embedding", {.seed = random.next(), .prime = 101}, expected);
    if (i % 15 != 0) continue;
    const Settings printed{.seed = random.next(), .paper_constants = true};
    checked_run(graph, query, i % 2 == 0 ? "reduction" : "embedding", printed, expected);
  }
}

TEST_CASE("auto needs no flow for cuts of up to two vertices") {
  for (const Vertex cut : {1U, 2U}) {
    // Two cliques that share the cut.
    Vec<Edge> edges = gnp(30, 1, 1).graph().edges();
    std::erase_if(edges, [&](Edge edge) { return edge.u < 10 && edge.v >= 10 + cut; });
    const Result result = checked_run(Graph(30, edges), {}, "auto", {}, cut);
    CHECK(result.work.flow_calls == 0);
    CHECK(result.answer.error_bound == 0);
  }
}

TEST_CASE("auto takes each of its ways, and little more work than the best other method") {
  const std::vector<std::pair<Graph, std::string>> cases{
      {shuffled(planted({400, 60, {}}, 1), 1), "reduction"},
      {narrowed_ring(2500, 12, 40, 1), "reduction"},
      {regular_with_cut(300, 40, 6, 1), "even"},
      {shuffled(gnp(300, 0.1, 1), 1), "even"}};
  for (const auto& [graph, expected] : cases) {
    CAPTURE(graph.vertex_count(), graph.edge_count());
    const std::optional<Vertex> size = solved_size(graph);
    const Result ours = checked_run(graph, {}, "auto", {.seed = 1, .error = 1e-3}, size);
    CHECK(ours.algorithm == expected);
    for (const char* other : {"reduction", "even", "grow", "sinks"}) {
      const Result theirs = checked_run(graph, {}, other, {.seed = 1, .error = 1e-3}, size);
      CHECK(ours.work.total() <= 1.3 * theirs.work.total());
    }
  }
}

TEST_CASE("work counts the distances, and sinks states its chance of a miss") {
  // Each of the 2,000 edges is measured by reading the 20 neighbours of one end.
  const Graph ring = circulant(200, 20).graph();
  const Work work = simulate(ring, {}, "reduction", {}).work;
  CHECK(work.edges_read[static_cast<std::size_t>(Step::distances)] >= 2000 * 20);
  CHECK(work.total() > work.flow_edges + 2000 * 20);
  const Result sinks = simulate(ring, {}, "sinks", {.error = 0.01});
  CHECK(sinks.answer.error_bound == Approx(19.0 / 200 * 18 / 199));
  CHECK(sinks.work.flow_calls == 2 * (200 - 21));
}

TEST_CASE("each kind of trial alone finds a planted side of any size") {
  std::vector<Graph> graphs;
  for (const Vertex side : {2U, 5U, 20U, 70U}) {
    graphs.push_back(regular_with_cut(160, side, 15, side));
    graphs.push_back(shuffled(planted({160, side, {}}, side), side));
  }
  graphs.push_back(shuffled(twins(40, 4, 6, 1), 1));
  graphs.push_back(narrowed_ring(300, 10, 40, 1));
  for (const Graph& graph : graphs) {
    const std::optional<Vertex> expected = solved_size(graph);
    REQUIRE(expected < least_degree(graph));
    REQUIRE(expected > 1);
    for (const TrialKinds kind : {TrialKinds::sources, TrialKinds::isolating}) {
      const Settings settings{.seed = 3, .error = 1e-3, .trials = kind, .reports_clusters = true};
      for (const auto& measured :
           checked_run(graph, {}, "reduction", settings, expected).survey.clusters) {
        const TrialPlan& plan = measured.cluster.plan;
        REQUIRE((kind == TrialKinds::sources ? plan.isolating_count() : plan.sources) == 0);
      }
    }
    checked_run(graph, {}, "embedding", {.seed = 3, .error = 1e-3}, expected);
  }
}

TEST_CASE("the reduction and Even's algorithm agree with the solver on sparse graphs") {
  Random random(4, "sparse");
  for (const Graph& graph : {narrowed_ring(2200, 6, 300, 2), narrowed_ring(800, 1, 30, 5)}) {
    REQUIRE(!suits_bit_rows(graph.vertex_count(), graph.edge_count()));
    const Vertex n = graph.vertex_count();
    REQUIRE(solved_size(graph) < least_degree(graph));
    for (const Query& query :
         {Query(), Query{{}, {}, random.below(n), {}}, Query{{1}, {n - 1}, {}, {}}}) {
      for (const std::string_view method : {"reduction", "even"}) {
        checked_run(graph, query, method, {.seed = 4, .error = 1e-3}, solved_size(graph, query));
      }
    }
  }
}

TEST_CASE("neither the answer nor a count depends on the threads") {
  for (const Graph& graph : {narrowed_ring(200, 12, 30, 3), shuffled(twins(30, 5, 14, 2), 2),
                             narrowed_ring(1100, 2, 100, 6)}) {
    for (const char* method : kMethods) {
      const Result alone = simulate(graph, {}, method, {.seed = 5, .error = 1e-2});
      const Result shared = simulate(graph, {}, method, {.seed = 5, .error = 1e-2, .threads = 4});
      CHECK(alone.answer.separation == shared.answer.separation);
      CHECK(alone.work == shared.work);
      CHECK(alone.depth == shared.depth);
      CHECK(alone.work.flow_edges + alone.work.field_operations > graph.edge_count());
    }
  }
}

TEST_CASE("the observed error at a tenth is within the bound") {
  constexpr int kRuns = 200;
  const Graph graph = regular_with_cut(70, 17, 5, 7);
  const std::optional<Vertex> expected = solved_size(graph);
  REQUIRE(expected == 5);
  for (const auto& [method, kind] : {std::pair{"reduction", TrialKinds::sources},
                                     {"reduction", TrialKinds::isolating},
                                     {"embedding", TrialKinds::both}}) {
    const auto misses_at = [&, method = method, kind = kind](double error) {
      int misses = 0;
      for (std::uint64_t seed = 0; seed < kRuns; ++seed) {
        const Answer answer =
            simulate(graph, {}, method, {.seed = seed, .error = error, .trials = kind}).answer;
        const auto size = static_cast<Vertex>(answer.separation.value().cut.size());
        // A cut that is not minimum is still real.
        REQUIRE(fault_in(answer, graph, {}, size) == kNoFault);
        misses += size != expected ? 1 : 0;
      }
      return misses;
    };
    CHECK(misses_at(0.1) <= kRuns / 10);
    // The trials are what finds this cut.
    CHECK(misses_at(0.9) > 0);
  }
}

TEST_CASE("a plan meets its bound at every size of side") {
  Random random(6, "plans");
  for (int i = 0; i < 300; ++i) {
    const Vertex n = 20 + random.below(3000);
    const Vertex k = 2 + random.below(i % 2 == 0 ? 10 : n / 2);
    const ClusterShape shape{n, k, n - random.below(n - 2), random.chance(0.5)};
    const Vertex most = 2 + random.below(std::min(shape.size, largest_smaller_side(n, k)) - 1);
    const SideSizes sides{2 + random.below(most - 1), most};
    const double error = std::pow(10, -1 - 8 * random.unit());
    TrialCosts costs{0, 0.01 + random.unit(), 1};
    if (i % 3 == 0) costs.source.reset();
    const TrialPlan plan = plan_trials(shape, sides, costs, error);
    REQUIRE(plan.miss_chance <= error);
    for (Vertex side = sides.least; side <= sides.most; side += 1 + side / 30) {
      if (!shape.needs_sink && plan.sources > shape.size - side) continue;
      const double far = std::max<double>(side, static_cast<double>(n) - side - k + 1);
      const double sink_is_far = shape.needs_sink ? far / (far + side - 2) : 1;
      double miss = std::pow(1 - sink_is_far * side / shape.size, plan.sources);
      for (const auto [rate, count] : plan.isolating) {
        const Vertex others = std::min(side + k - 1, shape.size) - 1;
        miss *= std::pow(1 - sink_is_far * side * rate * std::pow(1 - rate, others), count);
      }
      REQUIRE(miss <= plan.miss_chance * (1 + 1e-6));
    }
  }
}

TEST_CASE("Even's algorithm is one batch of its pairs and fans") {
  // 200 - 8 fans, and a flow for each of the up to 28 pairs that are not adjacent.
  const Graph graph = shuffled(regular(200, 8, 1), 1);
  const Result result = simulate(graph, {}, "even", {.seed = 1});
  CHECK(result.depth.batches == 1);
  CHECK(result.work.flow_calls > 192 + 20);
  CHECK(result.work.flow_calls <= 192 + 28);
  // The fan of the i-th vertex lacks the edges among the earlier ones: (i / n)² of all.
  CHECK(result.flow_volume(graph) == Approx(200 * 2.0 / 3 + 20).epsilon(0.1));
}

TEST_CASE("parallel methods refuse graphs past their limits") {
  const Graph large = circulant(kMostEmbeddedVertices + 1, 4).graph();
  CHECK_THROWS_AS(simulate(large, {}, "embedding", {}), LimitError);
  CHECK_THROWS_AS(simulate(large, {}, "reduction", {.paper_constants = true}), LimitError);
}

TEST_CASE("the reduction and the embedding give the published connectivities") {
  constexpr Vertex kMostVertices = 300;
  for (const PublishedGraph& published : published_graphs()) {
    if (published.vertices > kMostVertices) continue;
    read_graphs(published.path, {}, [&](const NamedGraph& read) {
      INFO(published.path);
      if (read.graph.vertex_count() > kMostVertices) return;
      for (const char* method : {"reduction", "embedding"}) {
        checked_run(read.graph, {}, method, {.seed = 8},
                    as_cut_size(published.connectivity, read.graph));
      }
    });
  }
}
