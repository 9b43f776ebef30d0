// In a depth-first tree, a cut pair is a vertex b and an ancestor a in its block. Without them,
// what is left is the top, the middle between the two, and the subtrees of b's children. They come
// apart in two ways (Hopcroft and Tarjan's types 1 and 2):
//   1. a child's subtree has back edges only to a and b;
//   2. no back edge leaves the middle for the top, and no child's subtree reaches both.
#include "solver/cut_pairs.hpp"

#include <algorithm>
#include <utility>

#include "menger/union_find.hpp"

namespace menger {
namespace {

constexpr Vertex kUnset = ~Vertex{0};

/// Vertices go by their preorder numbers, and back edges by the depths that they reach.
struct DepthFirstForest {
  struct Entry {
    Vertex id;
    Vertex parent;
    Vertex depth;
    /// The least depth that the subtree reaches, and the least by way of any other child or edge.
    Vertex low = kUnset;
    Vertex second_low = kUnset;
    /// The greatest depth above the parent that the subtree reaches.
    Vertex high = kUnset;

    void reach(Vertex target) {
      second_low = std::min(second_low, std::max(low, target));
      low = std::min(low, target);
    }
  };

  explicit DepthFirstForest(const Graph& graph) {
    search(graph);
    for (std::size_t v = entries.size(); v-- > 0;) {
      if (entries[v].parent != kUnset) entries[entries[v].parent].reach(entries[v].low);
    }
    find_highs();
  }

  std::vector<Entry> entries;

 private:
  void search(const Graph& graph) {
    std::vector<Vertex> numbers(graph.vertex_count(), kUnset);
    // A vertex, and how many of its neighbours have been seen.
    std::vector<std::pair<Vertex, Vertex>> stack;
    const auto enter = [&](Vertex id, Vertex parent) {
      numbers[id] = static_cast<Vertex>(entries.size());
      entries.push_back({id, parent, static_cast<Vertex>(stack.size())});
      stack.emplace_back(id, 0);
    };
    for (Vertex root = 0; root < graph.vertex_count(); ++root) {
      if (numbers[root] == kUnset) enter(root, kUnset);
      while (!stack.empty()) {
        const auto [id, seen] = stack.back();
        if (seen == graph.degree(id)) {
          stack.pop_back();
          continue;
        }
        ++stack.back().second;
        const Vertex v = numbers[id];
        const Vertex next = graph.neighbours(id)[seen];
        if (numbers[next] == kUnset) {
          enter(next, v);
        } else if (const Vertex target = entries[numbers[next]].depth;
                   target + 1 < entries[v].depth) {
          entries[v].reach(target);
          back_edges_.emplace_back(target, v);
        }
      }
    }
  }

  /// The deepest targets come first, and each climbs past the vertices that have their value.
  void find_highs() {
    std::ranges::sort(back_edges_, std::greater());
    UnionFind settled(static_cast<Vertex>(entries.size()), unmetered());
    for (const auto& [target, start] : back_edges_) {
      for (Vertex v = settled.find(start); entries[v].depth > target + 1; v = settled.find(v)) {
        entries[v].high = target;
        settled.unite(v, entries[v].parent);
      }
    }
  }

  /// The depth of the upper end, and the lower end.
  std::vector<std::pair<Vertex, Vertex>> back_edges_;
};

class PairCounter {
 public:
  PairCounter(const Graph& graph, std::vector<Edge>* list)
      : entries_(DepthFirstForest(graph).entries),
        list_(list),
        spans_(entries_.size()),
        candidates_(entries_.size()) {
    for (const Entry& child : entries_) {
      if (child.high != kUnset) spans_[child.parent].emplace_back(child.low, child.high);
    }
  }

  std::uint64_t count(std::uint64_t enough = ~std::uint64_t{0}) {
    for (Vertex b = 0; b < entries_.size() && count_ < enough; ++b) {
      descend_to(b);
      count_pairs_at(b);
    }
    return count_;
  }

 private:
  using Entry = DepthFirstForest::Entry;

