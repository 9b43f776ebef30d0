// The sampling algorithms do miss cuts if they are allowed to, and no more often than they say.
#include <cmath>

#include "congest/reduction/reduction.hpp"
#include "tests/congest/connectivity/cut_runs.hpp"

namespace menger::testing {
namespace {

void check_miss_rate(double misses, double runs, double bound) {
  CAPTURE(misses, runs, bound);
  // Without a miss, or with a bound near 1, the comparison would say nothing.
  CHECK(misses > 0);
  const double three_deviations = 3 * std::sqrt(runs * bound * (1 - bound));
  CHECK(bound * runs + three_deviations < runs);
  CHECK(misses <= bound * runs + three_deviations);
}

// The bound is below 1 only after so many repetitions that no test would see a miss. They are
// independent, so the r-th root of a bound k q^r is compared with the misses of a single one.
TEST_CASE("a repetition of local flows misses a cut, and no more often than the bound implies") {
  constexpr Vertex kVertices = 24;
  constexpr Vertex kRepetitions = 60;
  constexpr Vertex kRuns = 200;
  Query below_four;
  below_four.at_least = 4;
  const double bound =
      congest::error_bound_of(run_network(shuffled(circulant(kVertices, 4), 1), "local-flows",
                                          {.query = below_four}, {.repetitions = kRepetitions}));
  REQUIRE(bound < 1);
  double misses = 0;
  for (std::uint64_t seed = 0; seed < kRuns; ++seed) {
    const Graph graph = joined_rings(kVertices, 2, 3, seed);
    const congest::Run run =
        run_network(graph, "local-flows", {.query = below_four, .seed = seed}, {.repetitions = 1});
    misses += congest::cut_of(run, graph, {}).separation ? 0 : 1;
  }
  check_miss_rate(misses, kRuns, std::pow(bound / 4, 1.0 / kRepetitions));
}

TEST_CASE("local flows repeat just often enough for the error that they state") {
  const Graph graph = shuffled(circulant(12, 4), 1);
  const congest::Simulation simulation{.query = {.at_least = 4}, .error = 0.5};
  const auto repeated = [&](Vertex repetitions) {
    return run_network(graph, "local-flows", simulation, {.repetitions = repetitions});
  };
  // The bound after r repetitions is 4 q^r.
  const double q = std::pow(congest::error_bound_of(repeated(60)) / 4, 1.0 / 60);
  const congest::Run enough = repeated(std::ceil(std::log(0.5 / 4) / std::log(q)));
  REQUIRE(congest::error_bound_of(enough) <= 0.5);
  CHECK(run_network(graph, "local-flows", simulation).costs.rounds == enough.costs.rounds);
}

TEST_CASE("the network reduction misses a cut, and no more often than its error bound") {
  constexpr Vertex kRuns = 50;
  for (const bool uses_sources : {true, false}) {
    CAPTURE(uses_sources);
    // Sizes at which each kind of trial is seen to miss.
    const Vertex side = uses_sources ? 8 : 4;
    // A later level would give the side another chance.
    const congest::ReductionSettings settings{
        .uses_sources = uses_sources, .uses_isolating = !uses_sources, .largest_side = side};
    double misses = 0;
    double bound = 1;
    for (std::uint64_t seed = 0; seed < kRuns; ++seed) {
      const Graph graph = joined_rings(40, side, 3, seed);
      const congest::Run run =
          run_search(graph, {.query = {.at_least = 4}, .error = 0.6, .seed = seed},
                     congest::search_by_reduction, settings);
      if (congest::cut_of(run, graph, {}).separation) continue;
      ++misses;
      bound = std::min(bound, congest::error_bound_of(run));
    }
    check_miss_rate(misses, kRuns, bound);
  }
}

}  // namespace
}  // namespace menger::testing
