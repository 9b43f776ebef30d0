#include "families/bipartite.hpp"
#include "menger/union_find.hpp"
#include "search/matching/mirror_prox.hpp"
#include "streaming/matching/flow_forest.hpp"
#include "streaming/matching/matchers.hpp"
#include "tests/support/heap_watch.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

const std::vector<std::string> kMatchers{"lazy", "mirror-prox"};

SimulationResult run_matching(const Graph& graph, const std::string& algorithm, double epsilon,
                              std::string_view order = "random",
                              const SearchSettings& settings = {}) {
  Vec<Edge> edges = graph.edges();
  std::ranges::reverse(edges);
  const auto produce = [&](const GraphSink& sink) {
    sink.take_edges(edges);
    sink.take_graph({VertexNames(graph.vertex_count()), {}, Vec<Edge>(unmetered()), {}});
  };
  SimulationResult run;
  spool(produce, {std::string(order), settings.seed, true, 4096}, [&](SpooledGraph& spooled) {
    run = simulate(spooled, {algorithm, {}, settings, {}, {}, MatchingGoal{epsilon}});
  });
  REQUIRE(is_true_matching(graph, run.result.matching.value()));
  return run;
}

/// Sides of unequal size, with hubs on the left, so that many vertices stay free.
Graph lopsided(Vertex left, Vertex right, Random& random) {
  std::vector<Edge> edges(random.below(3 * (left + right)));
  for (Edge& edge : edges)
    edge = {random.below(1 + random.below(left)), left + random.below(right)};
  return Graph(left + right, edges);
}

TEST_CASE("matchings agree with igraph under every order") {
  Random random(1, "matchings");
  for (int trial = 0; trial < 60; ++trial) {
    const Vertex left = 6 * (1 + random.below(12));
    const std::array<Graph, 4> kinds{lopsided(left, 1 + random.below(90), random),
                                     random_bipartite(2 * left, 2.5 / left, trial).graph(),
                                     band(left, 1 + random.below(9)).graph(),
                                     split_staircase(3, left / 3).graph()};
    const Graph& plain = kinds[trial % 4];
    const Vertex largest = igraph_matching(plain, left);
    const Matching in_memory = largest_matching(plain);
    REQUIRE(is_true_matching(plain, in_memory));
    REQUIRE(in_memory.pairs.size() == largest);
    REQUIRE(in_memory.cover.size() == largest);
    const Vec<Vertex> labels = random.permutation(plain.vertex_count());
    Vec<Edge> edges = plain.edges();
    for (Edge& edge : edges) edge = {labels[edge.u], labels[edge.v]};
    const Graph graph(plain.vertex_count(), edges);
    for (const std::string& algorithm : kMatchers) {
      for (const std::string_view order : kOrderNames) {
        CAPTURE(trial, algorithm, order);
        const Matching exact =
            run_matching(graph, algorithm, 0, order, {random.next()}).result.matching.value();
        REQUIRE(exact.pairs.size() == largest);
        REQUIRE(exact.cover.size() == largest);
      }
      const Matching rough = run_matching(graph, algorithm, 0.1).result.matching.value();
      REQUIRE(rough.pairs.size() >= 0.9 * rough.cover.size());
      REQUIRE(rough.pairs.size() >= rough.fractional_size.value_or(0) - 1e-6);
    }
  }
}

