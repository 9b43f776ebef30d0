#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace menger {

/// The wrong answers of independent runs, against the error bounds that those runs stated.
struct MissRate {
  std::uint64_t runs = 0;
  std::uint64_t misses = 0;
  double sum_of_bounds = 0;

  void add(bool is_miss, double bound) {
    ++runs;
    misses += is_miss ? 1 : 0;
    sum_of_bounds += std::clamp(bound, 0.0, 1.0);
  }
  double rate() const { return static_cast<double>(misses) / static_cast<double>(runs); }
  double bound() const { return sum_of_bounds / static_cast<double>(runs); }

  /// At most the chance of so many misses from a method that keeps its bounds. This is Hoeffding's
  /// exp(-runs KL(rate || bound)), which holds for unequal bounds too.
  double p_value() const {
    if (misses == 0 || rate() <= bound()) return 1;
    if (sum_of_bounds == 0) return 0;
    const double q = rate();
    const double p = bound();
    const double divergence =
        q * std::log(q / p) + (q < 1 ? (1 - q) * std::log((1 - q) / (1 - p)) : 0);
    return std::exp(-static_cast<double>(runs) * divergence);
  }
};

}  // namespace menger
