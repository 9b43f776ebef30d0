// The edges that an algorithm holds, listed for a note. None of this takes counted memory.
#pragma once

#include <vector>

#include "core/vertex_set.hpp"
#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// Each edge once.
inline std::vector<Edge> edges_to_tell(const PackedGraph& graph) {
  std::vector<Edge> edges;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    graph.for_each_neighbour(u, [&](Vertex v) {
      if (u < v) edges.push_back({u, v});
    });
  }
  return edges;
}

inline std::vector<Edge> edges_to_tell(const BitMatrix& matrix) {
  std::vector<Edge> edges;
  for (Vertex u = 0; u < matrix.row_count(); ++u) {
    for_each_member(matrix.row(u), [&](Vertex v) {
      if (u < v) edges.push_back({u, v});
    });
  }
  return edges;
}

/// `text` has a {} for the number of edges.
template <class Holder>
void tell_held(Notes note, std::string_view text, const Holder& holder) {
  if (!note) return;
  const std::vector<Edge> edges = edges_to_tell(holder);
  note(text, how_many(edges.size(), "edge"), highlighted_edges(edges, Note::Kind::held_edges));
}

}  // namespace menger
