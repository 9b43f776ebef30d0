// The spectral protocol: its two bounds by brute force, its steps, and its error.
#include <cmath>
#include <numbers>
#include <numeric>

#include "core/split.hpp"
#include "protocols/methods/leader.hpp"
#include "protocols/spectral/clusters.hpp"
#include "protocols/spectral/lanczos.hpp"
#include "protocols/spectral/side_bound.hpp"
#include "protocols/spectral/spectral_search.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {
namespace {

const Options kSpectral{{"protocol", "spectral"}};

/// The spectral search even where the protocol would rather run the adaptive one.
Answer only_spectral(const Party& party) {
  Settings settings;
  settings.protocol = "spectral";
  settings.search.seed = party.seed;
  settings.search.error = party.error;
  const auto lead = [&](const Leader& leader) {
    const Opening opening(leader.oracle, party.query);
    if (opening.best.is_final()) return search_certificate(leader.oracle, opening);
    return search_as_planned(
        party, leader.oracle, opening,
        plan_spectral(party.edges, opening, leader.oracle.question_costs(), settings.search));
  };
  return lead_or_follow(party, settings, lead, Vocabulary::extended).answer;
}

Conversation run_only_spectral(const Graph& graph, const Query& query, std::uint64_t seed,
                               const char* error = "1e-6") {
  Extensions extensions;
  extensions.protocols["only-spectral"] = only_spectral;
  const auto [alice, bob] = split_graph(graph, "random", seed);
  const Options options{{"protocol", "only-spectral"}, {"disjoint", "yes"}, {"error", error}};
  return play_in_process(alice, bob, agreement_for(graph, options, query, seed), extensions);
}

/// For every set of vertices, as a mask, its closed neighbourhood.
std::vector<unsigned> closed_neighbourhoods(const Graph& graph) {
  std::vector<unsigned> closed(std::size_t{1} << graph.vertex_count(), 0);
  for (unsigned set = 1; set < closed.size(); ++set) {
    closed[set] = closed[set & (set - 1)] | set;
    for (const Vertex w : graph.neighbours(std::countr_zero(set))) closed[set] |= 1U << w;
  }
  return closed;
}

/// The largest smaller side over all cuts below k. A cut may hold vertices that it does not need.
Vertex largest_side_by_brute_force(const Graph& graph, Vertex k) {
  const std::vector<unsigned> closed = closed_neighbourhoods(graph);
  Vertex largest = 1;
  for (unsigned set = 1; set < closed.size(); ++set) {
    const auto side = static_cast<Vertex>(std::popcount(set));
    const auto reached = static_cast<Vertex>(std::popcount(closed[set]));
    if (reached - side < k && side <= graph.vertex_count() - reached) {
      largest = std::max(largest, side);
    }
  }
  return largest;
}

std::vector<Vertex> degrees_in(const Graph& graph) {
  std::vector<Vertex> degrees;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) degrees.push_back(graph.degree(v));
  return degrees;
}

TEST_CASE("the bound on the side holds by brute force") {
  Random random(1, "side bound");
  int informative = 0;
  int tight = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const Vertex n = 9 + random.below(6);
    const Graph graph = trial % 2 == 0 ? graph_with_small_cut(n, random)
                                       : gnp(n, 0.3 + 0.6 * random.unit(), trial).graph();
    const Vertex k = 1 + random.below(least_degree(graph));
    if (k > least_degree(graph) || k == n - 1) continue;
    const Graph own = split_graph(graph, kSplitNames[trial / 2 % 4], trial)[0];
    const Vertex bound = largest_smaller_side(own, degrees_in(graph), k, n, random);
    const Vertex truth = largest_side_by_brute_force(graph, k);
    CAPTURE(trial, k);
    REQUIRE(bound >= truth);
    const bool beats_counting = bound < std::min(n / 2, n - 1 - k);
    informative += beats_counting ? 1 : 0;
    tight += truth > 1 && bound == truth ? 1 : 0;
  }
  REQUIRE(informative > 300);
  REQUIRE(tight > 30);
}

TEST_CASE("the bound on the side is near a planted one") {
  Random random(2, "planted bound");
  for (const Vertex side : {2U, 10U, 40U, 100U}) {
    const Graph graph = planted({500, side, {}}, side).graph();
    const Vertex bound =
        largest_smaller_side(split_graph(graph, "random", 1)[0], degrees_in(graph),
                             least_degree(graph), lanczos_steps(500, 1e-6), random);
    CAPTURE(side);
    REQUIRE(bound >= side);
    REQUIRE(bound <= 2 * side + 20);
  }
}

TEST_CASE("the eigenvalue is bounded from above where the rest of the spectrum hides it") {
  // The other eigenvalues fill the range in which Lanczos must not stop.
  constexpr Vertex kSize = 400;
  constexpr double kTop = 0.5;
  const auto product = [](std::span<const double> in, std::span<double> out) {
    for (Vertex i = 0; i < kSize; ++i) {
      out[i] = in[i] * (i == 0 ? kTop : 0.4 * (1 + std::cos(i * std::numbers::pi / kSize)) * kTop);
    }
  };
  Random random(3, "lanczos");
  const auto too_low = [&](Vertex steps) {
    int count = 0;
    for (int trial = 0; trial < 200; ++trial) {
      const double bound = eigenvalue_bound(product, kSize, steps, random);
      REQUIRE(bound <= 1.25 * kTop);
      count += bound < kTop ? 1 : 0;
    }
    return count;
  };
  REQUIRE(too_low(lanczos_steps(kSize, 0.01)) <= 2);
  REQUIRE(too_low(2) > 100);
}

