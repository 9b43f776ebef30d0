#include "tools/check/shrink.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace menger {
namespace {

class CaseShrinker {
 public:
  CaseShrinker(TestCase input, const StillFails& still_fails)
      : best_(std::move(input)), still_fails_(still_fails) {}

  TestCase shrink() {
    for (std::uint64_t before = ~steps_; before != steps_;) {
      before = steps_;
      simplify_question();
      remove_vertices();
      remove_edges();
      if (best_.has_deletions()) {
        remove_updates_that_cancel();
      } else {
        contract_edges();
        if (before == steps_) merge_vertices();
      }
    }
    return std::move(best_);
  }

 private:
  bool adopt(TestCase smaller) {
    if (!still_fails_(smaller)) return false;
    best_ = std::move(smaller);
    ++steps_;
    return true;
  }

  /// Tries to remove runs of items, each half as long as those before, down to single items.
  template <class Count, class Remove>
  void in_chunks(Count count, Remove remove) {
    for (std::size_t chunk = std::max<std::size_t>(1, count() / 2); chunk > 0; chunk /= 2) {
      for (std::size_t first = 0; first < count();) {
        if (!remove(first, std::min(first + chunk, count()))) first += chunk;
      }
    }
  }

  void simplify_question() {
    const auto try_query = [&](Query query) {
      TestCase simpler = best_;
      simpler.query = std::move(query);
      return adopt(std::move(simpler));
    };
    const Query& query = best_.query;
    if (query.between_sets() || query.sink || query.at_least) try_query({});
    while (query.from.size() > 1 &&
           try_query({{query.from.begin() + 1, query.from.end()}, query.to, {}, {}})) {
    }
    while (query.to.size() > 1 &&
           try_query({query.from, {query.to.begin() + 1, query.to.end()}, {}, {}})) {
    }
  }

  /// A bound that was at the connectivity must fall with it.
  bool adopt_with_any_bound(TestCase smaller, Vertex most_lowered) {
    const Vertex bound = smaller.query.at_least.value_or(0);
    if (adopt(smaller)) return true;
    for (Vertex lowered = 1; lowered <= most_lowered && lowered < bound; ++lowered) {
      smaller.query.at_least = bound - lowered;
      if (adopt(smaller)) return true;
    }
    return false;
  }

  void remove_vertices() {
    in_chunks([&] { return std::size_t{best_.vertices}; },
              [&](std::size_t first, std::size_t last) {
                std::vector<Vertex> gone(last - first);
                std::iota(gone.begin(), gone.end(), static_cast<Vertex>(first));
                return adopt_with_any_bound(without_vertices(best_, gone),
                                            gone.size() == 1 ? 1 : 0);
              });
  }

  /// An edge goes with all its updates.
  void remove_edges() {
    in_chunks([&] { return best_.edges.size(); },
              [&](std::size_t first, std::size_t last) {
                std::set<std::uint64_t> gone;
                for (std::size_t i = first; i < last; ++i) gone.insert(best_.edges[i].key());
                TestCase smaller = best_;
                std::erase_if(smaller.edges,
                              [&](const CaseEdge& edge) { return gone.contains(edge.key()); });
                return adopt_with_any_bound(std::move(smaller), gone.size() == 1 ? 1 : 0);
              });
  }

  /// An update goes with the next of the same edge, or alone if it is the last.
  void remove_updates_that_cancel() {
    for (std::size_t i = 0; i < best_.edges.size();) {
      TestCase smaller = best_;
      std::vector<CaseEdge>& edges = smaller.edges;
      const auto update = edges.begin() + static_cast<std::ptrdiff_t>(i);
      const auto next = std::ranges::find(update + 1, edges.end(), update->key(), &CaseEdge::key);
      if (next != edges.end()) edges.erase(next);
      edges.erase(edges.begin() + static_cast<std::ptrdiff_t>(i));
      if (!adopt(std::move(smaller))) ++i;
    }
  }

  /// This shortens the paths and cycles that no removal leaves whole.
  void contract_edges() {
    for (std::size_t i = 0; i < best_.edges.size();) {
      const CaseEdge edge = best_.edges[i];
      if (!adopt(with_vertices_merged(best_, std::min(edge.u, edge.v), std::max(edge.u, edge.v))))
        ++i;
    }
  }

  /// The last resort, since it tries all pairs.
  void merge_vertices() {
    constexpr Vertex kMostVerticesToMerge = 32;
    for (Vertex kept = 0; kept < best_.vertices && best_.vertices <= kMostVerticesToMerge; ++kept) {
      for (Vertex gone = kept + 1; gone < best_.vertices;) {
        if (!adopt(with_vertices_merged(best_, kept, gone))) ++gone;
      }
    }
  }

  TestCase best_;
  const StillFails& still_fails_;
  std::uint64_t steps_ = 0;
};

}  // namespace

TestCase shrink_case(TestCase input, const StillFails& still_fails) {
  return CaseShrinker(std::move(input), still_fails).shrink();
}

}  // namespace menger
