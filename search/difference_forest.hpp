#pragma once

#include <deque>
#include <utility>
#include <vector>

#include "core/sketch/prime_field.hpp"
#include "core/vertex_set.hpp"
#include "menger/union_find.hpp"

namespace menger {

/// Trees of vertices in which each edge records how two closed neighbourhoods differ. Within a
/// tree all differences follow, and one whole neighbourhood gives them all.
class DifferenceForest {
 public:
  DifferenceForest(Vertex n, Memory memory);

  /// The root of v's tree.
  Vertex root(Vertex v) { return trees_.find(v); }
  /// Joins two trees: N[v] is N[u] with `gained` and without `lost`.
  void link(Vertex u, Vertex v, std::span<const ShortVertex> gained,
            std::span<const ShortVertex> lost);
  /// The pairs that were linked, for a note. It takes none of the counted memory.
  std::vector<Edge> linked_pairs() const {
    std::vector<Edge> pairs;
    pairs.reserve(links_.size());
    for (const Link& link : links_) pairs.push_back({link.u, link.v});
    return pairs;
  }
  /// Hangs every tree from its root. All that follows describes the forest as of this call.
  void arrange();

  /// A root is its own parent.
  Vertex parent(Vertex v) const { return nodes_[v].parent; }
  /// v and its descendants, parents before children.
  std::span<const ShortVertex> subtree(Vertex v) const {
    return {preorder_.data() + nodes_[v].place, nodes_[v].size};
  }

  /// Calls change(x, +1 or -1) for what leads from the parent's neighbourhood to v's, or with
  /// `direction` -1 back.
  template <class Change>
  void step(Vertex v, int direction, Change&& change) const {
    const Link& link = links_[nodes_[v].link];
    const int sign = link.v == v ? direction : -direction;
    auto element = elements_.begin() + link.first;
    for (Vertex i = 0; i < link.gained; ++i) change(*element++, sign);
    for (Vertex i = 0; i < link.lost; ++i) change(*element++, -sign);
  }

  /// Starts at the neighbourhood of `from`, calls visit(v) whenever the changes have led to the
  /// neighbourhood of one of `wanted`, all in the same tree, and ends at the neighbourhood of
  /// `from` again.
  template <class Vertices, class Change, class Visit>
  void tour(Vertex from, const Vertices& wanted, Change change, Visit visit) {
    Vertex top = from;
    for (const Vertex v : wanted) {
      for (; !is_under(v, top); top = parent(top)) step(top, -1, change);
    }
    for (const Vertex v : wanted) {
      for (Vertex w = v; w != top && marks_[w] == Mark::none; w = parent(w)) marks_[w] = Mark::way;
      marks_[v] = Mark::wanted;
    }
    Vertex at = top;
    const std::span<const ShortVertex> below = subtree(top);
    for (std::size_t i = 0; i < below.size(); ++i) {
      const Vertex v = below[i];
      const Mark mark = std::exchange(marks_[v], Mark::none);
      if (v != top && mark == Mark::none) {
        i += nodes_[v].size - 1U;
        continue;
      }
      if (v != top) {
        for (; at != parent(v); at = parent(at)) step(at, -1, change);
        step(at = v, 1, change);
      }
      if (mark == Mark::wanted) visit(v);
    }
    for (; at != top; at = parent(at)) step(at, -1, change);
    way_.clear();
    for (Vertex v = from; v != top; v = parent(v)) way_.push_back(static_cast<ShortVertex>(v));
    for (std::size_t i = way_.size(); i-- > 0;) step(way_[i], 1, change);
  }

 private:
  enum class Mark : std::uint8_t { none, way, wanted };
  struct Link {
    ShortVertex u;
    ShortVertex v;
    ShortVertex gained;
    ShortVertex lost;
    std::uint32_t first;
  };
  struct Node {
    ShortVertex parent;
    ShortVertex link;
    ShortVertex place;
    ShortVertex size;
  };

  void put_small_subtrees_first();
  bool is_under(Vertex v, Vertex top) const {
    return nodes_[v].place >= nodes_[top].place &&
           nodes_[v].place < nodes_[top].place + nodes_[top].size;
  }

  UnionFind trees_;
  Vec<Link> links_;
  /// A deque grows without holding two copies, which a space meter would see.
  std::deque<ShortVertex, CountingAllocator<ShortVertex>> elements_;
  Vec<Node> nodes_;
  Vec<ShortVertex> preorder_;
  Vec<Mark> marks_;
  Vec<ShortVertex> way_;
};

}  // namespace menger
