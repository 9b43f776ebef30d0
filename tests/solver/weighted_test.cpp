#include <set>

#include "core/vertex_set.hpp"
#include "tests/solver/weighted_reference.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

using Kind = WeightedGraph::Kind;

/// Whether the cut consists of exactly what leaves its source side, and fits the query.
bool is_sound(const WeightedGraph& graph, const WeightedQuery& query, const WeightedCut& cut) {
  const Vertex n = graph.vertex_count();
  const VertexSet near = VertexSet::of(n, cut.source_side, unmetered());
  const VertexSet removed = VertexSet::of(n, cut.vertices, unmetered());
  const VertexSet far = ~(near | removed);
  Weight weight = 0;
  std::size_t crossing = 0;
  for (const auto& [tail, head, capacity] : arcs_of(graph)) {
    if (!near.contains(tail) || !far.contains(head)) continue;
    const Edge edge = graph.edges()[graph.find_edge(tail, head).value()];
    if (std::ranges::count(cut.edges, edge) != 1) return false;
    weight += capacity;
    ++crossing;
  }
  for (const Vertex v : cut.vertices) weight += graph.vertex_weight(v);
  return weight == cut.weight && crossing == cut.edges.size() && !near.empty() && !far.empty() &&
         (near & removed).empty() &&
         (query.remove == Removal::edges ? cut.vertices.empty() : cut.edges.empty()) &&
         std::ranges::all_of(query.from, [&](Vertex v) { return near.contains(v); }) &&
         std::ranges::all_of(query.to, [&](Vertex v) { return far.contains(v); }) &&
         (!query.sink || far.contains(*query.sink));
}

bool paths_prove(const WeightedGraph& graph, const WeightedQuery& query, Weight count) {
  const std::vector<std::vector<Vertex>> paths = disjoint_paths(graph, query);
  std::set<std::size_t> used;
  for (const std::vector<Vertex>& path : paths) {
    if (std::ranges::count(query.from, path.front()) == 0 ||
        std::ranges::count(query.to, path.back()) == 0 ||
        std::set(path.begin(), path.end()).size() != path.size()) {
      return false;
    }
    for (std::size_t i = 1; i < path.size(); ++i) {
      const std::optional<std::size_t> edge = graph.find_edge(path[i - 1], path[i]);
      if (!edge) return false;
      if (query.remove == Removal::vertices && i + 1 == path.size()) break;
      if (!used.insert(query.remove == Removal::edges ? *edge : path[i]).second) return false;
    }
  }
  return paths.size() == count;
}

/// The query, its paths, and the bounds on either side of the answer.
void require_lightest(const WeightedGraph& graph, WeightedQuery query,
                      std::optional<Weight> expected) {
  const std::optional<WeightedCut> cut = minimum_cut(graph, query);
  REQUIRE((cut ? std::optional(cut->weight) : std::nullopt) == expected);
  if (!cut) return;
  bool is_right = is_sound(graph, query, *cut);
  if (query.between_sets() && graph.vertex_weights().empty()) {
    is_right &= paths_prove(graph, query, cut->weight);
  }
  query.at_least = cut->weight;
  is_right &= !minimum_cut(graph, query);
  query.at_least = cut->weight + 1;
  const std::optional<WeightedCut> below = minimum_cut(graph, query);
  REQUIRE((is_right && below && below->weight == cut->weight && is_sound(graph, query, *below)));
}

void check_every_query(const WeightedGraph& graph, Random& random) {
  const Vertex n = graph.vertex_count();
  const Vec<Vertex> order = random.permutation(n);
  for (const Removal remove : {Removal::vertices, Removal::edges}) {
    std::vector<WeightedQuery> queries{{remove}, {.remove = remove, .sink = order[0]}};
    if (n >= 2) queries.push_back({remove, {order[0]}, {order[1]}});
    if (n >= 3)
      queries.push_back(
          {.remove = remove, .from = {order[1]}, .to = {order[2]}, .nearest_to_target = true});
    if (n >= 5) queries.push_back({remove, {order[0], order[2]}, {order[3], order[4]}});
    for (const WeightedQuery& query : queries) {
      require_lightest(graph, query, lightest_by_subsets(graph, query));
    }
  }
}

void check_with_and_without_weights(const WeightedGraph& graph, Random& random) {
  check_every_query(graph, random);
  check_every_query(with_random_weights(graph, random.chance(0.5) ? 4 : 1000, random), random);
}

WeightedGraph digraph_of(Vertex n, const std::function<bool()>& has_next_arc) {
  std::vector<Edge> arcs;
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = 0; v < n; ++v) {
      if (u != v && has_next_arc()) arcs.push_back({u, v});
    }
  }
  return {n, arcs, Kind::directed};
}

TEST_CASE("weighted: every graph of up to 7 vertices agrees with brute force") {
  Random random(1, "test");
  for (const Graph& graph : all_graphs(1, 7)) {
    check_with_and_without_weights(WeightedGraph(graph), random);
  }
}

TEST_CASE("weighted: every digraph of up to 4 vertices, and random ones, agree with brute force") {
  Random random(2, "test");
  for (Vertex n = 1; n <= 4; ++n) {
    for (unsigned arcs = 0; arcs < 1U << n * (n - 1); ++arcs) {
      unsigned next = 0;
      check_with_and_without_weights(digraph_of(n, [&] { return (arcs >> next++ & 1) != 0; }),
                                     random);
    }
  }
  for (int round = 0; round < 600; ++round) {
    const double density = 0.25 + 0.7 * random.unit();
    check_with_and_without_weights(
        digraph_of(5 + random.below(5), [&] { return random.chance(density); }), random);
  }
}

