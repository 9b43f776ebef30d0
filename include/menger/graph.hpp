// Simple undirected graphs on the vertices 0..n-1.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <span>

#include "menger/memory.hpp"

namespace menger {

using Vertex = std::uint32_t;

inline constexpr Vertex kMaxVertices = 100'000'000;
inline constexpr std::uint64_t kMaxEdges = 2'000'000'000;

struct Edge {
  Vertex u;
  Vertex v;
  friend bool operator==(const Edge&, const Edge&) = default;
};

/// Immutable sorted adjacency arrays: 4 bytes a vertex and 8 an edge.
class Graph {
 public:
  /// Drops loops and repeats. Throws InputError if an end is not below `vertices`, and LimitError
  /// past kMaxVertices or kMaxEdges. Takes O(n + m log(largest degree)) time.
  explicit Graph(Vertex vertices = 0, std::span<const Edge> edges = {},
                 Memory memory = unmetered());

  Vertex vertex_count() const { return static_cast<Vertex>(offsets_.size() - 1); }
  std::uint64_t edge_count() const { return targets_.size() / 2; }
  Vertex degree(Vertex v) const { return offsets_[v + 1] - offsets_[v]; }
  std::span<const Vertex> neighbours(Vertex v) const {
    return {targets_.data() + offsets_[v], degree(v)};
  }
  bool has_edge(Vertex u, Vertex v) const;

  /// Calls `visit(u, v)` once an edge, with u < v, in sorted order.
  template <class Visit>
  void for_each_edge(Visit visit) const {
    for (Vertex u = 0; u < vertex_count(); ++u) {
      for (const Vertex v : neighbours(u)) {
        if (u < v) visit(u, v);
      }
    }
  }
  Vec<Edge> edges() const;

  /// This graph and `more`, in the same memory.
  Graph with_edges(std::span<const Edge> more) const;

  /// Algorithms take their working space from here.
  Memory memory() const { return targets_.get_allocator(); }

 private:
  friend Graph graph_taking(Vertex vertices, Vec<Edge> edges);

  void build(const Graph* base, std::span<const Edge> edges);
  void sort_and_drop_repeats();

  Vec<std::uint32_t> offsets_;
  Vec<Vertex> targets_;
};

}  // namespace menger
