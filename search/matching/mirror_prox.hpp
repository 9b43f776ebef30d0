// Algorithms 4 and 5 of Blikstad et al. (A.3, after Assadi, Jambulapati, Jin, Sidford and Tian):
// mirror prox on the box-simplex game (11), whose solutions are fractional matchings.
//
// With A = M B and c = 0 the algorithm's v and u only occur as M (v + u), a vertex's *potential*,
// and λ drops out. Its y is a vertex's *price*, and the flow 2 M x on its edges is its *load*.
// Nothing here knows a model. A stream or a network repeats, for measurement = 0, 1, 2, ...:
//
//   1. Each vertex sums edge_weight() over its edges.       (a pass; or a message on each edge)
//   2. rescale() takes the total of those sums.             (a convergecast and a broadcast)
//   3. Each vertex calls advance() with its sum times ProxScale::flow_per_weight.
//
// The output is the mean of the points at which is_midpoint() holds.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace menger {

struct ProxSteps {
  /// The factor of the gradient in lines 7, 9, 16 and 18.
  double step;
  /// The multiple of ‖A‖ that divides lines 9, 10, 18 and 19.
  double damping;
  /// K of line 3: the measurements in each half of an iteration.
  std::uint64_t inner_steps;
};

/// Thirty times the printed step, without inner iterations. No proof covers these.
inline constexpr ProxSteps kTunedProxSteps{1, 1, 1};

/// As printed, with K = log2(n / epsilon). Requires epsilon > 0.
ProxSteps paper_prox_steps(double vertices, double epsilon);

/// T of line 3, for a matching within 1 - epsilon of the largest. Requires epsilon > 0.
std::uint64_t prox_iteration_limit(double edges, double epsilon);

struct ProxPoint {
  double potential = 0;
  double price = 0;
  double load = 0;
};

/// All that a vertex keeps. Its neighbours need only `potential`.
struct ProxVertex {
  /// Where the next measurement is taken.
  double potential = 0;
  /// The iterate t, from which both halves of an iteration step.
  ProxPoint base;
  /// Where this half takes its gradient: the iterate t, and then the midpoint t'.
  ProxPoint gradient;
};

/// The global part of the state, which starts as it is here.
struct ProxScale {
  /// Subtracted from every exponent. It is the logarithm of the last measurement's total weight,
  /// and a potential moves by at most 2 between measurements, so no weight overflows.
  double shift = 0;
  /// Turns the last measurement's weights into flows, and their sums into loads.
  double flow_per_weight = 0;
};

inline double edge_weight(double potential_u, double potential_v, const ProxScale& scale) {
  return std::exp(potential_u + potential_v - scale.shift);
}

/// The scale after a measurement. `total` adds up all vertices' sums, so it has each edge twice.
/// `maximal_matching` is M, the size of any maximal matching.
ProxScale rescale(const ProxScale& scale, double total, double maximal_matching);

/// The flow that an edge had in the last measurement, from the potentials of that measurement and
/// the scale after it.
inline double edge_flow(double potential_u, double potential_v, const ProxScale& rescaled,
                        double maximal_matching) {
  return 2 * maximal_matching * edge_weight(potential_u, potential_v, rescaled);
}

/// Lines 6 to 23 for one vertex. Takes the load measured at `vertex.potential`, moves that on to
/// the next measurement, and returns the point just measured.
ProxPoint advance(ProxVertex& vertex, double load, std::uint64_t measurement,
                  const ProxSteps& steps);

/// Whether this measurement is of a primed point (line 14).
inline bool is_midpoint(std::uint64_t measurement, const ProxSteps& steps) {
  return measurement % (2 * steps.inner_steps) == steps.inner_steps;
}

/// Algorithm 5, line 5: an edge's flow in a fractional matching, given the loads of its ends.
inline double without_overflow(double flow, double load_u, double load_v) {
  return flow / std::max({1.0, load_u, load_v});
}

/// Summed over the vertices, this is the flow less the overflow, which Algorithm 5 is sure to keep:
/// a lower bound on the largest matching. It holds for a mean of loads too.
inline double matched_share(double load) { return load / 2 - std::max(0.0, load - 1); }

/// Summed over the vertices, this is the size of a fractional cover: an upper bound on the largest
/// matching, for any costs in [-1, 1]. A vertex without neighbours passes 1 for theirs.
inline double cover_share(double price, double least_neighbour_price) {
  const double uncovered = std::max(0.0, -(price + least_neighbour_price) / 2);
  return (1 + price) / 2 + uncovered / 2;
}

}  // namespace menger