TEST_CASE("a cluster's reach bounds the cut of every side in it by brute force") {
  Random random(4, "reach");
  for (int trial = 0; trial < 200; ++trial) {
    const Graph graph = gnp(12, random.unit(), trial).graph();
    Cluster cluster(2 + random.below(7));
    std::iota(cluster.begin(), cluster.end(), 0);
    const ClusterReach reach(graph, cluster);
    const std::vector<unsigned> closed = closed_neighbourhoods(graph);
    const unsigned whole = (1U << cluster.size()) - 1;
    for (unsigned set = 1; set <= whole; ++set) {
      const auto cut = static_cast<Vertex>(std::popcount(closed[set] & ~set));
      const Vertex bound = reach.least_cut(std::popcount(set));
      REQUIRE((set == whole ? bound == cut : bound <= cut));
    }
  }
}

TEST_CASE("the spectral search alone agrees with brute force") {
  Random random(5, "spectral alone");
  for (int trial = 0; trial < 1000; ++trial) {
    const Graph graph = trial % 2 == 0 ? graph_with_small_cut(14, random)
                                       : gnp(14, std::sqrt(random.unit()), trial).graph();
    Query query = random_query(14, random);
    query.from.clear();
    query.to.clear();
    CAPTURE(trial);
    REQUIRE(fault_in(run_only_spectral(graph, query, trial).outcome.answer, graph, query,
                     brute_force(graph, query)) == kNoFault);
  }
}

TEST_CASE("the spectral search alone finds sides of every size from either end") {
  constexpr Vertex kN = 260;
  int by_signatures = 0;
  for (Vertex side = 2; side <= 100; side += 1 + side / 4) {
    const Graph ordered = planted({kN, side, {}}, side).graph();
    for (const Graph& graph : {ordered, regular_with_cut(kN, side, 59, side)}) {
      // In the planted graph, vertex 0 is on the small side and the last one on the large.
      for (const Query& query : {Query(), Query{{}, {}, 0, {}}, Query{{}, {}, kN - 1, {}}}) {
        const Conversation run = run_only_spectral(graph, query, side);
        CAPTURE(side);
        REQUIRE(fault_in(run.outcome.answer, graph, query,
                         connectivity(solve(graph, query), query, kN)) == kNoFault);
        by_signatures += bits_in(run, "signatures") > 0 ? 1 : 0;
      }
    }
  }
  REQUIRE(by_signatures > 30);
}

TEST_CASE("spectral settles twins by one cluster and no sketch") {
  const Graph graph = shuffled(twins(128, 4, 64, 1), 1);
  const Conversation run = run_protocol(graph, kSpectral);
  REQUIRE(fault_in(run.outcome.answer, graph, {}, 256) == kNoFault);
  REQUIRE(bits_in(run, "signatures") > 0);
  REQUIRE(bits_in(run, "sketches") + bits_in(run, "flows") == 0);
}

TEST_CASE("spectral reports an edge in both files that shows in a signature") {
  const Graph graph = twins(64, 4, 16, 1).graph();
  REQUIRE_THROWS_WITH(play_in_process(graph, graph, agreement_for(graph, kSpectral, {}, 1)),
                      Contains("belongs to both parties"));
}

/// The runs that miss a planted side, over all its sizes. At no size may they pass the bound.
int planted_misses(const char* error, int seeds) {
  constexpr Vertex kN = 100;
  const double bound = std::stod(error);
  int missed_in_all = 0;
  for (Vertex side = 2; side <= kN / 2; ++side) {
    const Graph graph = shuffled(planted({kN, side, {}}, side), side);
    const std::size_t expected = solve(graph).separation.value().cut.size();
    REQUIRE(expected < least_degree(graph));
    const auto misses = [&](const Conversation& run) {
      REQUIRE(run.outcome.answer.error_bound == bound);
      return run.outcome.answer.separation.value().cut.size() == expected ? 0 : 1;
    };
    int missed_by_protocol = 0;
    int missed_by_search = 0;
    for (int seed = 0; seed < seeds; ++seed) {
      missed_by_protocol +=
          misses(run_protocol(graph, {{"protocol", "spectral"}, {"error", error}}, {}, seed));
      missed_by_search += misses(run_only_spectral(graph, {}, seed, error));
    }
    CAPTURE(side);
    REQUIRE(std::max(missed_by_protocol, missed_by_search) <= bound * seeds);
    missed_in_all += missed_by_protocol + missed_by_search;
  }
  return missed_in_all;
}

TEST_CASE("at error 0.1 spectral misses planted sides of every size within its bound") {
  planted_misses("0.1", 20);
}

TEST_CASE("at error 0.5 spectral does miss, so these graphs test its bound") {
  REQUIRE(planted_misses("0.5", 10) > 0);
}

}  // namespace
}  // namespace menger::testing
