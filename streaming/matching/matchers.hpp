// The semi-streaming algorithms for bipartite matching. Both are right even if edges repeat.
#pragma once

#include "streaming/matching/bipartite_stream.hpp"

namespace menger {

struct MatcherSettings {
  std::uint64_t seed = 0;
  /// Stop once the matching has 1 - epsilon of the cover's size.
  double epsilon = 0;
  bool paper_constants = false;
};

/// A Matching, while it is still in metered memory.
struct CoveredMatching {
  Vec<Edge> pairs;
  VertexSet cover;
  std::optional<double> fractional_size = std::nullopt;
};

using Matcher = CoveredMatching (*)(BipartiteStream& graph, const MatcherSettings& settings);

/// Solves a pool of O(n) edges, and fetches edges that the pool's minimum covers miss.
CoveredMatching match_lazily(BipartiteStream& graph, const MatcherSettings& settings);

/// Algorithms 4 and 5 of Blikstad et al., and then augmenting paths if epsilon asks for more.
CoveredMatching match_by_mirror_prox(BipartiteStream& graph, const MatcherSettings& settings);

/// Improves both parts of `best` by growing alternating trees, at least a layer a pass.
void finish_by_augmenting(BipartiteStream& graph, double epsilon, CoveredMatching& best);

}  // namespace menger
