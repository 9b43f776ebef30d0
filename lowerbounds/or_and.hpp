// The chain behind the lower bound (section 9.2 of the paper; see docs/algorithms/lower-bound.md):
// OR of set disjointness -> OR-AND subset -> vertex connectivity.
#pragma once

#include <string>

#include "core/instance.hpp"

namespace menger {

inline constexpr Vertex kLargestK = 180;

/// Throws InputError unless k is even and at least 4, and LimitError past kLargestK.
void check_k(std::uint64_t k);

/// A set as one flag an element.
using Flags = std::vector<bool>;

/// Alice has x and Bob y: k sets each, over k²/2 elements. Is some x[i] disjoint from y[i]?
struct OrDisjointness {
  Vertex k;
  std::vector<Flags> x;
  std::vector<Flags> y;
};

/// Alice has a and Bob b: k batches of k sets each, over k elements, with k/2 in each of Alice's.
/// Is there a batch i in which b[i][j] is inside a[i][j] for all j?
struct OrAndSubset {
  Vertex k;
  std::vector<std::vector<Flags>> a;
  std::vector<std::vector<Flags>> b;

  /// With all sets empty.
  static OrAndSubset blank(Vertex k);
  /// The elements of Bob's sets in the batch that Alice's lack.
  Vertex blame(Vertex batch) const;
  friend bool operator==(const OrAndSubset&, const OrAndSubset&) = default;
};

/// The direct evaluators: the first pair or batch that makes the answer yes.
std::optional<Vertex> disjoint_pair(const OrDisjointness& problem);
std::optional<Vertex> contained_batch(const OrAndSubset& problem);

/// Hard instances: for yes one pair or batch succeeds, and each that fails has one element to
/// blame.
OrDisjointness hard_or_disjointness(Vertex k, bool answer, std::uint64_t seed);
OrAndSubset hard_or_and(Vertex k, bool answer, std::uint64_t seed);

/// Pair i is disjoint exactly when batch i is contained. Each party converts its own sets alone.
OrAndSubset to_or_and(const OrDisjointness& problem);

/// The graph on 2k² vertices, of connectivity k²/2 for yes and more for no. Vertex ik + j stands
/// for set j of batch i, and vertex k² + jk + e for element e of block j.
Instance to_instance(const OrAndSubset& problem);

/// The sets file of docs/reference/formats.md. Reading throws InputError with the line and the
/// cause.
std::string sets_text(const OrAndSubset& problem);
OrAndSubset read_sets(const std::string& path);

}  // namespace menger
