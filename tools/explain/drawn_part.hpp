// The part of a graph that a page draws. A node of the drawing is a vertex, or a box that stands
// for the other vertices of one side of the cut.
#pragma once

#include <optional>
#include <vector>

#include "core/vertex_set.hpp"

namespace menger {

class DrawnPart {
 public:
  /// All of a small graph. Of a larger one: the `landmarks`, the cut, and what is nearest to the
  /// cut on each side. The cut and its side may be empty.
  DrawnPart(const Graph& graph, std::span<const Vertex> cut, std::span<const Vertex> side,
            std::span<const Vertex> landmarks);

  bool is_drawn(Vertex v) const { return v < node_of_.size() && node_of_[v] < vertices.size(); }
  Vertex node_of(Vertex v) const { return node_of_[v]; }
  /// Increasing, each once.
  std::vector<Vertex> nodes_of(std::span<const Vertex> members) const;
  /// Among `edges`.
  std::optional<std::size_t> place_of(Edge edge) const;

  /// The first nodes.
  std::vector<Vertex> vertices;
  /// The vertices in each further node.
  std::vector<Vertex> box_sizes;
  /// Between drawn vertices, in the graph's numbers, sorted.
  std::vector<Edge> edges;
  /// Between a drawn vertex and a box, as nodes.
  std::vector<Edge> box_edges;
  /// For each node: -1 on the given side, 0 in the cut, and 1 beyond.
  std::vector<int> columns;

 private:
  std::vector<Vertex> node_of_;
};

struct NodePosition {
  double x = 0;
  double y = 0;
};

/// Graphviz's position for each node. Throws InputError if Graphviz fails.
std::vector<NodePosition> lay_out(const DrawnPart& part);

}  // namespace menger