TEST_CASE("a small graph gets a largest matching or else an edge of an odd cycle") {
  for (const Graph& graph : all_graphs(1, 6)) {
    const Vertex n = graph.vertex_count();
    const auto is_two_colouring = [](const Graph& part, unsigned colours) {
      return std::ranges::all_of(part.edges(), [&](Edge edge) {
        return (colours >> edge.u & 1) != (colours >> edge.v & 1);
      });
    };
    bool is_bipartite = false;
    for (unsigned colours = 0; colours < 1U << n; ++colours) {
      is_bipartite = is_bipartite || is_two_colouring(graph, colours);
    }
    for (const std::string& algorithm : kMatchers) {
      try {
        const Matching found = run_matching(graph, algorithm, 0).result.matching.value();
        REQUIRE(is_bipartite);
        REQUIRE(found.pairs.size() == found.cover.size());
      } catch (const NotBipartite& odd) {
        REQUIRE(graph.has_edge(odd.edge.u, odd.edge.v));
        // A path of an even length joins its ends.
        const std::function<bool(Vertex, unsigned)> leads_back = [&](Vertex v, unsigned used) {
          if (v == odd.edge.v) return std::popcount(used) % 2 == 0;
          return std::ranges::any_of(graph.neighbours(v), [&](Vertex w) {
            return (used >> w & 1) == 0 && leads_back(w, used | 1U << v);
          });
        };
        REQUIRE(leads_back(odd.edge.u, 0));
      }
    }
  }
}

TEST_CASE("the matchers find s-t cuts through Definition 10.1") {
  Random random(2, "definition 10.1");
  for (int trial = 0; trial < 150; ++trial) {
    const Graph graph = trial % 2 == 0 ? gnp(12, 0.1 + 0.5 * random.unit(), trial).graph()
                                       : graph_with_small_cut(40, random);
    const Vertex n = graph.vertex_count();
    Query query;
    while (!query.between_sets()) query = random_query(n, random);
    const Query unbounded{query.from, query.to, {}, {}};
    const std::optional<Vertex> expected =
        n <= 16 ? brute_force(graph, unbounded)
                : connectivity(solve(graph, unbounded), unbounded, n);
    for (const std::string& algorithm : kMatchers) {
      CAPTURE(trial, algorithm);
      REQUIRE(fault_in(run_stream(graph, algorithm, query).result.answer, graph, query, expected) ==
              kNoFault);
    }
  }
}

TEST_CASE("the iteration alone closes the gap between its fractional bounds") {
  const Graph graph = band(20, 4).graph();
  const Vertex n = graph.vertex_count();
  const double maximal = 16;
  for (const ProxSteps steps : {kTunedProxSteps, paper_prox_steps(n, 0.5)}) {
    std::vector<ProxVertex> vertices(n);
    std::vector<ProxPoint> means(n);
    ProxScale scale;
    const std::uint64_t iterations = steps.inner_steps == 1 ? 400 : prox_iteration_limit(80, 0.1);
    for (std::uint64_t measurement = 0; measurement < 2 * steps.inner_steps * iterations;
         ++measurement) {
      std::vector<double> sums(n, 0);
      graph.for_each_edge([&](Vertex u, Vertex v) {
        const double weight = edge_weight(vertices[u].potential, vertices[v].potential, scale);
        sums[u] += weight;
        sums[v] += weight;
      });
      scale = rescale(scale, std::accumulate(sums.begin(), sums.end(), 0.0), maximal);
      for (Vertex v = 0; v < n; ++v) {
        const ProxPoint point =
            advance(vertices[v], sums[v] * scale.flow_per_weight, measurement, steps);
        if (!is_midpoint(measurement, steps)) continue;
        means[v].load += point.load / iterations;
        means[v].price += point.price / iterations;
      }
    }
    double lower = 0;
    double upper = 0;
    for (Vertex v = 0; v < n; ++v) {
      double least = 1;
      for (const Vertex w : graph.neighbours(v)) least = std::min(least, means[w].price);
      lower += matched_share(means[v].load);
      upper += cover_share(means[v].price, least);
    }
    CAPTURE(steps.inner_steps, lower, upper);
    REQUIRE(lower <= 20 + 1e-9);
    REQUIRE(upper >= 20 - 1e-9);
    REQUIRE(lower >= 0.9 * upper);
  }
}

