// Connectivity 0 and 1, by one depth-first search with Hopcroft and Tarjan's low points.
#include "solver/exact.hpp"

namespace menger {

std::optional<Cut> cut_below_two(const Graph& graph, Vertex root, bool root_may_be_cut) {
  struct Frame {
    Vertex vertex;
    Vertex next_neighbour;
    Vertex low;
  };
  struct Subtree {
    Vertex parent;
    Vertex first;
    Vertex last;
  };
  const Vertex n = graph.vertex_count();
  Vec<Vertex> number(n, 0, graph.memory());
  Vec<Frame> stack(1, {root, 0, 1}, graph.memory());
  Vertex visited = number[root] = 1;
  std::optional<Subtree> hanging;

  while (true) {
    Frame& top = stack.back();
    const std::span<const Vertex> neighbours = graph.neighbours(top.vertex);
    while (top.next_neighbour < neighbours.size() && number[neighbours[top.next_neighbour]] != 0) {
      top.low = std::min(top.low, number[neighbours[top.next_neighbour++]]);
    }
    if (top.next_neighbour < neighbours.size()) {
      const Vertex child = neighbours[top.next_neighbour++];
      number[child] = ++visited;
      stack.push_back({child, 0, visited});
      continue;
    }
    const Frame child = top;
    stack.pop_back();
    if (stack.empty()) break;
    Frame& parent = stack.back();
    parent.low = std::min(parent.low, child.low);
    const bool leaves_a_rest = visited - number[child.vertex] + 2 < n;
    if (!hanging && child.low >= number[parent.vertex] && leaves_a_rest &&
        (root_may_be_cut || parent.vertex != root)) {
      hanging = Subtree{parent.vertex, number[child.vertex], visited};
    }
  }

  if (visited < n) hanging = Subtree{kNoVertex, 1, visited};
  if (!hanging) return std::nullopt;
  Cut cut{VertexSet(n, graph.memory()), VertexSet(n, graph.memory())};
  if (hanging->parent != kNoVertex) cut.separator.insert(hanging->parent);
  for (Vertex v = 0; v < n; ++v) {
    if (number[v] >= hanging->first && number[v] <= hanging->last) cut.side.insert(v);
  }
  return cut;
}

}  // namespace menger
