#pragma once

#include "streaming/matching/bipartite_stream.hpp"
#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// At most one edge for each vertex, as the state of a pass.
class EdgeSlots {
 public:
  explicit EdgeSlots(const BipartiteStream& graph)
      : graph_(graph), n_(graph.vertex_count()), partners_(n_, n_ - 1, graph.memory()) {
    for (Vertex v = 0; v < n_; ++v) partners_[v] = v;
  }

  bool is_filled(Vertex v) const { return partners_[v] != v; }
  Vertex partner(Vertex v) const { return partners_[v]; }
  void fill(Vertex v, Vertex partner) { partners_[v] = partner; }

  auto checked() {
    const auto is_sound = [this, length = partners_.words().size()](const Vec<Word>& now) {
      if (now.size() != length) return false;
      for (Vertex v = 0; v < n_; ++v) {
        const Vertex w = partner(v);
        if (w != v && !graph_.has_sides(v, w) && !graph_.has_sides(w, v)) return false;
      }
      return true;
    };
    return Checked<Vec<Word>, decltype(is_sound)>{partners_.words(), is_sound};
  }

  /// The vertices that have an edge.
  VertexSet filled() const {
    VertexSet set(n_, graph_.memory());
    for (Vertex v = 0; v < n_; ++v) {
      if (is_filled(v)) set.insert(v);
    }
    return set;
  }
  void add_to(PackedEdges& edges) const {
    for_each_member(filled(), [&](Vertex v) { edges.add(v, partner(v)); });
  }

 private:
  const BipartiteStream& graph_;
  Vertex n_;
  PackedArray partners_;
};

}  // namespace menger
