#include "parallel/clustering/algorithm1.hpp"
#include "parallel/clustering/cover.hpp"
#include "parallel/simulate.hpp"
#include "tests/parallel/small_sets.hpp"

using namespace menger;
using namespace menger::parallel;
using namespace menger::testing;

namespace {

enum class Rows { open, closed };

Vertex row_distance(const Graph& graph, Vertex u, Vertex v, Rows rows) {
  const auto row = [&](Vertex w) {
    VertexSet set = VertexSet::of(graph.vertex_count(), graph.neighbours(w), unmetered());
    if (rows == Rows::closed) set.insert(w);
    return set;
  };
  return (row(u) ^ row(v)).size();
}

Vertex diameter_of(const Graph& graph, const Members& cluster, Rows rows) {
  Vertex diameter = 0;
  for (std::size_t i = 0; i < cluster.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      diameter = std::max(diameter, row_distance(graph, cluster[i], cluster[j], rows));
    }
  }
  return diameter;
}

/// A ring of cliques, each joined to the next. Each clique has fewer neighbours than a vertex.
Graph ring_of_cliques(Vertex cliques, Vertex size, Vertex joint) {
  const Vertex period = size + joint;
  const Vertex n = cliques * period;
  std::vector<Edge> edges;
  for (Vertex first = 0; first < n; first += period) {
    for (Vertex i = 0; i < period + joint; ++i) {
      for (Vertex j = 0; j < i; ++j) edges.push_back({(first + i) % n, (first + j) % n});
    }
  }
  return Graph(n, edges);
}

/// The connected sides with fewer than k neighbours that are no larger than their far sides.
std::vector<Members> smaller_sides(const Graph& graph, Vertex k) {
  const auto n = static_cast<int>(graph.vertex_count());
  std::vector<Members> sides;
  for (Mask set = 1; set < Mask{1} << n; ++set) {
    const int cut = std::popcount(boundary_of(graph, set));
    if (cut >= static_cast<int>(k) || 2 * std::popcount(set) + cut > n) continue;
    if (is_connected_within(graph, members_in(set))) sides.push_back(members_in(set));
  }
  return sides;
}

/// Checks the cover's promises at every level, and returns how many sides it had to hold.
std::size_t check_cover(const Graph& graph, const std::vector<Members>& sides, Random& random) {
  const Adjacency adjacency(graph);
  const Query query;
  const Settings settings;
  const Task task{adjacency, query, settings, ~adjacency.set_of(), least_degree(graph)};
  LevelGraphs graphs(task);
  std::size_t held = 0;
  for (const SideSizes level : graphs.levels()) {
    graphs.advance();
    Meter meter;
    const std::vector<Members> clusters = cover(task, graphs, random, meter);
    for (const Members& cluster : clusters) {
      REQUIRE(is_connected_within(graph, cluster));
      REQUIRE(diameter_of(graph, cluster, Rows::closed) <= 4 * (2 * level.most - 4));
    }
    for (const Members& side : sides) {
      if (side.size() < level.least || side.size() > level.most) continue;
      REQUIRE(std::ranges::any_of(
          clusters, [&](const Members& cluster) { return std::ranges::includes(cluster, side); }));
      ++held;
    }
  }
  return held;
}

}  // namespace

TEST_CASE("exact distances are those of the closed rows") {
  Random random(1, "distances");
  for (const Graph& graph :
       {gnp(70, 0.4, 1).graph(), gnp(900, 0.004, 2).graph(), circulant(3000, 16).graph()}) {
    const Adjacency adjacency(graph);
    Distances distances(adjacency);
    for (int i = 0; i < 200; ++i) {
      const Vertex u = random.below(graph.vertex_count());
      const Vertex v = (u + random.below(20)) % graph.vertex_count();
      distances.measure_from(u);
      REQUIRE(distances.to(v) == row_distance(graph, u, v, Rows::closed));
    }
  }
}

TEST_CASE("distance sketches are linear and within a tenth") {
  // The neighbours of vertex 2 are those of 0 and of 1, which share none.
  Vec<Edge> edges = gnp(60, 0.3, 3).graph().edges();
  std::erase_if(edges, [](Edge edge) { return edge.u < 3; });
  for (Vertex v = 3; v < 40; ++v) edges.insert(edges.end(), {{v % 2, v}, {2, v}});
  const Graph graph(60, edges);
  DistanceSketches sketches(Adjacency(graph), 1e-3, {1, "sketches"});

  std::vector<int> sum(sketches.sketch(0).begin(), sketches.sketch(0).end());
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += sketches.sketch(1)[i];
  CHECK(std::ranges::equal(sum, sketches.sketch(2)));
  for (Vertex u = 0; u < 60; ++u) {
    for (Vertex v = 0; v <= u; ++v) {
      const double distance = row_distance(graph, u, v, Rows::open);
      REQUIRE(std::abs(sketches.estimate(u, v) - distance) <= distance / 10);
    }
  }
}

