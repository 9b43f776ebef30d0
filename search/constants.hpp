// The thresholds, sample sizes and sketch lengths of the two sampling searches.
#pragma once

#include "search/error_bounds.hpp"
#include "search/search.hpp"

namespace menger {

ProbeModel probe_model(const Opening& opening, Vertex population);

struct Algorithm3Constants {
  /// The largest side that is left to phase 2. Blikstad et al. have √n / 3.
  Vertex threshold;
  /// The sources of phase 1. Blikstad et al. have 100 √n log n.
  Vertex probes;
  /// Their sketches recover √n differences. Empty if phase 2 has no side to look for.
  std::optional<SketchSpan> sketch;
  double filter_error;
  double error_bound;
};
Algorithm3Constants algorithm3_constants(const Opening& opening, const QuestionCosts& costs,
                                         const SearchSettings& settings);

struct AdaptiveConstants {
  /// The largest side that the probes leave to the filter.
  Vertex threshold;
  /// The largest of those that is left to the sketches.
  Vertex sketched_side;
  Vertex probes;
  double error_bound;
};
AdaptiveConstants adaptive_constants(const Opening& opening, const QuestionCosts& costs,
                                     const SearchSettings& settings);

}  // namespace menger
