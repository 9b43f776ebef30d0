#include <algorithm>

#include "menger/blocks.hpp"
#include "solver/blocks.hpp"
#include "solver/low_points.hpp"

namespace menger {
namespace {

/// Without a vertex, its component falls into the subtrees that hang from it, and the rest.
std::vector<Vertex> cut_off_by_each(const Graph& graph, ProgressCallback& on_progress) {
  const Vertex n = graph.vertex_count();
  std::vector<Vertex> hanging(n, 0);
  std::vector<Vertex> largest(n, 0);
  std::vector<Vertex> cut_off(n, 0);
  LowPointSearch search(graph);
  std::vector<Vertex> component;
  const auto enter = [&](Vertex v) { component.push_back(v); };
  const auto weigh = [&](Vertex parent, Vertex child) {
    const Vertex size = search.visited() - search.number(child) + 1;
    hanging[parent] += size;
    largest[parent] = std::max(largest[parent], size);
  };
  for (Vertex root = 0; root < n; ++root) {
    if (search.number(root) != 0) continue;
    component.assign(1, root);
    search.run(root, on_progress, enter, weigh);
    const auto others = static_cast<Vertex>(component.size() - 1);
    for (const Vertex v : component) {
      cut_off[v] = others - std::max(largest[v], others - hanging[v]);
    }
  }
  return cut_off;
}

}  // namespace

BlockStructure block_structure(const Graph& graph, const SolveOptions& options) {
  ProgressCallback on_progress(options.progress, graph.vertex_count());
  Blocks found = blocks_of(graph, on_progress);
  BlockStructure structure{std::move(found.cut_vertices), {}, {}, std::move(found.blocks)};

  const std::vector<Vertex> cut_off = cut_off_by_each(graph, on_progress);
  std::ranges::stable_sort(structure.cut_vertices, std::greater(),
                           [&](Vertex v) { return cut_off[v]; });
  for (const Vertex v : structure.cut_vertices) structure.cut_off.push_back(cut_off[v]);

  std::ranges::sort(structure.blocks, [](const auto& a, const auto& b) {
    return a.size() != b.size() ? a.size() > b.size() : a < b;
  });
  for (const std::vector<Vertex>& block : structure.blocks) {
    if (block.size() == 2) structure.bridges.push_back({block[0], block[1]});
  }
  return structure;
}

}  // namespace menger
