#include "streaming/matching/threshold_cover.hpp"

#include <numeric>

namespace menger {

void ThresholdCover::improve(VertexSet& cover) const {
  for (const VertexSet& side : {graph_.left(), ~graph_.left()}) {
    VertexSet rounded = best_for(side);
    if (rounded.size() < cover.size()) cover = std::move(rounded);
  }
}

// As the threshold rises, each vertex of `side` leaves the cover once, and each other one joins it.
VertexSet ThresholdCover::best_for(const VertexSet& side) const {
  const auto turning_point = [&](Vertex v) {
    return side.contains(v) ? prices_[v] : cheapest_neighbour_[v];
  };
  // On a tie those that join go first, so that every stage is a cover.
  Vec<Vertex> order(prices_.size(), 0, graph_.memory());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {},
                    [&](Vertex v) { return std::tuple(turning_point(v), side.contains(v), v); });
  Vertex size = side.size();
  Vertex least = size;
  std::size_t best_stage = 0;
  for (std::size_t stage = 1; stage <= order.size(); ++stage) {
    size = side.contains(order[stage - 1]) ? size - 1 : size + 1;
    if (size >= least) continue;
    least = size;
    best_stage = stage;
  }
  return side ^ VertexSet::of(side.universe(), std::span(order).first(best_stage), side.memory());
}

}  // namespace menger
