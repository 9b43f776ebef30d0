#pragma once

#include <cmath>

#include "streaming/matching/bipartite_stream.hpp"
#include "streaming/pass_state.hpp"

namespace menger {

/// Rounds prices to a vertex cover, in one pass. For any threshold, one side's vertices that are
/// priced at or above it and the neighbours of the others are a cover. The best of these is no
/// larger than the fractional cover of cover_share.
class ThresholdCover {
 public:
  ThresholdCover(const BipartiteStream& graph, std::span<const double> prices)
      : graph_(graph),
        prices_(prices),
        cheapest_neighbour_(prices.size(), kNoNeighbour, graph.memory()) {}

  void see(Vertex u, Vertex v) {
    cheapest_neighbour_[u] = std::min(cheapest_neighbour_[u], prices_[v]);
    cheapest_neighbour_[v] = std::min(cheapest_neighbour_[v], prices_[u]);
  }
  auto checked() {
    return fixed_length(cheapest_neighbour_,
                        [](double price) { return std::abs(price) <= kNoNeighbour; });
  }

  /// After the pass: replaces `cover` if some threshold gives a smaller one.
  void improve(VertexSet& cover) const;

 private:
  /// Above every price.
  static constexpr double kNoNeighbour = 2;

  VertexSet best_for(const VertexSet& side) const;

  const BipartiteStream& graph_;
  std::span<const double> prices_;
  Vec<double> cheapest_neighbour_;
};

}  // namespace menger
