// The inner loop of the forest's sketches, compiled once for each instruction set.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/kernels.hpp"
#include "core/random.hpp"

namespace menger {

/// The independent samplers of a sketch. A level has one bucket of each: two cache lines.
inline constexpr std::size_t kForestColumns = 16;

/// The random choices that all vertices' sketches share.
struct ForestHashes {
  ForestHashes(Vertex n, Random& random);

  /// What an edge adds to its buckets: a random permutation of 64 bits, so that the sum of several
  /// edges is almost never the code of an edge.
  Word code_of(Vertex u, Vertex v) const { return scramble(edge_key(u, v) + salt); }
  /// The inverse. The ends are arbitrary numbers unless it was the code of an edge.
  Edge edge_of(Word code) const;
  /// Level l has the share 2^-(l + 1) of the edges, and the last one the rest.
  unsigned level_of(Word code, std::size_t column) const;

  unsigned levels;
  Word salt;
  std::array<std::uint32_t, kForestColumns> low_factors{};
  std::array<std::uint32_t, kForestColumns> high_factors{};
};

struct ForestKernel {
  const char* name;
  /// Adds the edges from `v` to `neighbours` to v's buckets, which are ordered by level. Adding an
  /// edge again removes it.
  void (*toggle)(const ForestHashes& hashes, Vertex v, std::span<const Vertex> neighbours,
                 Word* buckets);
};

/// Those that this processor can run, the fastest last. All give the same results.
std::vector<ForestKernel> supported_forest_kernels();
/// The one for the instruction set of kernels().
ForestKernel choose_forest_kernel();

}  // namespace menger
