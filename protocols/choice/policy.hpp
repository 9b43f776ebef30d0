#pragma once

#include "protocols/choice/fallback_bound.hpp"
#include "protocols/lazy/lazy_search.hpp"

namespace menger {

/// A sampling search is expected to cost this many times its first question, which is known. More
/// would skip searches that win, and less would start some that overrun their budget.
inline constexpr double kSamplingMargin = 1.25;  // `tuning-bits`

/// The decisions of `auto` before it has the degrees: steps 1 and 2 of methods/automatic.cpp.
/// Estimates only choose among protocols. The factor of two rests on FallbackBound alone.
class AutoPolicy {
 public:
  AutoPolicy(const Party& party, const SearchSettings& settings, PeerOracle& oracle,
             LazySearch& lazy);

  /// Whether the lazy search may take its next step. `take_less` has it ask for fewer edges, or
  /// stop if it cannot.
  Verdict judge(const LazyStep& step);

  /// Whether the spectral or the adaptive search should beat the edges, degrees included.
  bool sampling_should_win();
  /// All the follower's edges, unless a certificate promises to be cheaper or could break the
  /// guarantee.
  std::optional<std::vector<Edge>> take_edges();

 private:
  struct Forecast {
    /// An upper bound on the least degree, and usually close to it.
    Vertex least_degree;
    std::uint64_t degree_bits;
    /// With the degrees.
    double sampling_bits;
  };

  /// Made at the first call, which may ask the follower two short questions.
  const Forecast& forecast();
  Vertex estimate_least_degree();
  double forecast_sampling_bits(Vertex least_degree) const;
  /// The forecast for `certificate`.
  std::uint64_t certificate_bits();
  double speculation_share(Vertex level) const;
  bool could_finish(const LazyStep& step, std::uint64_t bits_in_sight);
  Verdict within_guarantee(const LazyStep& step);
  void learn_from_pool();
  Vertex least_degree_to_confirm(Vertex most) const;
  bool confirm_least_degree(Vertex k);
  /// What the follower's unsent edges will cost once `more` of them have been sent.
  std::uint64_t remaining_bits(std::uint64_t more = 0) const;

  const Party& party_;
  const SearchSettings& settings_;
  PeerOracle& oracle_;
  LazySearch& lazy_;
  Vertex n_;
  std::uint64_t all_edges_bits_;
  FallbackBound bound_;
  std::optional<Forecast> forecast_;
};

}  // namespace menger
