// Steps of the searches that two parties and streams share, where a whole run seldom depends on
// them.
#include <cmath>

#include "search/error_bounds.hpp"
#include "search/group_sources.hpp"
#include "streaming/metered_stream.hpp"
#include "streaming/stream_oracle.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

TEST_CASE("with a sink the probes' chance of a miss is that of the smallest large side") {
  const ProbeModel model{.population = 50, .k = 10, .largest_side = 39, .has_sink = true};
  for (Vertex threshold = 1; threshold < 39; ++threshold) {
    const double outside = (50.0 - (threshold + 1)) / 50;
    CHECK(model.miss_chance(threshold, 7) == Approx(std::pow(outside, 7)));
    CHECK(model.probes_needed(threshold, 1e-3) == std::ceil(std::log(1e-3) / std::log(outside)));
  }
  CHECK(model.miss_chance(39, 0) == 0);
}

TEST_CASE("group sources find a side whose two trees have anchors that are far apart") {
  constexpr Vertex kVertices = 200;
  constexpr ShortVertex kSide = 10;
  // The side has the first labels, and the far side the last.
  const Instance instance = planted({kVertices, kSide, {}}, 1);
  const Graph graph = instance.graph();
  const Vec<Edge> edges = graph.edges();
  MeteredStream stream(kVertices, [&](std::string_view, detail::Pass& pass) { pass.feed(edges); });
  const Memory memory = stream.memory();
  StreamOracle oracle(stream, 1);
  const Query query;
  const Opening opening(oracle, query);
  Vec<SideFilter::Sizes> sizes(kVertices, {0, 0}, memory);
  std::fill_n(sizes.begin(), kSide, SideFilter::Sizes{kSide, kSide});
  SideFilter filter(opening, std::move(sizes), BitMatrix(kVertices, 1, memory), 1, kSide, 1e-6);

  const auto only_beside = [&](Vertex u, Vertex not_v) {
    std::vector<ShortVertex> found;
    for (ShortVertex x = 0; x < kVertices; ++x) {
      if ((x == u || graph.has_edge(u, x)) && x != not_v && !graph.has_edge(not_v, x))
        found.push_back(x);
    }
    return found;
  };
  const std::array<Vertex, 2> anchors{kVertices - 1, kVertices - 2};
  DifferenceForest forest(kVertices, memory);
  for (Vertex v = 0; v < kSide; ++v) {
    const Vertex anchor = anchors[v % 2];
    forest.link(anchor, v, only_beside(v, anchor), only_beside(anchor, v));
  }
  forest.arrange();
  KnownNeighbourhoods rows(oracle, kVertices, memory);
  rows.fetch(VertexSet::of(kVertices, anchors, memory));

  SourceFlows flows(opening, rows);
  Random random(1, "group sources");
  Incumbent best = opening.best;
  GroupSources(opening, filter, forest, rows, 1)
      .sample(best.below, 1e-6, random, VertexSet(kVertices, memory), flows);
  REQUIRE(flows.count() > 0);
  REQUIRE(best.below > instance.connectivity());
  settle_flows(oracle, flows, best);
  CHECK(best.below == instance.connectivity());
}

}  // namespace
}  // namespace menger::testing
