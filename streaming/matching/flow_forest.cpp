#include "streaming/matching/flow_forest.hpp"

#include <array>
#include <utility>

#include "menger/union_find.hpp"

namespace menger {
namespace {

/// Trees as parent pointers. An edge costs the length of the cycle that it closes.
class CancellingTrees {
 public:
  CancellingTrees(Vertex n, Memory memory) : nodes_(n, {}, memory), trees_(n, memory) {}

  void add(const FlowForest::Entry& edge) {
    if (trees_.unite(edge.left, edge.right)) {
      join(edge);
    } else {
      cancel(edge);
    }
  }

  template <class Visit>
  void for_each_edge(Visit visit) const {
    for (Vertex v = 0; v < nodes_.size(); ++v) {
      if (nodes_[v].parent != kNoVertex) visit(v, nodes_[v].parent, nodes_[v].units);
    }
  }

 private:
  struct Node {
    Vertex parent = kNoVertex;
    /// The last search for a cycle that came by.
    std::uint32_t search = 0;
    /// On the edge to the parent.
    std::uint64_t units = 0;
  };

  /// Hangs v under `parent`, and turns over the path from v up to `top`, whose own edge goes.
  void hang(Vertex v, Vertex top, Vertex parent, std::uint64_t units) {
    while (parent != top) {
      std::swap(nodes_[v].units, units);
      const Vertex above = std::exchange(nodes_[v].parent, parent);
      parent = std::exchange(v, above);
    }
  }

  /// Turns over the shorter of the two paths to a root.
  void join(const FlowForest::Entry& edge) {
    const std::array<Vertex, 2> ends{edge.left, edge.right};
    std::array<Vertex, 2> tops = ends;
    std::size_t side = 0;
    for (; nodes_[tops[side]].parent != kNoVertex; side = 1 - side) {
      tops[side] = nodes_[tops[side]].parent;
    }
    hang(ends[side], tops[side], ends[1 - side], edge.units);
  }

  Vertex common_ancestor(Vertex u, Vertex v) {
    ++search_;
    for (;; std::swap(u, v)) {
      if (u == kNoVertex) continue;
      if (std::exchange(nodes_[u].search, search_) == search_) return u;
      u = nodes_[u].parent;
    }
  }

  /// Flow leaves the new edge. Up from either of its ends, the edges gain and lose by turns.
  void cancel(const FlowForest::Entry& edge) {
    const std::array<Vertex, 2> ends{edge.left, edge.right};
    const Vertex ancestor = common_ancestor(edge.left, edge.right);
    const auto for_each_on_cycle = [&](auto visit) {
      for (std::size_t side = 0; side < 2; ++side) {
        bool gains = true;
        for (Vertex v = ends[side]; v != ancestor; v = nodes_[v].parent, gains = !gains) {
          visit(v, side, gains);
        }
      }
    };
    std::uint64_t pushed = edge.units;
    Vertex emptied = kNoVertex;
    std::size_t emptied_side = 0;
    for_each_on_cycle([&](Vertex v, std::size_t side, bool gains) {
      if (gains || nodes_[v].units >= pushed) return;
      pushed = nodes_[v].units;
      emptied = v;
      emptied_side = side;
    });
    for_each_on_cycle([&](Vertex v, std::size_t /*side*/, bool gains) {
      nodes_[v].units = gains ? nodes_[v].units + pushed : nodes_[v].units - pushed;
    });
    if (emptied == kNoVertex) return;
    hang(ends[emptied_side], emptied, ends[1 - emptied_side], edge.units - pushed);
  }

  Vec<Node> nodes_;
  UnionFind trees_;
  std::uint32_t search_ = 0;
};

}  // namespace

FlowForest::FlowForest(const BipartiteStream& graph)
    : graph_(graph), capacity_(std::size_t{2} * graph.vertex_count()), entries_(graph.memory()) {
  entries_.reserve(capacity_);
}

void FlowForest::cancel_cycles() {
  CancellingTrees trees(graph_.vertex_count(), graph_.memory());
  for (const Entry& entry : entries_) trees.add(entry);
  entries_.clear();
  trees.for_each_edge([&](Vertex u, Vertex v, std::uint64_t units) {
    if (!graph_.left().contains(u)) std::swap(u, v);
    if (units > 0) entries_.push_back({u, v, units});
  });
}

}  // namespace menger
