// Hopcroft and Tarjan's depth-first search, which finds the subtrees that hang by one vertex.
#pragma once

#include "core/progress_callback.hpp"
#include "core/vertex_set.hpp"

namespace menger {

class LowPointSearch {
 public:
  explicit LowPointSearch(const Graph& graph)
      : graph_(graph), number_(graph.vertex_count(), 0, graph.memory()), stack_(graph.memory()) {}

  /// From 1, in the order of first visits; 0 before that.
  Vertex number(Vertex v) const { return number_[v]; }
  Vertex visited() const { return visited_; }

  /// Searches the component of an unvisited root. Calls `enter(v)` for each other vertex, and
  /// `hangs(parent, child)` on leaving a subtree that only its parent joins to the rest.
  template <class Enter, class Hangs>
  void run(Vertex root, ProgressCallback& on_progress, Enter enter, Hangs hangs) {
    push(root);
    while (true) {
      if (const Vertex child = next_child(stack_.back()); child != kNoVertex) {
        on_progress.tick();
        push(child);
        enter(child);
        continue;
      }
      const Frame child = stack_.back();
      stack_.pop_back();
      if (stack_.empty()) return;
      Frame& parent = stack_.back();
      parent.low = std::min(parent.low, child.low);
      if (child.low >= number_[parent.vertex]) hangs(parent.vertex, child.vertex);
    }
  }

 private:
  struct Frame {
    Vertex vertex;
    Vertex next_neighbour;
    Vertex low;
  };

  void push(Vertex v) {
    number_[v] = ++visited_;
    stack_.push_back({v, 0, visited_});
  }
  Vertex next_child(Frame& top) const {
    const std::span<const Vertex> neighbours = graph_.neighbours(top.vertex);
    while (top.next_neighbour < neighbours.size()) {
      const Vertex v = neighbours[top.next_neighbour++];
      if (number_[v] == 0) return v;
      top.low = std::min(top.low, number_[v]);
    }
    return kNoVertex;
  }

  const Graph& graph_;
  Vec<Vertex> number_;
  Vec<Frame> stack_;
  Vertex visited_ = 0;
};

}  // namespace menger
