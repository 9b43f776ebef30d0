// The choice between the spectral search and the adaptive one, and what either should cost.
#pragma once

#include "search/search.hpp"

namespace menger {

/// The share of the error that the eigenvalue takes. The searches divide the rest as usual.
inline constexpr double kSpectrumShare = 0.05;
/// A signature is never longer, which bounds the time of a comparison.
inline constexpr Vertex kMostSignatureColumns = 4096;

struct SpectralConstants {
  /// No cut below the opening's has a larger smaller side.
  Vertex side_bound;
  /// The largest side that has enough eligible vertices of low degree as well; 1 if none has.
  Vertex threshold;
  Vertex first_columns;
};

struct SamplingPlan {
  /// Without them, the adaptive search is the cheaper.
  std::optional<SpectralConstants> spectral;
  /// What the search cannot do without, after the degrees.
  double bits;
  /// With the error that the eigenvalue leaves.
  SearchSettings settings;
};

/// A guess from a few steps of Lanczos, which no search may rely on.
SamplingPlan forecast_sampling(const Graph& own, const Opening& opening, const QuestionCosts& costs,
                               const SearchSettings& settings);

/// The spectral search, whatever it costs. `own` is the leader's part of the graph, and the
/// opening's cut is not final.
SamplingPlan plan_spectral(const Graph& own, const Opening& opening, const QuestionCosts& costs,
                           const SearchSettings& settings);

/// The cheaper of the two searches.
SamplingPlan plan_sampling(const Graph& own, const Opening& opening, const QuestionCosts& costs,
                           const SearchSettings& settings);

}  // namespace menger
