#include "search/error_bounds.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace menger {
namespace {

/// The chances of moving between two states; what a row lacks from 1 is the chance of success.
using Chain = std::array<double, 4>;

Chain times(const Chain& a, const Chain& b) {
  return {a[0] * b[0] + a[1] * b[2], a[0] * b[1] + a[1] * b[3], a[2] * b[0] + a[3] * b[2],
          a[2] * b[1] + a[3] * b[3]};
}

double survival(Chain step, Vertex steps) {
  Chain total{1, 0, 0, 1};
  for (; steps > 0; steps /= 2, step = times(step, step)) {
    if (steps % 2 != 0) total = times(total, step);
  }
  return total[0] + total[1];
}

/// The least x in [low, high) for which the monotone `holds` is true, or `high`.
template <class Predicate>
Vertex least_that(Vertex low, Vertex high, Predicate holds) {
  while (low < high) {
    const Vertex middle = low + (high - low) / 2;
    if (holds(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

}  // namespace

double relative_entropy(double a, double p) {
  return a * std::log(a / p) + (a < 1 ? (1 - a) * std::log((1 - a) / (1 - p)) : 0);
}

double ProbeModel::miss_chance(Vertex threshold, Vertex probes) const {
  if (threshold >= largest_side) return 0;
  const double n = population;
  if (has_sink) return survival({1 - (threshold + 1) / n, 0, 0, 0}, probes);
  // State 0 waits for a probe in L, state 1 for that probe's next non-neighbour. Each range of
  // sizes takes every parameter at its worst.
  double worst = 0;
  for (Vertex least = threshold + 1; least <= largest_side;) {
    const Vertex most = std::min(largest_side, least + least / 64);
    const double in_side = least / n;
    const double in_far_side = std::max<double>(least, n - k + 1 - most) / n;
    const double misleading = std::min(1 - in_far_side, (most - 2) / n);
    worst = std::max(
        worst, survival({1 - in_side, in_side, misleading, 1 - in_far_side - misleading}, probes));
    least = most + 1;
  }
  return worst;
}

Vertex ProbeModel::probes_needed(Vertex threshold, double error) const {
  return least_that(0, 100 * (population + 1),
                    [&](Vertex probes) { return miss_chance(threshold, probes) <= error; });
}

Vec<Vertex> least_distances(Vertex population, Vertex columns, double error, Memory memory) {
  Vec<Vertex> least(columns + 1, 0, memory);
  for (Vertex differing = 1; differing <= columns; ++differing) {
    const double seen = static_cast<double>(differing) / columns;
    least[differing] = least_that(differing, population, [&](Vertex distance) {
      const double expected = static_cast<double>(distance) / population;
      return expected >= seen || columns * relative_entropy(seen, expected) < -std::log(error);
    });
  }
  return least;
}

unsigned checksum_bits_needed(double decodes, double error) {
  return static_cast<unsigned>(std::ilogb(std::max(1.0, decodes) / error)) + 2;
}

}  // namespace menger
