#include "congest/sketch/sketch.hpp"

#include "congest/answers.hpp"
#include "congest/methods.hpp"
#include "families/hubs.hpp"
#include "formats/named_subgraph.hpp"
#include "solver/blocks.hpp"
#include "solver/cut_pairs.hpp"
#include "tests/congest/networks.hpp"
#include "tests/support/testing.hpp"

namespace menger::congest::sketch {
namespace {

Run run_with_sketches(const Graph& graph, Simulation simulation, Goal goal) {
  simulation.goal = goal;
  simulation.wants_list = true;
  return simulate(graph, simulation, congest_table({})["sketch"], {});
}

/// Returns the number of pairs.
std::size_t check_against_removal(const Graph& graph, const Simulation& simulation) {
  REQUIRE(cut_vertices_of(run_with_sketches(graph, simulation, Goal::cut_vertices)) ==
          testing::cut_vertices_by_removal(graph));
  const std::vector<Edge> pairs = testing::cut_pairs_by_removal(graph);
  REQUIRE(pairs_of(run_with_sketches(graph, simulation, Goal::cut_pairs)) == pairs);
  return pairs.size();
}

using MatesByVertex = std::vector<Mates>;
using PairClass = std::vector<Vertex> Mates::*;

Task<> keep_mates(Node& node, MatesByVertex& found) {
  const Tree tree = co_await build_tree(node);
  const Mates mates = co_await find_mates(node, tree);
  found[node.id()] = mates;
}

std::vector<Edge> pairs_in(const MatesByVertex& found, std::initializer_list<PairClass> classes) {
  std::vector<Edge> pairs;
  for (Vertex v = 0; v < found.size(); ++v) {
    for (const PairClass kind : classes) {
      for (const Vertex mate : found[v].*kind) {
        pairs.push_back({std::min(v, mate), std::max(v, mate)});
      }
    }
  }
  std::ranges::sort(pairs, {}, [](Edge pair) { return edge_key(pair.u, pair.v); });
  return pairs;
}

/// From the root 0. The seed fixes the exits, and so the classes. Together they must be all pairs.
MatesByVertex classify(const Graph& graph, std::uint64_t seed) {
  Simulation simulation;
  simulation.goal = Goal::cut_pairs;
  simulation.root = 0;
  simulation.seed = seed;
  MatesByVertex found(graph.vertex_count());
  simulate(graph, simulation, [&](Node& node) { return keep_mates(node, found); });
  REQUIRE(pairs_in(found, {&Mates::dependent, &Mates::light, &Mates::mutual, &Mates::non_mutual}) ==
          testing::cut_pairs_by_removal(graph));
  return found;
}

/// The families below turn on whether these two form a cut.
constexpr Vertex kX = 1;
constexpr Vertex kY = 2;

bool has_xy(const MatesByVertex& found, PairClass kind) {
  return std::ranges::count(pairs_in(found, {kind}), Edge{kX, kY}) == 1;
}

struct Drawing {
  std::vector<Edge> edges;
  Vertex n = 3;

