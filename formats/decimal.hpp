// Weights as files write them, kept exactly.
#pragma once

#include "formats/graph_sink.hpp"

namespace menger {

/// A number that is not negative, such as 3, 0.25, 2,5, 1e-3 or Fortran's 1.0D+00.
std::optional<Decimal> to_decimal(std::string_view text);

/// For a weight such as 1,250, whose comma could also mark thousands.
std::optional<std::string> note_on_comma(std::string_view weight);

/// Decimals as whole multiples of 10^-decimals.
struct ScaledWeights {
  std::vector<std::uint64_t> weights;
  unsigned decimals = 0;
  bool is_rounded = false;
};

/// With the fewest decimals that are exact, or else rounded to the most at which the total stays
/// within kMaxTotalWeight. No positive weight becomes 0. Throws LimitError if whole numbers do not
/// fit either.
ScaledWeights on_common_scale(std::span<const Decimal> weights);

}  // namespace menger
