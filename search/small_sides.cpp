#include "search/small_sides.hpp"

#include "search/hall_violator.hpp"

namespace menger {
namespace {

class SmallSides {
 public:
  SmallSides(const Opening& opening, SideFilter& filter, DifferenceForest& forest, Incumbent& best)
      : degrees_(opening.survey.degrees),
        n_(opening.vertex_count()),
        memory_(opening.memory()),
        filter_(filter),
        forest_(forest),
        best_(best),
        gained_(n_, memory_),
        lost_(n_, memory_),
        companions_(memory_) {}

  /// Tries the sides made of u and some of `later`.
  void search_around(Vertex u, std::span<const Vertex> later) {
    if (excess(u) > filter_.largest_side(u)) return;
    companions_.clear();
    filter_.for_each_partner(u, later, [&](const auto& p) { companions_.push_back(p.vertex); });
    drop_distant_companions(u);
    if (companions_.empty()) return;

    SetFamily beyond(memory_);
    Vec<Vertex> owners(memory_);
    tour(u, [&](Vertex v) {
      for_each_member(gained_,
                      [&](Vertex x) { beyond.members.push_back(static_cast<ShortVertex>(x)); });
      beyond.close_set();
      owners.push_back(v);
    });
    const HallViolator violator = worst_hall_violator(beyond, n_);
    if (degrees_[u] - violator.deficiency() >= best_.below) return;
    if (degrees_[u] + 1 + violator.covered.size() < n_) return offer(u, violator, owners);

    // That set leaves no far side. A real side misses at most |L| - e(u) of u's non-neighbours
    // outside R, so among one more there is a vertex of R to keep clear of.
    Vec<Vertex> outsiders = violator.covered.members();
    outsiders.resize(
        std::min<std::size_t>(outsiders.size(), filter_.largest_side(u) - excess(u) + 1));
    for (const Vertex far : outsiders) offer(u, worst_hall_violator(beyond, n_, far), owners);
  }

 private:
  Vertex excess(Vertex v) const { return degrees_[v] + 2 - best_.below; }

  /// Visits the companions with gained_ = N[v] - N[u] and lost_ = N[u] - N[v].
  template <class Visit>
  void tour(Vertex u, Visit visit) {
    const auto change = [&](Vertex x, int sign) {
      VertexSet& undone = sign > 0 ? lost_ : gained_;
      const bool undoes = undone.contains(x);
      flip_bit((undoes ? undone : sign > 0 ? gained_ : lost_).words(), x);
      if (undoes != (sign > 0)) gained_count_ += static_cast<Vertex>(sign);
    };
    forest_.tour(u, companions_, change, visit);
  }

  /// A side with u and v has at least |N[v] - N[u]| + e(u) vertices, and needs that many members.
  void drop_distant_companions(Vertex u) {
    if (companions_.size() + 1 < excess(u)) return companions_.clear();
    Vec<std::pair<Vertex, Vertex>> by_side(memory_);
    VertexSet unmatched = ~VertexSet(n_, memory_);
    Vertex left_out = 0;
    tour(u, [&](Vertex v) {
      const Vertex side = gained_count_ + excess(u);
      if (side > filter_.largest_side(u)) return;
      by_side.emplace_back(side, v);
      const Vertex x = first_common(gained_, unmatched);
      x == kNoVertex ? void(++left_out) : unmatched.erase(x);
    });
    // A greedy matching on the way bounds the deficiency, which is often enough.
    if (left_out + best_.below <= degrees_[u]) return companions_.clear();
    Vec<Vertex> with_side(filter_.largest_side(u) + 1, 0, memory_);
    for (const auto& [side, v] : by_side) ++with_side[side];
    Vertex largest = 0;
    for (Vertex side = 0, members = 1; side < with_side.size(); ++side) {
      members += with_side[side];
      if (members >= side) largest = side;
    }
    companions_.clear();
    for (const auto& [side, v] : by_side) {
      if (side <= largest) companions_.push_back(v);
    }
  }

  void offer(Vertex u, const HallViolator& violator, const Vec<Vertex>& owners) {
    Cut cut{VertexSet::of(n_, {&u, 1}, memory_), violator.covered};
    for (const Vertex set : violator.sets) cut.side.insert(owners[set]);
    best_.offer(std::move(cut), degrees_[u] - violator.deficiency(), u);
  }

  const Vec<Vertex>& degrees_;
  Vertex n_;
  Memory memory_;
  SideFilter& filter_;
  DifferenceForest& forest_;
  Incumbent& best_;
  VertexSet gained_;
  VertexSet lost_;
  Vertex gained_count_ = 0;
  Vec<Vertex> companions_;
};

}  // namespace

void search_small_sides(const Opening& opening, SideFilter& filter, DifferenceForest& forest,
                        Incumbent& best) {
  SmallSides sides(opening, filter, forest, best);
  Vec<Vertex> tree(opening.memory());
  for_each_member(filter.candidates(), [&](Vertex root) {
    if (forest.parent(root) != root) return;
    tree.assign(forest.subtree(root).begin(), forest.subtree(root).end());
    // A side is found from its first vertex, so each vertex needs only those after it.
    for (std::size_t i = 0; i + 1 < tree.size() && !best.is_final(); ++i) {
      sides.search_around(tree[i], std::span(tree).subspan(i + 1));
    }
  });
}

}  // namespace menger
