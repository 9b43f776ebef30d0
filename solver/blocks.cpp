#include "solver/blocks.hpp"

#include "solver/low_points.hpp"

namespace menger {

Blocks blocks_of(const Graph& graph, ProgressCallback on_progress) {
  const Vertex n = graph.vertex_count();
  LowPointSearch search(graph);
  std::vector<Vertex> open;
  // Each vertex but a root closes with one block, and may have more that hang from it.
  std::vector<Vertex> own_block(n, kNoVertex);
  std::vector<Vertex> first_hanging(n, kNoVertex);
  std::vector<Vertex> next_hanging;
  const auto close_block = [&](Vertex parent, Vertex child) {
    const auto block = static_cast<Vertex>(next_hanging.size());
    for (; own_block[child] == kNoVertex; open.pop_back()) own_block[open.back()] = block;
    next_hanging.push_back(first_hanging[parent]);
    first_hanging[parent] = block;
  };
  const auto enter = [&](Vertex v) { open.push_back(v); };
  for (Vertex root = 0; root < n; ++root) {
    if (search.number(root) == 0) search.run(root, on_progress, enter, close_block);
  }

  Blocks found;
  found.blocks.resize(next_hanging.size());
  for (Vertex v = 0; v < n; ++v) {
    on_progress.tick();
    Vertex memberships = 0;
    const auto join = [&](Vertex block) {
      found.blocks[block].push_back(v);
      ++memberships;
    };
    if (own_block[v] != kNoVertex) join(own_block[v]);
    for (Vertex block = first_hanging[v]; block != kNoVertex; block = next_hanging[block]) {
      join(block);
    }
    if (memberships > 1) found.cut_vertices.push_back(v);
  }
  return found;
}

}  // namespace menger
