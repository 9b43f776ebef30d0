#include "streaming/absorb/held_graph.hpp"

#include <numeric>

#include "core/check.hpp"

namespace menger {
namespace {

/// The vertices of highest degree may lie in several communities, and the largest seed is best.
/// More attempts, and more patience with each, take time and may save a pass.
constexpr unsigned kSeedAttempts = 6;  // `tuning-space`
/// A seed is given up after this many vertices have failed to join it, and one for every two paths.
constexpr Vertex kSeedRejections = 8;  // `tuning-space`
/// The sets of local vertices that can exist at once.
constexpr double kLocalSets = 10;

/// Steps of this length visit all numbers below n, and every prefix of them is evenly spread. So
/// the settled vertices are soon near every vertex, even on a ring that is numbered along itself.
Vertex golden_stride(Vertex n) {
  auto stride = static_cast<Vertex>(0.618034 * n);
  while (std::gcd(stride, n) != 1) ++stride;
  return stride;
}

}  // namespace

HeldGraph::HeldGraph(HeldEdges held, const VertexSet& settled, Vertex k, Vertex below,
                     bool any_cut_will_do)
    : numbers_(held.edges, settled.universe(), settled.memory()),
      incomplete_(numbers_.local(held.incomplete)),
      graph_(numbers_.local_graph(std::move(held.edges))),
      flow_(graph_, numbers_.size() - count_common(numbers_.ends(), settled), k),
      below_(below),
      any_cut_will_do_(any_cut_will_do) {}

double HeldGraph::working_bits(Vertex ends, Vertex unsettled, std::uint64_t edges, Vertex k) {
  const double offsets = 1.0 * ends * PackedArray::width_for(2 * edges);
  return offsets + std::max(offsets, FanFlow::bits_for(ends, unsettled, k)) + kLocalSets * ends;
}

VertexSet HeldGraph::neighbours_of(Vertex v) const {
  VertexSet neighbours(numbers_.size(), graph_.memory());
  graph_.for_each_neighbour(v, [&](Vertex w) { neighbours.insert(w); });
  return neighbours;
}

Vertex HeldGraph::heaviest_of(const VertexSet& set) const {
  Vertex heaviest = set.first();
  for_each_member(set, [&](Vertex v) {
    if (graph_.degree(v) > graph_.degree(heaviest)) heaviest = v;
  });
  return heaviest;
}

// The first k vertices of Even's algorithm, chosen greedily so that every pair passes its test.
VertexSet HeldGraph::inseparable_around(Vertex start, VertexSet candidates, Vertex k) {
  VertexSet members = VertexSet::of(numbers_.size(), {&start, 1}, graph_.memory());
  candidates.erase(start);
  for (Vertex size = 1, rejections = 0; size < k;) {
    Vertex next = heaviest_of(neighbours_of(start) & candidates);
    if (next == kNoVertex) next = heaviest_of(candidates);
    if (next == kNoVertex || rejections > kSeedRejections + k / 2) return members - members;
    candidates.erase(next);
    const VertexSet ends = neighbours_of(next);
    bool joins = true;
    for_each_member(members, [&](Vertex member) {
      joins = joins && (ends.contains(member) || flow_.count_paths(member, ends, k) == k);
    });
    if (joins) members.insert(next);
    ++(joins ? size : rejections);
  }
  return members;
}

VertexSet HeldGraph::find_seed(Vertex k) {
  VertexSet largest(numbers_.size(), graph_.memory());
  VertexSet untried = largest;
  for (Vertex v = 0; v < numbers_.size(); ++v) {
    if (graph_.degree(v) >= std::min(k, below_)) untried.insert(v);
  }
  for (unsigned i = 0; i < kSeedAttempts && untried.size() > largest.size() && !is_final(); ++i) {
    const Vertex start = heaviest_of(untried);
    VertexSet seed = inseparable_around(start, untried, std::min(k, below_));
    if (!seed.empty()) grow(seed, k);
    untried -= seed;
    untried.erase(start);
    if (seed.size() > largest.size()) largest = std::move(seed);
  }
  return numbers_.global(largest);
}

void HeldGraph::settle(VertexSet& settled, Vertex k) {
  VertexSet set = numbers_.local(settled);
  grow(set, k);
  for_each_member(set, [&](Vertex v) { settled.insert(numbers_.global(v)); });
}

// A vertex that joins gives no other a fan that it lacked, so one sweep does for each k.
void HeldGraph::grow(VertexSet& set, Vertex k) {
  const Vertex n = numbers_.size();
  const Vertex stride = golden_stride(n);
  VertexSet hopeless(n, graph_.memory());
  for (Vertex v = 0, left = n; left > 0 && !is_final(); v = (v + stride) % n) {
    --left;
    k = std::min(k, below_);
    if (set.contains(v) || hopeless.contains(v) || graph_.degree(v) < k) continue;
    const Vertex paths = flow_.count_paths(v, set, k);
    if (paths == k) {
      set.insert(v);
    } else if (judge_short_fan(paths, hopeless)) {
      hopeless.clear();
      left = n;
    }
  }
}

// No held edge leaves the near side but to the separator. If none of its edges is missing either,
// that is a cut, since more vertices are settled than the separator has.
bool HeldGraph::judge_short_fan(Vertex paths, VertexSet& hopeless) {
  bool is_real = true;
  flow_.for_each_on_near_side([&](Vertex v) {
    hopeless.insert(v);
    is_real = is_real && !incomplete_.contains(v);
  });
  if (!is_real) return false;
  cut_.reset();
  cut_ = flow_.nearest_cut();
  MENGER_CHECK(cut_->size() == paths);
  below_ = paths;
  return true;
}

std::optional<Cut> HeldGraph::cut() const {
  if (!cut_) return std::nullopt;
  return Cut{numbers_.global(cut_->side), numbers_.global(cut_->separator)};
}

}  // namespace menger
