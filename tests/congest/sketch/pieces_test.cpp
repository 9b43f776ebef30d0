#include "congest/sketch/boruvka.hpp"
#include "congest/sketch/label.hpp"
#include "tests/support/testing.hpp"

namespace menger::congest::sketch {

TEST_CASE("a sketch unit shows one of its edges two times in three") {
  constexpr Vertex kTrials = 3000;
  const Sizes sizes(1000, Goal::cut_vertices, 1e-6);
  for (const Vertex edges : {1U, 2U, 3U, 100U}) {
    Vertex shown = 0;
    for (Vertex trial = 0; trial < kTrials; ++trial) {
      const Sampler sampler(sizes, edges, Purpose::exits, trial);
      Unit unit;
      for (Vertex v = 0; v <= edges; ++v) sampler.toggle(unit, v, 999);
      sampler.toggle(unit, 999, edges);
      const std::optional<Edge> edge = sampler.sample(unit);
      if (!edge) continue;
      REQUIRE((edge->u < edges && edge->v == 999));
      ++shown;
    }
    CAPTURE(edges);
    // Four standard deviations.
    CHECK(shown >= 2 * kTrials / 3 - 104);
  }
}

TEST_CASE("sketch sizes follow from the error") {
  const Sizes sizes(100'000, Goal::cut_vertices, 1e-6);
  // (2/3)^69 < 1e-6 / (10 n) < (2/3)^68, and one more unit shows the end.
  CHECK(sizes.units == 70);
  CHECK(sizes.check_bits == 51);
  CHECK(Sizes(100'000, Goal::cut_vertices, 1e-12).units == 104);
  CHECK(Sizes(100'000, Goal::cut_vertices, 1e-12).check_bits == 72);
}

TEST_CASE("a local Boruvka that runs out of units says so") {
  const Sizes sizes(10, Goal::cut_vertices, 1e-6);
  const std::vector<Sampler> family{{sizes, 1, Purpose::components, 0},
                                    {sizes, 1, Purpose::components, 1}};
  std::vector<Sketch> sketches(2);
  for (Sketch& sketch : sketches) sketch.toggle(family, 2, 5);
  const std::vector<Interval> subtrees{{1, 3}, {4, 3}};
  CHECK_THROWS_AS(LocalBoruvka(subtrees).merge(std::span(family).first(1), sketches), LimitError);

  LocalBoruvka boruvka(subtrees);
  boruvka.merge(family, sketches);
  CHECK(boruvka.forest() == std::vector<Edge>{{2, 5}});
  CHECK(boruvka.is_split(true));
  CHECK(!boruvka.is_split(false));
}

TEST_CASE("compressed paths give ancestry and lowest common ancestors") {
  constexpr Vertex kCount = 60;
  Random random(1, "labels");
  std::vector<Vertex> parents(kCount, 0);
  std::vector<bool> has_heavy_child(kCount, false);
  std::vector<Label> labels(kCount);
  labels[0].descend(0, true);
  for (Vertex v = 1; v < kCount; ++v) {
    const Vertex parent = parents[v] = v - 1 - random.below(std::min(v, 6U));
    const bool is_light = has_heavy_child[parent] || random.chance(0.2);
    if (!is_light) has_heavy_child[parent] = true;
    labels[v] = labels[parent];
    labels[v].descend(v, is_light);
  }
  for (Vertex u = 0; u < kCount; ++u) {
    for (Vertex v = 0; v < kCount; ++v) {
      Vertex a = u;
      for (Vertex b = v; a != b;) {
        Vertex& lower = a > b ? a : b;
        lower = parents[lower];
      }
      REQUIRE(labels[u].leads_to(labels[v]) == (a == u));
      Label sum;
      sum += labels[u];
      sum += Label();
      sum += labels[v];
      REQUIRE(sum == labels[a]);
    }
  }
}

}  // namespace menger::congest::sketch
