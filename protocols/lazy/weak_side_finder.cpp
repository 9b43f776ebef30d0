#include "protocols/lazy/weak_side_finder.hpp"

#include <utility>

#include "solver/exact.hpp"

namespace menger {
namespace {

/// The k²/2 pairs of a larger opening would take longer than the solver, which avoids most of them.
constexpr Vertex kLargestPairwiseOpening = 64;  // `tuning-bits`

/// Sides of up to this many of the leader's median degrees are asked about first.
constexpr std::size_t kLikelySideInDegrees = 4;  // `tuning-bits`

std::vector<Vertex> list_of(const VertexSet& set) {
  std::vector<Vertex> list;
  for_each_member(set, [&](Vertex v) { list.push_back(v); });
  return list;
}

}  // namespace

WeakSideFinder::WeakSideFinder(const GrowingPool& pool, std::optional<Vertex> sink, Vertex k,
                               Random& random)
    : pool_(pool), n_(pool.vertex_count()), sink_(sink), flow_(pool.own(), &pool.learnt()) {
  Vec<Vertex>& order = schedule_.order;
  if (sink) {
    order.push_back(*sink);
  } else {
    choose_opening(k);
  }
  schedule_.opening = schedule_.size();

  // Hubs go first, so that most fans are single edges. Among equals, chance keeps fans short.
  for_each_member(~VertexSet::of(n_, order, unmetered()), [&](Vertex v) { order.push_back(v); });
  const std::span<Vertex> later = std::span(order).subspan(schedule_.opening);
  random.shuffle(later);
  std::ranges::stable_sort(later, std::greater(),
                           [&](Vertex v) { return std::bit_width(pool.degree(v)); });
  EvenTests tests(schedule_);
  for (Vertex place = leaves_pairs_to_solver_ ? schedule_.opening : 0; place < n_; ++place) {
    tests.run(
        place,
        [&](Vertex v, Vertex earlier) {
          open_pairs_.push_back({earlier, v});
        },
        [&](Vertex /*v*/, Row /*targets*/) { open_places_.push_back(place); });
  }
}

// Greedily, as near to a clique as possible, since adjacent pairs need no test.
void WeakSideFinder::choose_opening(Vertex k) {
  std::vector<Vertex> links(n_, 0);
  std::vector<Vertex> unused = list_of(~VertexSet(n_, unmetered()));
  leaves_pairs_to_solver_ = k > kLargestPairwiseOpening;
  while (schedule_.size() < k) {
    const auto best = std::ranges::max_element(
        unused, {}, [&](Vertex v) { return std::pair(links[v], pool_.degree(v)); });
    const Vertex v = *best;
    unused.erase(best);
    for (const Vertex w : pool_.neighbours(v)) ++links[w];
    schedule_.order.push_back(v);
  }
}

std::vector<WeakSide> WeakSideFinder::find(Vertex k) {
  test_pairs(k);
  test_fans(k);
  if (found_.empty() && leaves_pairs_to_solver_) ask_solver(k);

  // A real side holds most neighbours of its vertices, so a tiny one is usually chance. A huge one
  // takes many bits to name.
  std::ranges::stable_sort(found_, {}, [&](const WeakSide& weak) {
    const std::size_t size = weak.side.size();
    const std::size_t degree = pool_.median_own_degree();
    const bool is_likely = 2 * size > degree && size <= kLikelySideInDegrees * degree;
    return std::pair(!is_likely, size);
  });
  std::vector<WeakSide> disjoint;
  VertexSet taken(n_, unmetered());
  for (WeakSide& weak : std::exchange(found_, {})) {
    if (std::ranges::any_of(weak.side, [&](Vertex v) { return taken.contains(v); })) continue;
    for (const Vertex v : weak.side) taken.insert(v);
    disjoint.push_back(std::move(weak));
  }
  return disjoint;
}

void WeakSideFinder::test_pairs(Vertex k) {
  // One cut fails many pairs. Those at its first end wait until edges have crossed it.
  VertexSet waiting(n_, unmetered());
  std::erase_if(open_pairs_, [&](Edge pair) {
    if (pool_.has_edge(pair.u, pair.v)) return true;
    if (waiting.contains(pair.u) || waiting.contains(pair.v)) return false;
    const std::vector<Vertex> end_list = pool_.neighbours(pair.v);
    const VertexSet ends = VertexSet::of(n_, end_list, unmetered());
    flow_.start(pool_.neighbours(pair.u), ends, end_list);
    if (flow_.augment(k) >= k) return true;
    Cut cut = flow_.minimum_cut(Nearest::starts);
    cut.side.insert(pair.u);
    keep(cut);
    waiting |= VertexSet::of(n_, found_.back().side, unmetered());
    return false;
  });
}

void WeakSideFinder::test_fans(Vertex k) {
  EvenTests tests(
      schedule_,
      VertexSet::of(n_, sink_ ? pool_.neighbours(*sink_) : std::vector<Vertex>(), unmetered()));
  VertexSet failed(n_, unmetered());
  VertexSet in_a_side(n_, unmetered());
  std::erase_if(open_places_, [&](Vertex place) {
    const VertexSet& earlier = tests.fan_targets(place);
    const Vertex v = schedule_.order[place];
    if (earlier.contains(v) || has_neighbours_in(earlier, v, k)) return true;
    flow_.start(pool_.neighbours(v), earlier);
    if (flow_.augment(k) >= k) return true;
    Cut cut = flow_.minimum_cut(Nearest::starts);
    cut.side.insert(v);
    // A side that lacks several paths shows again with the vertices that failed in its separator.
    const bool is_repeat = in_a_side.contains(v) && count_common(cut.separator, failed) > 0;
    if (!is_repeat) keep(cut);
    failed.insert(v);
    in_a_side |= cut.side;
    return false;
  });
}

bool WeakSideFinder::has_neighbours_in(const VertexSet& targets, Vertex v, Vertex k) const {
  Vertex count = 0;
  for (const Graph* part : {&pool_.own(), &pool_.learnt()}) {
    for (const Vertex w : part->neighbours(v)) {
      if (targets.contains(w) && ++count == k) return true;
    }
  }
  return false;
}

void WeakSideFinder::ask_solver(Vertex k) {
  const Graph whole = pool_.own().with_edges(pool_.learnt().edges());
  if (const std::optional<Cut> cut = smallest_cut_below(whole, {}, k)) keep(*cut);
}

void WeakSideFinder::keep(const Cut& cut) {
  const bool is_smaller_side = 2 * cut.side.size() + cut.size() <= n_;
  found_.push_back({list_of(is_smaller_side ? cut.side : cut.far_side()), list_of(cut.separator)});
}

}  // namespace menger
