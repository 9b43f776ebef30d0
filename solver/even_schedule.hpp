// Even's algorithm (1975) finds a cut of fewer than k vertices by at most k²/2 + n flows. Put the
// vertices in any order, and call the first k the *opening*. Ask for k disjoint paths
//   - between each two opening vertices that are not adjacent (a *pair*), and
//   - from each later vertex to k different earlier ones (a *fan*).
// A flow that falls short gives a cut. Conversely, a cut S misses some opening vertex. If it
// separates two of them, their pair fails. If not, the first vertex on the other side has all
// earlier ones beyond S or in it, and its fan fails. With a sink, the sink's closed neighbourhood
// is the opening and needs no pairs.
//
// The searches differ only in their order and their flow engine. The two that carry one flow from
// test to test, incremental/ and streaming/packed/, take the same tests in a sequence of their own.
#pragma once

#include "core/check.hpp"
#include "core/vertex_set.hpp"

namespace menger {

struct EvenSchedule {
  Vec<Vertex> order;
  /// So many vertices at the front cannot be separated from each other, and need no test.
  Vertex cleared;
  /// The size of the opening, which includes those.
  Vertex opening;

  Vertex size() const { return static_cast<Vertex>(order.size()); }
  std::span<const Vertex> before(Vertex place) const { return std::span(order).first(place); }
};

/// Goes through a schedule by increasing places, and may skip some. For one thread.
class EvenTests {
 public:
  /// `targets` are ends of every fan besides the earlier vertices.
  EvenTests(const EvenSchedule& schedule, VertexSet targets)
      : schedule_(schedule), targets_(std::move(targets)) {}
  explicit EvenTests(const EvenSchedule& schedule)
      : EvenTests(schedule, VertexSet(schedule.size(), schedule.order.get_allocator())) {}

  /// The tests of the vertex v at `place`: `pair(v, u)` for each earlier u, or `fan(v, targets)`.
  template <class Pair, class Fan>
  void run(Vertex place, Pair pair, Fan fan) {
    const Vertex v = schedule_.order[place];
    if (place >= schedule_.opening) return fan(v, fan_targets(place));
    for (const Vertex u : schedule_.before(place)) pair(v, u);
  }

  const VertexSet& fan_targets(Vertex place) {
    MENGER_CHECK(place >= passed_);
    for (; passed_ < place; ++passed_) targets_.insert(schedule_.order[passed_]);
    return targets_;
  }

 private:
  const EvenSchedule& schedule_;
  VertexSet targets_;
  Vertex passed_ = 0;
};

}  // namespace menger
