// A node's links, sorted by their part in the BFS tree. A vertex's *name* is its preorder number,
// so a subtree is an interval of names.
#pragma once

#include "congest/parts/reporting.hpp"

namespace menger::congest {

/// An edge outside the tree. BFS leaves none between an ancestor and a descendant.
struct CrossEdge {
  Port port = kNoPort;
  /// The depth of the far end.
  Vertex depth = 0;
  /// The sum of the depths of the far ends of the edges at lower ports.
  std::uint32_t depths_before = 0;
  /// The far end's name, and the depth of the two ends' LCA, once an algorithm has learnt them.
  Vertex name = 0;
  Vertex level = 0;
};

/// A *child* is an index into the tree's children.
struct Site {
  Site(Node& self, const Tree& bfs_tree);

  Vertex name() const { return tree.number; }
  Vertex child_count() const { return static_cast<Vertex>(child_ports.size()); }
  /// The child whose subtree has that name in it.
  Vertex child_above(Vertex descendant) const;

  Node& node;
  const Tree& tree;
  /// A copy of the tree's, which lies near the rest of the node's state.
  NodeVector<Port> child_ports;
  NodeVector<CrossEdge> edges;
  /// By port: the place among the children, or among the edges.
  NodeVector<Vertex> places;
  /// The sum of the depths of all the edges' far ends.
  std::uint32_t far_depths = 0;
};

}  // namespace menger::congest