TEST_CASE("weighted: larger graphs with a cut inside agree with a flow for every pair") {
  Random random(3, "test");
  int inner_cuts = 0;
  for (Vertex round = 0; round < 24; ++round) {
    const Kind kind = round % 2 == 0 ? Kind::directed : Kind::undirected;
    const Vertex n = 20 + random.below(12);
    WeightedGraph graph = clustered_graph(n, 2 + random.below(2), kind, random);
    if (round % 4 >= 2) graph = with_random_weights(graph, 100, random);
    for (const Removal remove : {Removal::vertices, Removal::edges}) {
      for (const WeightedQuery& query : {WeightedQuery{remove}, {.remove = remove, .sink = 0}}) {
        require_lightest(graph, query, lightest_by_flows(graph, query));
      }
      const WeightedCut cut = minimum_cut(graph, {remove}).value_or(WeightedCut());
      const std::size_t near = cut.source_side.size();
      inner_cuts += cut.weight > 0 && near > 1 && near + cut.vertices.size() + 1 < n ? 1 : 0;
    }
  }
  CHECK(inner_cuts >= 24);
}

TEST_CASE("weighted: a long ring is cut where it is narrow") {
  constexpr Vertex kSize = 3000;
  constexpr Vertex kReach = 4;
  std::vector<Edge> arcs;
  for (Vertex v = 0; v < kSize; ++v) {
    for (Vertex step = 1; step <= kReach; ++step) {
      // Only two arcs lead on past the middle, and arcs back keep the degrees up.
      const bool passes = v < kSize / 2 && v + step >= kSize / 2;
      if (!passes || step == 2) arcs.push_back({v, (v + step) % kSize});
      if (v >= step) arcs.push_back({v, v - step});
    }
  }
  const WeightedGraph ring(kSize, arcs, Kind::directed);
  for (const Removal remove : {Removal::vertices, Removal::edges}) {
    require_lightest(ring, {remove}, 2);
    require_lightest(ring, {remove, {10}, {kSize - 10}}, 2);
  }
}

TEST_CASE("weighted: without a cut the connectivity follows the convention") {
  const std::vector<Edge> triangle{{0, 1}, {1, 2}, {0, 2}};
  const auto weighing = [&](std::vector<Weight> weights) {
    return WeightedGraph(3, triangle, Kind::undirected, {}, std::move(weights));
  };
  CHECK(connectivity_without_cut(weighing({}), {}) == 2U);
  CHECK(connectivity_without_cut(weighing({5, 9, 2}), {}) == 7U);
  CHECK(connectivity_without_cut(weighing({5, 9, 2}), {.sink = 2}) == 14U);
  CHECK(connectivity_without_cut(weighing({5, kIrremovable, 2}), {}) == 7U);
  CHECK(!connectivity_without_cut(weighing({kIrremovable, kIrremovable, 2}), {}));
  CHECK(!connectivity_without_cut(weighing({}), {.from = {0}, .to = {1}}));
  CHECK(!connectivity_without_cut({3, {{0, 1}, {1, 2}}, Kind::undirected, {}, {1, kIrremovable, 1}},
                                  {}));
  CHECK(connectivity_without_cut({1, {}, Kind::directed}, {Removal::edges}) == 0U);
}

TEST_CASE("weighted: a graph merges its repeats and refuses what does not fit") {
  const WeightedGraph graph(3, {{2, 1}, {1, 1}, {1, 2}, {0, 1}}, Kind::undirected, {3, 9, 4, 0});
  REQUIRE(graph.edges().size() == 1);
  CHECK(graph.edge_weight(graph.find_edge(2, 1).value()) == 7);
  CHECK_THROWS_AS(WeightedGraph(2, {{0, 2}}, Kind::directed), InputError);
  CHECK_THROWS_AS(WeightedGraph(2, {{0, 1}}, Kind::directed, {1, 2}), InputError);
  CHECK_THROWS_AS(WeightedGraph(2, {{0, 1}}, Kind::directed, {kIrremovable}), LimitError);
  CHECK_THROWS_AS(minimum_cut(graph, {.sink = 3}), InputError);
  CHECK_THROWS_AS(disjoint_paths(graph, {Removal::edges, {1}, {2}}), InputError);

  constexpr Weight kHalf = Weight{1} << 61;
  const WeightedGraph heavy(4, {{0, 1}, {0, 2}, {1, 3}, {2, 3}}, Kind::undirected, {},
                            {kIrremovable, kHalf, kHalf, kIrremovable});
  require_lightest(heavy, {}, 2 * kHalf);
}

TEST_CASE("weighted: an exception from the progress callback ends every search") {
  std::vector<Edge> edges;
  constexpr Vertex kSize = 10'000;
  for (Vertex v = 0; v < kSize; ++v) edges.push_back({v, (v + 1) % kSize});
  const WeightedGraph cycle(kSize, edges, Kind::undirected, {}, std::vector<Weight>(kSize, 2));
  const WeightedGraph plain(kSize, edges, Kind::directed);
  const SolveOptions stop{.progress = [](auto, auto) { throw std::range_error("stop"); }};
  for (const Removal remove : {Removal::vertices, Removal::edges}) {
    CHECK_THROWS_AS(minimum_cut(cycle, {remove}, stop), std::range_error);
    CHECK_THROWS_AS(minimum_cut(cycle, {remove, {0}, {kSize / 2}}, stop), std::range_error);
    CHECK_THROWS_AS(disjoint_paths(plain, {remove, {0}, {kSize / 2}}, stop), std::range_error);
  }
  CHECK_THROWS_AS(minimum_edge_cuts(cycle, {}, 1, stop), std::range_error);
  CHECK_THROWS_AS(edge_component_hierarchy(Graph(kSize, edges), stop), std::range_error);
}

}  // namespace
}  // namespace menger::testing
