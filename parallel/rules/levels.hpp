// The levels of Algorithm 2, and the rules of the cover. None needs more of the graph than degrees
// and distances, so a network can follow them too.
//
// A cut (L, S, R) of fewer than k vertices is sought, with L connected. No vertex that could be in
// L has a degree under k. The distance of u and v is |N[u] Δ N[v]|.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <vector>

#include "menger/graph.hpp"

namespace menger::parallel {

/// A range of |L|, with both ends.
struct SideSizes {
  Vertex least;
  Vertex most;
};

/// For the global cut, where L is no larger than R, which holds none of its neighbours.
inline Vertex largest_smaller_side(Vertex n, Vertex k) { return std::min(n / 2, n - 1 - k); }

/// 2, 3 to 4, 5 to 8, and so on. A side of one vertex has k neighbours or more.
inline std::vector<SideSizes> levels_up_to(Vertex largest_side) {
  std::vector<SideSizes> levels;
  for (Vertex limit = 2; limit / 2 < largest_side; limit *= 2) {
    levels.push_back({limit / 2 + 1, std::min(limit, largest_side)});
  }
  return levels;
}

/// The place in that list of the level for a side of two vertices or more.
inline std::size_t level_of(Vertex side) {
  return static_cast<std::size_t>(std::bit_width(side - 1)) - 1;
}

/// The least |L| for a vertex of this degree, whose neighbours are all in L and S.
inline Vertex least_side_with(Vertex degree, Vertex k) { return degree + 2 - k; }

/// The least |L| for two vertices, as both their closed neighbourhoods lie in L and S. A level
/// keeps the edges for which this is at most its largest side.
inline Vertex least_side_with(Vertex degree_u, Vertex degree_v, Vertex distance, Vertex k) {
  return (distance + least_side_with(degree_u, k) + least_side_with(degree_v, k) + 1) / 2;
}

/// r: no two vertices of a side are further apart. The members of a cluster that are this near to
/// its centre retire after the round.
inline Vertex retiring_radius(SideSizes level) { return 2 * level.most - 4; }

/// A cluster is what its centre reaches over live vertices this near to it. So it holds the whole
/// side of the first vertex of that side to retire.
inline Vertex cluster_radius(SideSizes level) { return 2 * retiring_radius(level); }

/// The chance that a live vertex is a centre in round 0, 1, ... It ends at 1, when all retire.
inline double centre_chance(unsigned round, Vertex n) {
  return std::min(1.0, std::ldexp(1.0, static_cast<int>(round)) / n);
}

}  // namespace menger::parallel
