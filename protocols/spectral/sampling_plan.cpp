#include "protocols/spectral/sampling_plan.hpp"

#include <cmath>

#include "protocols/spectral/lanczos.hpp"
#include "protocols/spectral/side_bound.hpp"
#include "search/error_bounds.hpp"

namespace menger {
namespace {

/// Steps of Lanczos for a forecast. Each reads all the edges, and a proof needs over twenty.
constexpr Vertex kForecastSteps = 6;  // `tuning-bits`
/// How often the side is bounded at most, each time among the candidates that the last bound left.
constexpr int kMostBounds = 4;  // `tuning-bits`

/// The vertices of a side of up to `threshold` vertices are all among `vertices`.
struct Candidates {
  Vertex threshold = 1;
  std::vector<Vertex> vertices;
};

/// A side of l vertices needs l eligible ones with least_side_with(u) <= l.
Candidates candidates_within(const Opening& opening, Vertex side_bound) {
  std::vector<Vertex> with_least_side(std::size_t{opening.vertex_count()} + 2, 0);
  for_each_member(opening.eligible,
                  [&](Vertex v) { ++with_least_side[opening.least_side_with(v)]; });
  Candidates candidates;
  for (Vertex side = 2, light = 0; side <= side_bound; ++side) {
    light += with_least_side[side];
    if (light >= side) candidates.threshold = side;
  }
  for_each_member(opening.eligible, [&](Vertex v) {
    if (opening.least_side_with(v) <= candidates.threshold) candidates.vertices.push_back(v);
  });
  return candidates;
}

/// Unrelated neighbourhoods of density d differ in a share 2d(1 - d) of the columns, and two of one
/// side in at most 2T / n. By Chernoff's bound, c columns tell them apart once c · KL exceeds
/// ln(T² / error). That holds for half of all pairs, so twice as many are taken.
Vertex columns_to_tell_apart(const Opening& opening, Vertex threshold, double error) {
  const double n = opening.vertex_count();
  const double density = opening.best.below / n;
  const double unrelated = 2 * density * (1 - density);
  const double partners = 2 * threshold / n;
  if (partners >= unrelated) return opening.vertex_count();
  const double evidence = std::log(threshold * (threshold / error));
  return static_cast<Vertex>(std::min(n, 1 + 2 * evidence / relative_entropy(unrelated, partners)));
}

SearchSettings without_spectrum_share(SearchSettings settings) {
  settings.error *= 1 - kSpectrumShare;
  return settings;
}

SamplingPlan plan_with_steps(const Graph& own, const Opening& opening, const QuestionCosts& costs,
                             const SearchSettings& settings, Vertex steps, Random random) {
  const Vertex n = opening.vertex_count();
  const Vertex side_bound =
      largest_smaller_side(own, opening.survey.degrees, opening.best.below, steps, random);
  Candidates candidates = candidates_within(opening, side_bound);
  std::size_t rows = n;
  for (int bounds = 1; bounds < kMostBounds && 3 * candidates.vertices.size() < 2 * rows;
       ++bounds) {
    rows = candidates.vertices.size();
    candidates =
        candidates_within(opening, largest_side_within(own, candidates.vertices, opening.best.below,
                                                       candidates.threshold, steps, random));
  }
  const Vertex threshold = candidates.threshold;
  const Vertex columns = columns_to_tell_apart(opening, threshold, settings.error);
  const double bits = costs.neighbourhood_bits *
                      (1 + static_cast<double>(candidates.vertices.size()) * columns / n);
  return {SpectralConstants{side_bound, threshold, std::min(columns, kMostSignatureColumns)}, bits,
          settings};
}

SamplingPlan plan_adaptive(const Opening& opening, const QuestionCosts& costs,
                           const SearchSettings& settings) {
  const SearchSettings rest = without_spectrum_share(settings);
  return {std::nullopt, least_adaptive_bits(opening, costs, rest), rest};
}

SamplingPlan cheaper_of(const SamplingPlan& a, const SamplingPlan& b) {
  return a.bits <= b.bits ? a : b;
}

}  // namespace

SamplingPlan plan_spectral(const Graph& own, const Opening& opening, const QuestionCosts& costs,
                           const SearchSettings& settings) {
  const Vertex steps =
      lanczos_steps(opening.vertex_count(), kSpectrumShare * settings.error / kMostBounds);
  return plan_with_steps(own, opening, costs, without_spectrum_share(settings), steps,
                         Random(settings.seed, "spectral start"));
}

SamplingPlan forecast_sampling(const Graph& own, const Opening& opening, const QuestionCosts& costs,
                               const SearchSettings& settings) {
  SamplingPlan adaptive = plan_adaptive(opening, costs, settings);
  if (opening.best.is_final()) return adaptive;
  return cheaper_of(plan_with_steps(own, opening, costs, adaptive.settings, kForecastSteps,
                                    Random(settings.seed, "spectral forecast")),
                    adaptive);
}

SamplingPlan plan_sampling(const Graph& own, const Opening& opening, const QuestionCosts& costs,
                           const SearchSettings& settings) {
  // More steps only raise the eigenvalue, so a graph without a gap is spared them.
  SamplingPlan forecast = forecast_sampling(own, opening, costs, settings);
  if (!forecast.spectral) return forecast;
  return cheaper_of(plan_spectral(own, opening, costs, settings),
                    plan_adaptive(opening, costs, settings));
}

}  // namespace menger
