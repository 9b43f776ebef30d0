#include "search/constants.hpp"

#include <cmath>

#include "search/linker.hpp"

namespace menger {
namespace {

/// The T at which 2T sums for each of n vertices cost as much as the neighbourhoods of
/// (n / T) ln(1 / error) probes: T² = ln(1 / error) · neighbourhood_bits / (2 · power_sum_bits).
/// However cheap probes are, it stays above √n / 4, since each is also the source of a flow.
Vertex balanced_threshold(Vertex n, const QuestionCosts& costs, double error) {
  const double square = -std::log(error) * costs.neighbourhood_bits / (2 * costs.power_sum_bits);
  return std::max<Vertex>(2,
                          static_cast<Vertex>(std::lround(std::sqrt(std::max(square, n / 16.0)))));
}

/// The largest side that the probes can leave to the filter without its passing unrelated pairs.
Vertex adaptive_threshold(const Opening& opening, const QuestionCosts& costs,
                          const SearchSettings& settings) {
  const Vertex n = opening.vertex_count();
  const Vertex k = opening.best.below;
  const Vertex largest = probe_model(opening, n).largest_side;
  if (settings.threshold) return std::min(*settings.threshold, largest);

  // Degrees alone exclude the sides of up to `excluded` vertices.
  Vec<Vertex> with_excess(std::size_t{n} + 2, 0, opening.memory());
  for_each_member(opening.eligible, [&](Vertex v) { ++with_excess[opening.least_side_with(v)]; });
  Vertex excluded = 1;
  for (Vertex light = 0; excluded < largest; ++excluded) {
    light += with_excess[excluded + 1];
    if (light > excluded) break;
  }
  // Unrelated neighbourhoods of degree k differ in about 2k(1 - k/n) places.
  // Two of one side differ in under 2T, which this keeps to a third of that.
  const auto below_unrelated = static_cast<Vertex>(k * (1 - static_cast<double>(k) / n) / 3);
  return std::min(
      largest, std::max({excluded, below_unrelated, balanced_threshold(n, costs, settings.error)}));
}

Vertex algorithm3_threshold(Vertex n, const QuestionCosts& costs, const SearchSettings& settings) {
  if (settings.threshold) return *settings.threshold;
  if (settings.paper_constants) return std::max<Vertex>(1, static_cast<Vertex>(std::sqrt(n) / 3));
  return balanced_threshold(n, costs, settings.error);
}

Vertex probes_for(const ProbeModel& model, Vertex threshold, Vertex n,
                  const SearchSettings& settings) {
  if (settings.samples) return *settings.samples;
  if (settings.paper_constants)
    return static_cast<Vertex>(std::ceil(100 * std::sqrt(n) * std::log2(n)));
  return model.probes_needed(threshold, kProbeShare * settings.error);
}

SketchSpan sketch_for(Vertex threshold, Vertex population, Vertex n,
                      const SearchSettings& settings) {
  Vertex capacity = capacity_for(threshold, n);
  if (settings.paper_constants) {
    capacity = std::max(capacity, static_cast<Vertex>(std::ceil(std::sqrt(n))));
  }
  const double decodes = kDecodesOfAPair * population * population / 2;
  return {0, capacity + 1, checksum_bits_needed(decodes, kChecksumShare * settings.error)};
}

}  // namespace

ProbeModel probe_model(const Opening& opening, Vertex population) {
  const Vertex n = opening.vertex_count();
  const Vertex k = opening.best.below;
  const bool has_sink = opening.query.sink.has_value();
  // A vertex has at most n - 1 - k non-neighbours, and those of a vertex in R include L.
  return {population, k, has_sink ? opening.eligible.size() : std::min(n / 2, n - 1 - k), has_sink};
}

Algorithm3Constants algorithm3_constants(const Opening& opening, const QuestionCosts& costs,
                                         const SearchSettings& settings) {
  const Vertex n = opening.vertex_count();
  const Vertex population = opening.eligible.size();
  const ProbeModel model = probe_model(opening, population);
  const Vertex threshold = std::min(model.largest_side, algorithm3_threshold(n, costs, settings));
  Algorithm3Constants constants{threshold, probes_for(model, threshold, n, settings), std::nullopt,
                                kFilterShare * settings.error, settings.error};
  if (threshold >= 2) constants.sketch = sketch_for(threshold, population, n, settings);
  if (settings.is_hand_tuned()) {
    const double phase_2_error = constants.sketch ? settings.error : 0;
    const double missed =
        std::max(kFilterShare * phase_2_error, model.miss_chance(threshold, constants.probes));
    constants.error_bound = std::min(1.0, kChecksumShare * phase_2_error + missed);
  }
  return constants;
}

AdaptiveConstants adaptive_constants(const Opening& opening, const QuestionCosts& costs,
                                     const SearchSettings& settings) {
  const Vertex n = opening.vertex_count();
  const ProbeModel model = probe_model(opening, n);
  const Vertex threshold = adaptive_threshold(opening, costs, settings);
  const Vertex probes = probes_for(model, threshold, n, settings);
  const double missed = kChecksumShare * settings.error + model.miss_chance(threshold, probes);
  return {threshold, std::min(threshold, balanced_threshold(n, costs, settings.error)), probes,
          std::clamp(missed, settings.error, 1.0)};
}

}  // namespace menger
