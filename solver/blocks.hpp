// Blocks and cut vertices, in linear time.
#pragma once

#include <vector>

#include "core/progress_callback.hpp"
#include "menger/graph.hpp"

namespace menger {

struct Blocks {
  /// The maximal connected subgraphs without a cut vertex of their own, each sorted. A bridge is a
  /// block of two vertices, and an isolated vertex is in none.
  std::vector<std::vector<Vertex>> blocks;
  /// The vertices that lie in several blocks, sorted.
  std::vector<Vertex> cut_vertices;
};

/// For any graph, connected or not.
Blocks blocks_of(const Graph& graph, ProgressCallback on_progress = ProgressCallback());

}  // namespace menger
