#include "solver/lasting/local_walk.hpp"

#include <limits>
#include <numeric>

namespace menger {
namespace {

/// Steps to the unvisited neighbour that has the most visited neighbours, and backs up when stuck.
class LocalOrder {
 public:
  explicit LocalOrder(const Graph& graph) : graph_(graph), pull_(graph.vertex_count(), 0) {}

  std::vector<Vertex> from(Vertex first, Pulse& pulse) {
    std::vector<Vertex> order;
    order.reserve(pull_.size());
    for (Vertex v = first; order.size() < pull_.size(); v = visit(v)) {
      pulse.tick();
      if (v == kNoVertex) v = back_up();
      order.push_back(v);
    }
    return order;
  }

 private:
  /// So low that no degree makes it positive again.
  static constexpr std::int32_t kVisited = std::numeric_limits<std::int32_t>::min();

  /// Returns the next step, if there is one.
  Vertex visit(Vertex u) {
    pull_[u] = kVisited;
    trail_.push_back(graph_.neighbours(u));
    Vertex best = kNoVertex;
    std::int32_t strongest = 0;
    for (const Vertex v : graph_.neighbours(u)) {
      const std::int32_t pull = ++pull_[v];
      best = pull > strongest ? v : best;
      strongest = std::max(strongest, pull);
    }
    return best;
  }

  Vertex back_up() {
    for (; !trail_.empty(); trail_.pop_back()) {
      for (auto& rest = trail_.back(); !rest.empty(); rest = rest.subspan(1)) {
        if (pull_[rest.front()] >= 0) return rest.front();
      }
    }
    while (pull_[next_root_] < 0) ++next_root_;
    return next_root_;
  }

  const Graph& graph_;
  /// The number of visited neighbours.
  std::vector<std::int32_t> pull_;
  /// For each vertex on the way here, the neighbours that may still be unvisited.
  std::vector<std::span<const Vertex>> trail_;
  Vertex next_root_ = 0;
};

std::vector<Vertex> inverse_of(std::span<const Vertex> order) {
  std::vector<Vertex> places(order.size());
  for (Vertex place = 0; place < order.size(); ++place) places[order[place]] = place;
  return places;
}

}  // namespace

LocalWalk::LocalWalk(const Graph& graph, Vertex first, Pulse& pulse)
    : order_(LocalOrder(graph).from(first, pulse)),
      places_(inverse_of(order_)),
      rows_(graph, order_, places_, pulse),
      flow_(rows_, graph.vertex_count(), pulse) {}

std::vector<Vertex> LocalWalk::vertices_at(std::span<const Vertex> places) const {
  std::vector<Vertex> vertices;
  vertices.reserve(places.size());
  for (const Vertex place : places) vertices.push_back(order_[place]);
  std::ranges::sort(vertices);
  return vertices;
}

std::vector<Vertex> LocalWalk::closed_row(Vertex place) const {
  std::vector<Vertex> row;
  for (const auto& [bits, word] : rows_.row(place)) {
    for (Word rest = bits; rest != 0; rest &= rest - 1) row.push_back(lowest_member(word, rest));
  }
  return row;
}

// Some opening vertex is outside the cut. Either the cut parts it from a later opening vertex, or
// the first vertex beyond the cut has all earlier ones on the near side or in the cut.
void LocalWalk::meet_all_cuts(Vertex below, const Visit& visit) {
  if (!visit_pairs(below, visit)) return;
  std::vector<Vertex> opening(below);
  std::iota(opening.begin(), opening.end(), 0);
  visit_fans(opening, visit);
}

void LocalWalk::meet_cuts_avoiding_first(const Visit& visit) { visit_fans(closed_row(0), visit); }

// The sources go back and forth, so that they move a step at a time.
bool LocalWalk::visit_pairs(Vertex opening, const Visit& visit) {
  for (Vertex sink = 0; sink + 1 < opening; ++sink) {
    const std::vector<Vertex> ends = closed_row(sink);
    const Vertex later = opening - 1 - sink;
    const auto is_later = [&](Vertex place) { return place > sink && place < opening; };
    if (std::ranges::count_if(ends, is_later) == later) continue;
    flow_.replace_ends(ends);
    for (Vertex step = 0; step < later; ++step) {
      const Vertex source = sink % 2 == 0 ? sink + 1 + step : opening - 1 - step;
      if (!flow_.is_end(source) && !visit(source)) return false;
    }
  }
  return true;
}

void LocalWalk::visit_fans(std::span<const Vertex> ends, const Visit& visit) {
  flow_.replace_ends(ends);
  for (Vertex source = 0; source < order_.size(); ++source) {
    if (!flow_.is_end(source) && !visit(source)) return;
  }
}

}  // namespace menger
