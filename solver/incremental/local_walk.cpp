#include "solver/incremental/local_walk.hpp"

#include <limits>
#include <numeric>

namespace menger {
namespace {

/// Steps to the unvisited neighbour that has the most visited neighbours, and backs up when stuck.
class LocalOrder {
 public:
  explicit LocalOrder(const Graph& graph) : graph_(graph), pull_(graph.vertex_count(), 0) {}

  std::vector<Vertex> from(Vertex first, ProgressCallback& on_progress) {
    std::vector<Vertex> order;
    order.reserve(pull_.size());
    for (Vertex v = first; order.size() < pull_.size(); v = visit(v)) {
      on_progress.tick();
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

std::vector<Vertex> order_for(const Graph& graph, Vertex first, LocalWalk::Start start,
                              ProgressCallback& on_progress) {
  std::vector<Vertex> order = local_order(graph, first, on_progress);
  if (start == LocalWalk::Start::running) {
    const std::uint64_t twice_mean_degree = 4 * graph.edge_count() / order.size();
    const auto run_up =
        static_cast<Vertex>(std::min<std::uint64_t>(twice_mean_degree, order.size() / 2));
    std::rotate(order.begin(), order.begin() + run_up, order.end());
  }
  return order;
}

}  // namespace

std::vector<Vertex> local_order(const Graph& graph, Vertex first, ProgressCallback& on_progress) {
  return LocalOrder(graph).from(first, on_progress);
}

std::vector<Vertex> inverse_of(std::span<const Vertex> order) {
  std::vector<Vertex> places(order.size());
  for (Vertex place = 0; place < order.size(); ++place) places[order[place]] = place;
  return places;
}

LocalWalk::LocalWalk(const Graph& graph, Vertex first, Start start, ProgressCallback& on_progress)
    : order_(order_for(graph, first, start, on_progress)),
      places_(inverse_of(order_)),
      rows_(graph, order_, places_, on_progress),
      flow_(rows_, graph.vertex_count(), on_progress) {}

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

void LocalWalk::meet_all_cuts(Vertex below, const Visit& visit) {
  if (!visit_pairs(below, visit)) return;
  std::vector<Vertex> opening(below);
  std::iota(opening.begin(), opening.end(), 0);
  visit_fans(opening, visit);
}

void LocalWalk::meet_cuts_avoiding(Vertex sink, const Visit& visit) {
  visit_fans(closed_row(places_[sink]), visit);
}

// The further apart a pair, the more of its paths have to be long, and a long path that is not
// needed is in the way. So the pairs go by their distance in the order, a band of distances at a
// time, and back and forth so that both ends move in small steps.
bool LocalWalk::visit_pairs(Vertex opening, const Visit& visit) {
  // A wider band takes fewer sweeps, and moves the source further for each sink.
  constexpr Vertex kBandWidth = 16;  // `tuning-seconds`
  bool goes_forth = true;
  for (Vertex nearest = 1; nearest < opening; nearest += kBandWidth, goes_forth = !goes_forth) {
    const Vertex sinks = opening - nearest;
    for (Vertex step = 0; step < sinks; ++step) {
      const Vertex sink = goes_forth ? step : sinks - 1 - step;
      const Vertex first = sink + nearest;
      if (!visit_sources(sink, first, std::min(first + kBandWidth, opening), visit)) return false;
    }
  }
  return true;
}

bool LocalWalk::visit_sources(Vertex sink, Vertex first, Vertex last, const Visit& visit) {
  const std::vector<Vertex> ends = closed_row(sink);
  const auto is_source = [&](Vertex place) { return place >= first && place < last; };
  if (std::ranges::count_if(ends, is_source) == last - first) return true;
  flow_.replace_ends(ends);
  for (Vertex source = first; source < last; ++source) {
    if (!flow_.is_end(source) && !visit(source)) return false;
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
