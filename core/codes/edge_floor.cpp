#include "core/codes/edge_floor.hpp"

#include <cmath>

#include "core/codes/graph_codes.hpp"

namespace menger {
namespace {

/// What the subset code's rounded chances could save.
constexpr double kCoderTolerance = 0.99;

}  // namespace

// Each member of a subset costs at least log2 of the pairs over the members, and so does each
// non-member if those are the fewer. That is concave up to a half, so the ends of a range decide.
std::uint64_t least_edge_bits(std::uint64_t count, std::uint64_t most, Vertex n) {
  const auto pairs = static_cast<double>(pair_count(n));
  const auto bits_of = [&](std::uint64_t edges) {
    const auto rarer = static_cast<double>(std::min(edges, pair_count(n) - edges));
    return rarer == 0 ? 0 : rarer * std::log2(pairs / rarer);
  };
  return static_cast<std::uint64_t>(kCoderTolerance *
                                    std::min({bits_of(count), bits_of(most), pairs / 2}));
}

}  // namespace menger
