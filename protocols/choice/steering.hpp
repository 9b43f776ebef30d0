#pragma once

#include "protocols/choice/safe_floor.hpp"
#include "protocols/lazy/lazy_search.hpp"

namespace menger {

/// The first rows or signatures are not all that a sampling search pays for.
inline constexpr double kSamplingMargin = 1.25;

/// Decides for `auto`, before the degrees are bought, how far the lazy search goes and what follows
/// it. Forecasts choose; only the floor keeps the guarantee.
class Steering {
 public:
  Steering(const Party& party, const SearchSettings& settings, PeerOracle& oracle,
           LazySearch& lazy);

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

  const Forecast& forecast();
  Vertex estimate_least_degree();
  double forecast_sampling_bits(Vertex least_degree) const;
  /// The forecast for `certificate`.
  std::uint64_t certificate_bits();
  double gamble_share(Vertex level) const;
  bool could_finish(const LazyStep& step, std::uint64_t bits_in_sight);
  Verdict within_guarantee(const LazyStep& step);
  void learn_from_pool();
  Vertex least_degree_to_confirm(Vertex most) const;
  bool confirm_least_degree(Vertex k);
  /// What the follower's edges cost once `more` have been told.
  std::uint64_t untold_bits(std::uint64_t more = 0) const;

  const Party& party_;
  const SearchSettings& settings_;
  PeerOracle& oracle_;
  LazySearch& lazy_;
  Vertex n_;
  std::uint64_t all_edges_bits_;
  SafeFloor floor_;
  std::optional<Forecast> forecast_;
};

}  // namespace menger
