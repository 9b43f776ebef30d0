#pragma once

#include "core/progress_callback.hpp"
#include "core/vertex_set.hpp"

namespace menger {

/// Makes many induced subgraphs, each in a time that follows its own size.
class InducedSubgraphs {
 public:
  /// For graphs of up to this many vertices.
  explicit InducedSubgraphs(Vertex vertices) : places_(vertices, kNoVertex) {}

  /// The vertices must be sorted, and are numbered by their places.
  Graph of(const Graph& graph, std::span<const Vertex> vertices, ProgressCallback& on_progress) {
    // A hub can lie in very many small subgraphs, and its row must not be read for each.
    constexpr std::size_t kStepsOfALookUp = 16;
    const auto n = static_cast<Vertex>(vertices.size());
    for (Vertex place = 0; place < n; ++place) places_[vertices[place]] = place;
    edges_.clear();
    for (Vertex place = 0; place < n; ++place) {
      on_progress.tick();
      const Vertex u = vertices[place];
      const std::span<const Vertex> row = graph.neighbours(u);
      if (row.size() > kStepsOfALookUp * n) {
        for (Vertex other = place + 1; other < n; ++other) {
          if (graph.has_edge(u, vertices[other])) edges_.push_back({place, other});
        }
        continue;
      }
      for (auto v = std::ranges::upper_bound(row, u); v != row.end(); ++v) {
        if (places_[*v] != kNoVertex) edges_.push_back({place, places_[*v]});
      }
    }
    for (const Vertex v : vertices) places_[v] = kNoVertex;
    return Graph(n, edges_);
  }

 private:
  std::vector<Vertex> places_;
  std::vector<Edge> edges_;
};

}  // namespace menger