  /// A vertex on the path from the root.
  struct Level {
    Vertex id;
    /// The depth of the top of its block.
    Vertex top = 0;
    /// How many of `candidates_` are its own; and the one that it wrote over, to be put back.
    Vertex candidates = 0;
    Vertex changed_place = 0;
    Vertex old_candidate = 0;
  };

  /// Keeps as candidates the depths of those a, below the top, whose middle reaches nothing above
  /// a.
  void descend_to(Vertex b) {
    const Entry& entry = entries_[b];
    for (; path_.size() > entry.depth; path_.pop_back()) {
      candidates_[path_.back().changed_place] = path_.back().old_candidate;
    }
    Level level{entry.id, entry.depth == 0 ? 0 : entry.depth - 1, 0, 0, candidates_[0]};
    const bool shares_parents_block = entry.high != kUnset;
    if (shares_parents_block) {
      // The middle grows by the parent and its other subtrees.
      const Entry& parent = entries_[entry.parent];
      const Vertex reached = entry.low == parent.low ? parent.second_low : parent.low;
      level.top = path_.back().top;
      level.candidates = candidates_up_to(reached);
      const Vertex newest = parent.depth - 1;
      if (newest > level.top && newest <= reached) {
        level.changed_place = level.candidates++;
        level.old_candidate = std::exchange(candidates_[level.changed_place], newest);
      }
    }
    path_.push_back(level);
  }

  /// Of the last vertex on the path.
  Vertex candidates_up_to(Vertex depth) const {
    const auto own = std::span(candidates_).first(path_.back().candidates);
    return static_cast<Vertex>(std::ranges::upper_bound(own, depth) - own.begin());
  }

  void count_pairs_at(Vertex b) {
    std::vector<std::pair<Vertex, Vertex>>& spans = spans_[b];
    std::ranges::sort(spans);
    const Level& level = path_.back();
    // The candidates before `next` are counted, or lie strictly inside a child's span.
    Vertex next = 0;
    Vertex last_lone = kUnset;
    for (const auto& [low, high] : spans) {
      const Vertex end = candidates_up_to(low);
      const bool is_counted = end > next && candidates_[end - 1] == low;
      take_candidates(next, end);
      next = std::max({next, end, high > low ? candidates_up_to(high - 1) : 0});
      if (low != high || std::exchange(last_lone, low) == low || is_counted) continue;
      const bool leaves_a_rest = low > level.top || low + 1 < entries_[b].depth || spans.size() > 1;
      if (leaves_a_rest) take(low);
    }
    take_candidates(next, level.candidates);
  }

  void take_candidates(Vertex first, Vertex end) {
    if (list_ == nullptr) {
      count_ += end - std::min(first, end);
    } else {
      for (; first < end; ++first) take(candidates_[first]);
    }
  }

  void take(Vertex depth) {
    ++count_;
    const auto [u, v] = std::minmax(path_[depth].id, path_.back().id);
    if (list_ != nullptr) list_->push_back({u, v});
  }

  std::vector<Entry> entries_;
  std::vector<Edge>* list_;
  /// By vertex: low and high of each child in its block.
  std::vector<std::vector<std::pair<Vertex, Vertex>>> spans_;
  std::vector<Level> path_;
  std::vector<Vertex> candidates_;
  std::uint64_t count_ = 0;
};

}  // namespace

std::uint64_t count_cut_pairs(const Graph& graph, std::vector<Edge>* list) {
  return PairCounter(graph, list).count();
}

std::optional<Edge> some_cut_pair(const Graph& graph) {
  std::vector<Edge> list;
  if (PairCounter(graph, &list).count(1) == 0) return std::nullopt;
  return list.front();
}

std::vector<Edge> list_cut_pairs(const Graph& graph) {
  std::vector<Edge> list;
  count_cut_pairs(graph, &list);
  std::ranges::sort(list, {}, [](Edge pair) { return std::pair(pair.u, pair.v); });
  return list;
}

}  // namespace menger