  /// Returns the end of a new path.
  Vertex hang(Vertex from, Vertex length = 1) {
    for (; length > 0; --length) {
      edges.push_back({from, n});
      from = n++;
    }
    return from;
  }
  void join(Vertex u, Vertex v) { edges.push_back({u, v}); }
  /// A way from v to the root around x and y, so long that the tree above v stays as it is.
  void leak(Vertex v) { join(hang(0, 6), v); }
  Graph graph() const { return Graph(n, edges); }
};

/// A path whose vertices hang in turn from x and y. They are siblings, or x is below y.
Graph zigzag(Vertex length, bool is_dependent, bool has_leak) {
  Drawing drawing{{{0, kY}, {is_dependent ? kY : 0, kX}}};
  if (is_dependent) drawing.join(drawing.hang(0, 2), kX);
  Vertex last = drawing.hang(kX);
  for (Vertex i = 1; i < length; ++i) {
    const Vertex next = i % 2 == 0 ? drawing.hang(kX) : drawing.hang(kY, is_dependent ? 2 : 1);
    drawing.join(std::exchange(last, next), next);
  }
  if (has_leak) drawing.leak(last);
  return drawing.graph();
}

/// A zigzag that holds neither heavy child: those lead back to the root.
Graph light_zigzag(Vertex length) {
  const Graph plain = zigzag(length, false, false);
  Drawing drawing{{}, plain.vertex_count()};
  plain.for_each_edge([&](Vertex u, Vertex v) { drawing.join(u, v); });
  for (const Vertex hub : {kX, kY}) drawing.leak(drawing.hang(hub, 2));
  return drawing.graph();
}

/// x has the children a and a', and y has b and b'. Both a' and b' are joined to a and b, which
/// have `width` matched children each.
Graph matched_brooms(Vertex width, bool has_leak) {
  Drawing drawing{{{0, kX}, {0, kY}}};
  const Vertex a = drawing.hang(kX);
  const Vertex b = drawing.hang(kY);
  for (const Vertex light : {drawing.hang(kX), drawing.hang(kY)}) {
    drawing.join(light, a);
    drawing.join(light, b);
  }
  for (Vertex i = 0; i < width; ++i) {
    const Vertex left = drawing.hang(a);
    drawing.join(left, drawing.hang(b));
  }
  if (has_leak) drawing.leak(drawing.n - 1);
  return drawing.graph();
}

/// The heavy subtrees of x and y are paths whose ends meet. Light children of x hang on to y's, and
/// have edges to y itself.
Graph heavy_paths(Vertex light_children, bool has_leak) {
  Drawing drawing{{{0, kX}, {0, kY}}};
  const Vertex below_y = drawing.hang(kY);
  const Vertex end = drawing.hang(below_y, 2);
  drawing.join(end, drawing.hang(kX, 3));
  for (Vertex i = 0; i < light_children; ++i) {
    const Vertex light = drawing.hang(kX);
    drawing.join(light, below_y);
    drawing.join(light, i == 0 ? kY : below_y + 1);
  }
  if (has_leak) drawing.leak(end);
  return drawing.graph();
}

Graph ring_of(Vertex n) {
  std::vector<Edge> edges;
  for (Vertex v = 0; v < n; ++v) edges.push_back({v, (v + 1) % n});
  return Graph(n, edges);
}

}  // namespace

TEST_CASE("sketch agrees with brute force on all connected graphs of up to 7 vertices") {
  Simulation simulation;
  for (const Graph& graph : testing::all_graphs(1, 7)) {
    if (!testing::is_network(graph)) continue;
    ++simulation.seed;
    CAPTURE(simulation.seed);
    simulation.root = static_cast<Vertex>(simulation.seed % graph.vertex_count());
    check_against_removal(graph, simulation);
  }
}

TEST_CASE("sketch agrees with brute force on graphs with many pairs at any bandwidth") {
  Random random(3, "sketched pairs");
  std::size_t pairs_met = 0;
  for (Vertex trial = 0; trial < 90; ++trial) {
    CAPTURE(trial);
    const auto [graph, root] = testing::network_with_pairs(trial % 3 == 0 ? 3 : 1, random);
    Simulation simulation;
    simulation.seed = trial;
    if (trial % 5 != 0) simulation.root = root;
    if (trial % 7 == 0) simulation.link_bits = trial % 3 == 0 ? 1 : 1 + random.below(1000);
    pairs_met += check_against_removal(graph, simulation);
    if (trial % 2 == 0) check_against_removal(testing::random_network(random), {});
  }
  CHECK(pairs_met > 2000);
}

TEST_CASE("sketch finds the pairs of a cycle in their classes") {
  const MatesByVertex found = classify(ring_of(11), 1);
  CHECK(pairs_in(found, {&Mates::dependent}).size() == 20);
  CHECK(pairs_in(found, {&Mates::light}).size() == 8);
  CHECK(pairs_in(found, {&Mates::mutual}).empty());
  CHECK(pairs_in(found, {&Mates::non_mutual}).size() == 16);
}

TEST_CASE("sketch finds the dependent or light pair of a zigzag unless it leaks") {
  for (const bool has_leak : {false, true}) {
    for (Vertex seed = 0; seed < 6; ++seed) {
      CAPTURE(has_leak, seed);
      const Vertex length = 6 + 5 * seed;
      CHECK(has_xy(classify(zigzag(length, true, has_leak), seed), &Mates::dependent) != has_leak);
      CHECK(has_xy(classify(zigzag(length, false, has_leak), seed), &Mates::light) != has_leak);
    }
  }
}

TEST_CASE("sketch finds the pair that cuts off a light part on both its sides") {
  for (Vertex seed = 0; seed < 6; ++seed) {
    CAPTURE(seed);
    CHECK(has_xy(classify(light_zigzag(2 + 5 * seed), seed), &Mates::light));
  }
}

TEST_CASE("sketch finds the mutual pair of two matched brooms unless they leak") {
  Vertex times_mutual = 0;
  for (Vertex seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    if (has_xy(classify(matched_brooms(8, false), seed), &Mates::mutual)) ++times_mutual;
    CHECK(!has_xy(classify(matched_brooms(8, true), seed), &Mates::mutual));
  }
  CHECK(times_mutual >= 6);
}

TEST_CASE("sketch cancels the edges of a heavy pair that is not mutual") {
  Vertex times_heavy = 0;
  for (Vertex seed = 0; seed < 16; ++seed) {
    CAPTURE(seed);
    if (has_xy(classify(heavy_paths(3, false), seed), &Mates::non_mutual)) ++times_heavy;
    CHECK(!has_xy(classify(heavy_paths(3, true), seed), &Mates::non_mutual));
  }
  CHECK(times_heavy >= 3);
}

TEST_CASE("sketch finds the pairs of 300 vertices") {
  for (const Instance& family : {preferential(300, 2, 1), wheels(300)}) {
    const Graph graph = testing::shuffled(family, 1);
    CHECK(pairs_of(run_with_sketches(graph, {}, Goal::cut_pairs)) == list_cut_pairs(graph));
  }
}

TEST_CASE("the rounds of sketch hardly grow with the degree") {
  const auto rounds = [](Vertex n, Goal goal) {
    return run_with_sketches(testing::shuffled(wheels(n), 1), {}, goal).costs.rounds;
  };
  CHECK(rounds(3200, Goal::cut_vertices) < 3 * rounds(100, Goal::cut_vertices));
  CHECK(rounds(800, Goal::cut_pairs) < 3 * rounds(100, Goal::cut_pairs));
}

TEST_CASE("a smaller error makes sketch send more") {
  const Graph graph = testing::shuffled(preferential(40, 2, 1), 1);
  for (const Goal goal : {Goal::cut_vertices, Goal::cut_pairs}) {
    std::uint64_t bits = 0;
    for (const double error : {0.1, 1e-6, 1e-20}) {
      Simulation simulation;
      simulation.error = error;
      const Run run = run_with_sketches(graph, simulation, goal);
      CHECK(error_bound_of(run) == error);
      CHECK(std::exchange(bits, run.costs.bits) < run.costs.bits);
      if (goal == Goal::cut_pairs) CHECK(pairs_of(run) == list_cut_pairs(graph));
    }
  }
}

TEST_CASE("sketch refuses what is past its limits") {
  CHECK_THROWS_WITH(run_with_sketches(ring_of(700), {}, Goal::cut_pairs),
                    testing::Contains("700 x 351"));
  // Before the first round.
  CHECK_THROWS_WITH(run_with_sketches(ring_of(100'001), {.max_rounds = 0}, Goal::cut_pairs),
                    testing::Contains("at most 100000 vertices"));
  Simulation simulation;
  simulation.error = 1e-60;
  CHECK_THROWS_AS(run_with_sketches(ring_of(5), simulation, Goal::cut_vertices), LimitError);
}

TEST_CASE("sketch agrees with the solver on the published networks") {
  constexpr std::uint64_t kMostEdgesForPairs = 3000;
  for (const testing::PublishedGraph& file : testing::published_graphs()) {
    bool is_first = true;
    read_graphs(file.path, {}, [&](const NamedGraph& read) {
      if (!std::exchange(is_first, false) || read.names.size() == 0) return;
      CAPTURE(file.path);
      const Graph graph = largest_core_component(read, 0).graph;
      REQUIRE(cut_vertices_of(run_with_sketches(graph, {}, Goal::cut_vertices)) ==
              blocks_of(graph).cut_vertices);
      if (graph.edge_count() > kMostEdgesForPairs) return;
      REQUIRE(pairs_of(run_with_sketches(graph, {}, Goal::cut_pairs)) == list_cut_pairs(graph));
    });
  }
}

}  // namespace menger::congest::sketch
