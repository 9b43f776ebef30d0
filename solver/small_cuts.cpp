// Connectivity 0 and 1, by one depth-first search.
#include "solver/exact.hpp"
#include "solver/low_points.hpp"

namespace menger {

std::optional<Cut> cut_below_two(const Graph& graph, Vertex root, bool root_may_be_cut,
                                 ProgressCallback& on_progress) {
  struct Subtree {
    Vertex parent;
    Vertex first;
    Vertex last;
  };
  const Vertex n = graph.vertex_count();
  LowPointSearch search(graph);
  std::optional<Subtree> hanging;
  const auto keep_first = [&](Vertex parent, Vertex child) {
    const bool leaves_a_rest = search.visited() - search.number(child) + 2 < n;
    if (!hanging && leaves_a_rest && (root_may_be_cut || parent != root)) {
      hanging = Subtree{parent, search.number(child), search.visited()};
    }
  };
  search.run(
      root, on_progress, [](Vertex) {}, keep_first);

  if (search.visited() < n) hanging = Subtree{kNoVertex, 1, search.visited()};
  if (!hanging) return std::nullopt;
  Cut cut{VertexSet(n, graph.memory()), VertexSet(n, graph.memory())};
  if (hanging->parent != kNoVertex) cut.separator.insert(hanging->parent);
  for (Vertex v = 0; v < n; ++v) {
    if (search.number(v) >= hanging->first && search.number(v) <= hanging->last) cut.side.insert(v);
  }
  return cut;
}

}  // namespace menger
