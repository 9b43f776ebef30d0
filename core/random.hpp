// Seeded randomness that is the same on every platform, unlike the standard distributions.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <utility>

#include "menger/graph.hpp"

namespace menger {

__extension__ using Uint128 = unsigned __int128;

/// The SplitMix64 finaliser: a bijection in which every input bit reaches every output bit.
inline std::uint64_t scramble(std::uint64_t x) {
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}

/// The same for both directions of an edge, and ordered as the edges are.
inline std::uint64_t edge_key(Vertex u, Vertex v) {
  return std::uint64_t{std::min(u, v)} << 32 | std::max(u, v);
}

inline double unit_interval(std::uint64_t bits) {
  return static_cast<double>(bits >> 11) * 0x1p-53;
}

/// A number in [0, 1) that depends only on the salt and the edge.
inline double edge_coin(std::uint64_t salt, Vertex u, Vertex v) {
  return unit_interval(scramble(salt + edge_key(u, v) * 0x9e3779b97f4a7c15));
}

/// A random subgraph of about n · degree / 2 edges, in which every vertex expects at least
/// degree / 2 edges or all of its own. A larger `degree` only adds edges.
inline bool in_edge_sample(std::uint64_t salt, Edge edge, double degree_u, double degree_v,
                           double degree) {
  return 2 * edge_coin(salt, edge.u, edge.v) * degree_u * degree_v < degree * (degree_u + degree_v);
}

class Random {
 public:
  /// Each purpose gets a sequence of its own from the one seed.
  Random(std::uint64_t seed, std::string_view purpose);

  std::uint64_t next() { return scramble(state_ += 0x9e3779b97f4a7c15); }
  Vertex below(std::uint64_t bound) { return static_cast<Vertex>(Uint128{next()} * bound >> 64); }
  double unit() { return unit_interval(next()); }
  bool chance(double probability) { return unit() < probability; }

  template <class Range>
  void shuffle(Range&& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }
  Vec<Vertex> permutation(Vertex n, Memory memory = unmetered());

 private:
  std::uint64_t state_;
};

/// From the system's entropy; below 2^48, so that every JSON reader keeps it exact.
std::uint64_t fresh_seed();

}  // namespace menger