TEST_CASE("the clusters of a round of Algorithm 1 are connected and disjoint and narrow") {
  Random random(2, "algorithm 1");
  for (const Graph& graph : {shuffled(circulant(96, 40), 1), ring_of_cliques(12, 4, 3),
                             shuffled(planted({80, 9, {}}, 2), 2)}) {
    DistanceSketches sketches(Adjacency(graph), 1e-3, {2, "sketches"});
    Meter meter;
    const auto rounds = common_neighbourhood_clustering(graph, 4, sketches, random, meter);
    // Two scales, seven rates and two contractions.
    CHECK(rounds.size() == 28);
    std::size_t proper_clusters = 0;
    for (const auto& [radius, clusters] : rounds) {
      std::set<Vertex> seen;
      for (const Members& cluster : clusters) {
        for (const Vertex v : cluster) REQUIRE(seen.insert(v).second);
        REQUIRE(is_connected_within(graph, cluster));
        REQUIRE(diameter_of(graph, cluster, Rows::open) <= 2.9 * radius);
        if (cluster.size() > 1 && cluster.size() < graph.vertex_count()) ++proper_clusters;
      }
    }
    CHECK(proper_clusters > 0);
  }
}

TEST_CASE("the cover holds every side of every level") {
  Random random(3, "cover");
  for (int i = 0; i < 150; ++i) {
    const Graph graph = graph_with_small_cut(8 + random.below(4), random);
    const std::vector<Members> sides = smaller_sides(graph, least_degree(graph));
    REQUIRE(!sides.empty());
    REQUIRE(check_cover(graph, sides, random) == sides.size());
  }
}

TEST_CASE("the cover holds a side that lies across its balls") {
  // A band, in which the side's vertices lack their farthest neighbours outside. Balls are short.
  constexpr Vertex kSize = 120;
  constexpr Vertex kReach = 30;
  Random random(4, "band");
  for (const Vertex side : {3U, 4U, 6U}) {
    Vec<Edge> edges = circulant(kSize, 2 * kReach).graph().edges();
    Members members;
    for (Vertex v = 50; v < 50 + side; ++v) members.push_back(v);
    const Vertex first = members.front() - kReach + side - 1;
    const Vertex last = first + 2 * kReach - 2 + side;
    std::erase_if(edges, [&](Edge edge) {
      return std::ranges::count(members, edge.u) + std::ranges::count(members, edge.v) > 0;
    });
    for (const Vertex u : members) {
      for (Vertex v = first; v <= last; ++v) edges.push_back({u, v});
    }
    // The vertices that lost a neighbour get others, so that the least degree stays.
    for (Vertex v = first - side; v < first; ++v) {
      for (Vertex i = 1; i <= side; ++i) edges.push_back({v, (v + kSize - kReach - i) % kSize});
    }
    const Graph graph(kSize, edges);
    REQUIRE(least_degree(graph) == 2 * kReach);
    for (int repeat = 0; repeat < 8; ++repeat) REQUIRE(check_cover(graph, {members}, random) == 1);
  }
}

TEST_CASE("the chosen clusters hold every side and are reported with their measures") {
  Random random(5, "chosen");
  for (int i = 0; i < 120; ++i) {
    const Graph graph = graph_with_small_cut(8 + random.below(4), random);
    if (solve(graph).separation.value().cut.empty()) continue;
    const Settings settings{
        .seed = random.next(), .paper_constants = i % 6 == 0, .reports_clusters = true};
    const ClusterSurvey survey =
        simulate(graph, {}, i % 2 == 0 ? "reduction" : "embedding", settings).survey;
    for (const Members& side : smaller_sides(graph, least_degree(graph))) {
      REQUIRE(std::ranges::any_of(survey.clusters, [&](const MeasuredCluster& measured) {
        const Cluster& cluster = measured.cluster;
        return cluster.sides.least <= side.size() && side.size() <= cluster.sides.most &&
               std::ranges::includes(cluster.members, side);
      }));
    }
    for (const MeasuredCluster& measured : survey.clusters) {
      REQUIRE(measured.diameter == diameter_of(graph, measured.cluster.members, Rows::closed));
    }
  }

  const Settings settings{.seed = 1, .reports_clusters = true};
  const Vertex overlap =
      simulate(shuffled(circulant(400, 200), 1), {}, "reduction", settings).survey.overlap;
  CHECK(overlap > 1);
  CHECK(overlap <= 16);
}
