// A prime field in doubles, where a processor multiplies and adds fastest.
#pragma once

#include <cstdint>
#include <utility>

#include "core/random.hpp"

namespace menger::parallel {

/// The largest prime under 2^24. Residues are kept within about 2^23 of zero, so a sum of 64
/// products stays below 2^53, and is exact.
inline constexpr std::uint32_t kLargestPrime = 16'777'213;
inline constexpr std::size_t kProductsASum = 64;

/// Adding this and taking it away again rounds a double of under 2^51 to a whole number.
inline constexpr double kRoundingShift = 0x1.8p52;

class Field {
 public:
  /// For an odd prime up to kLargestPrime.
  explicit Field(std::uint32_t prime) : prime_(prime), reciprocal_(1.0 / prime) {}

  double prime() const { return prime_; }
  double reciprocal() const { return reciprocal_; }

  /// A residue of a whole number of under 2^53. It is 0 only for a multiple of the prime.
  double reduce(double x) const {
    return x - (x * reciprocal_ + kRoundingShift - kRoundingShift) * prime_;
  }

  /// By Euclid's algorithm, for a residue other than 0.
  double inverse(double x) const {
    auto remainder = static_cast<std::int32_t>(x < 0 ? x + prime_ : x);
    auto previous_remainder = static_cast<std::int32_t>(prime_);
    std::int32_t factor = 1;
    std::int32_t previous_factor = 0;
    while (remainder > 1) {
      const std::int32_t quotient = previous_remainder / remainder;
      previous_remainder = std::exchange(remainder, previous_remainder - quotient * remainder);
      previous_factor = std::exchange(factor, previous_factor - quotient * factor);
    }
    return reduce(factor);
  }

  double draw_nonzero(Random& random) const {
    return reduce(1 + random.below(static_cast<std::uint32_t>(prime_) - 1));
  }

 private:
  double prime_;
  double reciprocal_;
};

}  // namespace menger::parallel