TEST_CASE("mirror prox proves its epsilon without augmenting paths under both constants") {
  const Graph graph = shuffled(split_staircase(3, 12), 1);
  std::vector<std::size_t> passes;
  for (const bool paper : {false, true}) {
    const SimulationResult run =
        run_matching(graph, "mirror-prox", 0.05, "random", {.paper_constants = paper});
    REQUIRE(run.costs.passes.back().purpose == "loads and rounding");
    REQUIRE(run.result.matching.value().pairs.size() >= 35);
    passes.push_back(run.costs.passes.size());
  }
  REQUIRE(passes[0] < passes[1]);
}

TEST_CASE("lazy needs few passes where every path is forced") {
  REQUIRE(run_matching(shuffled(split_staircase(6, 166), 1), "lazy", 0).costs.passes.size() <= 30);
  REQUIRE(run_matching(shuffled(band(1000, 16), 1), "lazy", 0).costs.passes.size() <= 250);
}

TEST_CASE("augmenting paths alone finish any matching") {
  for (const Instance& instance : {band(60, 5), random_bipartite(200, 0.02, 1)}) {
    const Graph graph = shuffled(instance, 2);
    const Vertex n = graph.vertex_count();
    const Vec<Edge> edges = graph.edges();
    MeteredStream stream(n, [&](std::string_view, detail::Pass& pass) { pass.feed(edges); });
    BipartiteStream bipartite(stream);
    CoveredMatching found{Vec<Edge>(stream.memory()), ~VertexSet(n, stream.memory())};
    finish_by_augmenting(bipartite, 0, found);
    const Vec<Vertex> cover = found.cover.members();
    REQUIRE(is_true_matching(
        graph, {{found.pairs.begin(), found.pairs.end()}, {cover.begin(), cover.end()}}));
    REQUIRE(found.pairs.size() == cover.size());
  }
}

TEST_CASE("cancelling cycles leaves a forest with the same loads") {
  const Graph graph = random_bipartite(80, 0.4, 1).graph();
  const Vec<Edge> edges = graph.edges();
  MeteredStream stream(80, [&](std::string_view, detail::Pass& pass) { pass.feed(edges); });
  BipartiteStream bipartite(stream);
  FlowForest flows(bipartite);
  std::vector<double> loads(80, 0);
  Random random(3, "flows");
  for (int repeat = 0; repeat < 3; ++repeat) {
    bipartite.pass("flows", [&](Vertex u, Vertex v) {
      const double flow = random.below(1024) / 1024.0;
      flows.add(u, v, flow);
      loads[u] += flow;
      loads[v] += flow;
    });
  }
  UnionFind trees(80, unmetered());
  for (const FlowForest::Entry& edge : flows.forest()) {
    REQUIRE(graph.has_edge(edge.left, edge.right));
    REQUIRE(trees.unite(edge.left, edge.right));
    loads[edge.left] -= edge.flow();
    loads[edge.right] -= edge.flow();
  }
  REQUIRE(loads == std::vector<double>(80, 0));
}

TEST_CASE("the matchers take linear space and all of it through the meter") {
  const Graph graph = shuffled(band(1000, 100), 1);
  const Vec<Edge> edges = graph.edges();
  const StreamTable table = stream_table({});
  for (const auto& [algorithm, words] : {std::pair("lazy", 6), {"mirror-prox", 22}}) {
    MeteredStream stream(2000, [&](std::string_view, detail::Pass& pass) { pass.feed(edges); });
    const HeapWatch heap;
    table[algorithm]({stream, {}, 1, 1e-6, true}, {{}, MatchingGoal{0.02}});
    const auto actual = static_cast<double>(8 * heap.peak_bytes());
    const StreamCosts costs = stream.costs();
    CAPTURE(algorithm);
    // The simulator's record of each pass is on the heap too.
    const double records = 8.0 * 3 * sizeof(PassRecord) * costs.passes.size();
    REQUIRE(costs.peak_space_bits == Approx(actual).epsilon(0.01).margin(records));
    REQUIRE(actual <= 64.0 * words * 2000);
    REQUIRE(stream.memory().meter()->used_bits() == 0);
  }
}

}  // namespace
}  // namespace menger::testing
