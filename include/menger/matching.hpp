// Your own streaming algorithm for bipartite matching, as the matcher of Theorem 1.9 in Blikstad,
// Jiang, Mukhopadhyay and Yingchareonthawornchai (docs/algorithms/stream-matching.md).
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "menger/stream.hpp"

namespace menger {

/// What a matcher sees.
struct MatchingTask {
  /// A bipartite graph, with insertions only. Every edge comes with its left end first.
  EdgeStream& stream;
  /// The vertices below this number are on the left.
  Vertex left_count;
  /// The matcher must draw all its randomness from this.
  std::uint64_t seed;
};

/// A largest matching, and the vertex cover of the same size that proves it so.
struct MatchingAnswer {
  std::vector<Edge> pairs;
  std::vector<Vertex> cover;
};

using StreamMatcher = std::function<MatchingAnswer(const MatchingTask&)>;

/// The streaming algorithm for `--from` and `--to` that takes one pass more than `matcher`. Once it
/// is among `Extensions::algorithms`, its name is also a value of `--matcher`. It throws InputError
/// for any other question, and if the pairs and the cover do not prove each other.
StreamAlgorithm cuts_by_matching(StreamMatcher matcher);

}  // namespace menger
