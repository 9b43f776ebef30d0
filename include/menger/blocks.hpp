// Cut vertices, bridges and blocks of any graph, connected or not (docs/how-to/blocks.md).
#pragma once

#include <vector>

#include "menger/solve.hpp"

namespace menger {

struct BlockStructure {
  /// The vertices whose removal splits their component. Those that cut off more come first.
  std::vector<Vertex> cut_vertices;
  /// For each of them, how many vertices it separates from the largest part that remains of its
  /// component.
  std::vector<Vertex> cut_off;
  /// The edges whose removal splits their component, sorted, each with u < v.
  std::vector<Edge> bridges;
  /// The maximal connected subgraphs without a cut vertex of their own, each sorted, the larger
  /// first. A bridge is a block of two vertices, and an isolated vertex is in none.
  std::vector<std::vector<Vertex>> blocks;
};

/// By Hopcroft and Tarjan's depth-first search, in linear time but for sorting the results.
BlockStructure block_structure(const Graph& graph, const SolveOptions& options = {});

}  // namespace menger
