// The probabilities behind `--error`, as derived in docs/algorithms/error-bound.md.
#pragma once

#include "menger/graph.hpp"

namespace menger {

/// The shares of the error. A large side risks only the probes and a small one only the filter and
/// the group sources, so those two sums each fill what the checksums leave.
inline constexpr double kChecksumShare = 0.1;
inline constexpr double kProbeShare = 0.9;
inline constexpr double kFilterShare = 0.45;
inline constexpr double kGroupShare = 0.45;

/// Probes drawn with replacement, against a cut of fewer than k vertices.
struct ProbeModel {
  Vertex population;
  Vertex k;
  Vertex largest_side;
  /// Without a sink, each probe takes the next probe that it is not adjacent to as its sink.
  bool has_sink;

  /// A bound on the chance that no flow separates a side of more than `threshold` vertices.
  double miss_chance(Vertex threshold, Vertex probes) const;
  /// The fewest probes that bring it down to `error`.
  Vertex probes_needed(Vertex threshold, double error) const;
};

/// KL(a ‖ p) in nats, for chances a > 0 and 0 < p < 1.
double relative_entropy(double a, double p);

/// Entry h is the least distance between two neighbourhoods at which, with a chance above `error`,
/// they could differ in h of `columns` columns drawn without replacement from `population`.
Vec<Vertex> least_distances(Vertex population, Vertex columns, double error, Memory memory);

/// The width at which none of `decodes` attempts passes falsely, but for a chance of `error`.
unsigned checksum_bits_needed(double decodes, double error);

}  // namespace menger
