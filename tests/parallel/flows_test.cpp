#include <latch>

#include "parallel/clustering/thinning.hpp"
#include "parallel/flows/isolating_cuts.hpp"
#include "parallel/flows/near_clique.hpp"
#include "parallel/rules/bit_partition.hpp"
#include "tests/parallel/small_sets.hpp"

using namespace menger;
using namespace menger::parallel;
using namespace menger::testing;

TEST_CASE("a meter adds all work and the depth of the deepest branch") {
  for (const unsigned threads : {1U, 3U}) {
    Meter meter;
    meter.count_flow(1);
    meter.count_search_layer();
    meter.count_pivot();
    meter.fork(4, threads, [](std::size_t branch, unsigned /*thread*/, Meter& own) {
      for (std::size_t i = 0; i < branch; ++i) own.count_flow(10);
      own.count_search_layer();
      own.fork(5, [](std::size_t /*branch*/, Meter& inner) { inner.count_pivot(); });
    });
    CHECK(meter.work() == Work{.flow_calls = 7, .flow_edges = 61});
    CHECK(meter.depth() == Depth{.search_layers = 2, .batches = 4, .pivots = 2});
  }
}

TEST_CASE("branches run on all threads at once and pass on a failure") {
  // No branch can end before all four have begun.
  std::latch all_begun(4);
  std::vector<unsigned> threads(4);
  run_on_threads(4, 4, [&](std::size_t index, unsigned thread) {
    all_begun.arrive_and_wait();
    threads[index] = thread;
  });
  std::ranges::sort(threads);
  CHECK(threads == std::vector<unsigned>{0, 1, 2, 3});
  const auto fail_once = [](std::size_t index, unsigned /*thread*/) {
    if (index == 50) throw LimitError("full");
  };
  CHECK_THROWS_AS(run_on_threads(100, 3, fail_once), LimitError);
}

TEST_CASE("a flow is charged the edges of its instance") {
  Random random(1, "instances");
  for (int i = 0; i < 300; ++i) {
    const Graph graph = ClusterCase(random).graph;
    const Adjacency adjacency(graph);
    const Vertex n = std::min<Vertex>(graph.vertex_count(), 30);
    const Members members = random_members(n, 1 + random.below(n), random);
    const VertexSet inside = adjacency.set_of(members);
    const Vertex source = members[random.below(members.size())];
    std::uint64_t expected = 0;
    graph.for_each_edge([&](Vertex u, Vertex v) {
      const auto leads_on = [&](Vertex from, Vertex to) {
        return inside.contains(from) && (from == source || !graph.has_edge(source, to));
      };
      if (leads_on(u, v) || leads_on(v, u) || u == source || v == source) ++expected;
    });
    Meter meter;
    Flows(adjacency).best_side(adjacency.only(source), {adjacency, inside}, n, meter);
    REQUIRE(meter.work() == Work{.flow_calls = 1, .flow_edges = expected});
  }
}

TEST_CASE("source trials give the least neighbourhood in any cluster") {
  Random random(2, "sources");
  int thinned = 0;
  for (int i = 0; i < 400; ++i) {
    const auto [graph, cluster] = ClusterCase(random);
    const Adjacency adjacency(graph);
    const ClusterShape shape{graph.vertex_count(), 1 + random.below(20),
                             static_cast<Vertex>(cluster.size()), false};
    thinned += is_worth_thinning(shape) ? 1 : 0;
    const std::vector<SourceTrial> trials{{cluster.front(), {}}, {cluster.back(), {}}};
    Flows flows(adjacency);
    Meter meter;
    const auto sides = sides_around_sources(flows, cluster, shape, trials, meter);
    for (std::size_t j = 0; j < trials.size(); ++j) {
      const Side due = brute_side(graph, trials[j].source, mask_of(cluster));
      REQUIRE((due.cut_size < shape.below ? is_same_side(sides[j], due) : !sides[j]));
    }
    REQUIRE(meter.depth().batches <= 1);
  }
  CHECK(thinned > 100);
  CHECK(thinned < 300);
}

TEST_CASE("thinning keeps each source's best side and few boundary vertices") {
  Random random(3, "thinning");
  Meter meter;
  Vertex common = 0;
  for (int i = 0; i < 600; ++i) {
    const auto [graph, cluster] = ClusterCase(random);
    const std::vector<Vertex> sources(cluster.begin(), cluster.begin() + 1 + i % 2);
    const Piece piece = thin_boundary(Adjacency(graph), cluster, sources, meter);
    const Mask others =
        mask_of(piece.originals) & ~mask_of(cluster) & ~boundary_of(graph, mask_of(sources));
    REQUIRE(members_in(others).size() <= cluster.size());
    for (const Vertex source : sources) {
      const Side thin =
          brute_side(piece.graph, piece.number_of(source), mask_of(members_of(piece.inner)));
      REQUIRE(
          is_same_side(piece.in_whole_graph(thin), brute_side(graph, source, mask_of(cluster))));
    }
    common += piece.common;
  }
  CHECK(meter.work().matchings > 100);
  CHECK(common > 100);
}

TEST_CASE("isolating cuts are least for every terminal and take few flows") {
  Random random(4, "isolating");
  int divided = 0;
  for (int i = 0; i < 900; ++i) {
    auto [graph, cluster] = ClusterCase(random);
    if (i % 4 == 0) {
      graph = gnp(10, 0.25, random.next()).graph();
      cluster = random_members(10, 10, random);
    }
    const Adjacency adjacency(graph);
    const Members terminals = draw_terminals(adjacency, cluster, 0.45, random);
    if (terminals.empty()) continue;
    divided += terminals.size() > 2 ? 1 : 0;
    Flows flows(adjacency);
    Meter meter;
    const auto sides = isolating_cuts(flows, cluster, terminals, graph.vertex_count(), meter);
    for (std::size_t j = 0; j < terminals.size(); ++j) {
      const Mask others = mask_of(terminals) & ~(Mask{1} << terminals[j]);
      REQUIRE((mask_of(graph.neighbours(terminals[j])) & others) == 0);
      const Mask allowed = mask_of(cluster) & ~others & ~boundary_of(graph, others);
      REQUIRE(is_same_side(sides[j], brute_side(graph, terminals[j], allowed)));
    }
    const auto divisions = static_cast<unsigned>(std::ceil(std::log2(terminals.size())));
    REQUIRE(division_count(terminals.size()) == divisions);
    REQUIRE(meter.work().flow_calls >= divisions);
    REQUIRE(meter.work().flow_calls <= divisions + terminals.size());
    REQUIRE(meter.work().flow_edges <=
            (divisions + 1) * adjacency.volume(adjacency.set_of(cluster)));
    REQUIRE(meter.depth().batches <= 2);
  }
  CHECK(divided > 50);
}
