#pragma once

#include "parallel/adjacency.hpp"
#include "parallel/embedding/matrix.hpp"

namespace menger::parallel {

/// The listed rows and columns of a fresh matrix A, which has independent nonzero entries on its
/// diagonal and for both directions of each edge. Row v says that f(v) is a combination of f(N(v)).
inline Matrix random_block(const Graph& graph, std::span<const Vertex> rows,
                           std::span<const Vertex> columns, const Field& field, Random& random) {
  std::vector<Vertex> column_of(graph.vertex_count(), kNoVertex);
  for (Vertex j = 0; j < columns.size(); ++j) column_of[columns[j]] = j;
  Matrix matrix(rows.size(), columns.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto draw_at = [&](Vertex v) {
      if (column_of[v] != kNoVertex) matrix[i][column_of[v]] = field.draw_nonzero(random);
    };
    draw_at(rows[i]);
    for (const Vertex v : graph.neighbours(rows[i])) draw_at(v);
  }
  return matrix;
}

}  // namespace menger::parallel
