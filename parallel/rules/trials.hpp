// The chance that one trial in a cluster C finds a given side L within C
// (docs/algorithms/parallel.md).
#pragma once

#include "parallel/rules/levels.hpp"

namespace menger::parallel {

/// All that the chances depend on.
struct ClusterShape {
  Vertex graph_size;
  /// k: only smaller cuts are sought.
  Vertex below;
  Vertex size;
  /// Whether a part of C and fewer than k neighbours could be the whole graph. Then a source needs
  /// a sink, which is drawn from the vertices that are not adjacent to it.
  bool needs_sink;
};

/// That the sink of a source in L is in R. At most |L| - 2 of its choices are not, and |R| >= |L|.
inline double sink_chance(const ClusterShape& cluster, Vertex largest_side) {
  if (!cluster.needs_sink) return 1;
  const double both_sides = static_cast<double>(cluster.graph_size) - cluster.below + 1;
  const double far_side = std::max<double>(both_sides - largest_side, largest_side);
  return far_side / (far_side + largest_side - 2);
}

/// That a uniform source is in L, and its sink in R.
inline double source_chance(const ClusterShape& cluster, SideSizes sides) {
  return sink_chance(cluster, sides.most) * sides.least / cluster.size;
}

/// So many distinct sources cannot all miss L.
inline Vertex certain_sources(const ClusterShape& cluster, SideSizes sides) {
  return cluster.size - sides.least + 1;
}

/// The most vertices of S that can be in the cluster beside a side of this size.
inline Vertex separator_inside(const ClusterShape& cluster, Vertex side) {
  return std::min(cluster.below - 1, cluster.size - side);
}

/// The rate of terminals that is best for a side of this size.
inline double terminal_rate(const ClusterShape& cluster, Vertex side) {
  return 1.0 / (side + separator_inside(cluster, side));
}

/// That one terminal is in L and none in S. A lone terminal is a source, and may need a sink.
inline double isolating_chance(const ClusterShape& cluster, SideSizes sides, double rate) {
  const Vertex separator = separator_inside(cluster, sides.least);
  const auto alone_in = [&](Vertex side) {
    return side * rate * std::pow(1 - rate, side - 1 + separator);
  };
  // It is log-concave in the side, and so least at an end of the range.
  return sink_chance(cluster, sides.most) * std::min(alone_in(sides.least), alone_in(sides.most));
}

}  // namespace menger::parallel
