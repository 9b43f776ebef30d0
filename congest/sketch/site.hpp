// What a node knows once the tree stands, and the search for cut vertices (Theorem 1.1).
//
// Only the edges outside the tree, the cross edges, are sketched. BFS leaves none between an
// ancestor and a descendant, so the subtrees below x have no edge at x to cancel.
#pragma once

#include "congest/sketch/boruvka.hpp"
#include "menger/congest/tree.hpp"

namespace menger::congest::sketch {

struct CrossEdge {
  Port port;
  /// Of the far end.
  Vertex name;
};

struct Site {
  Node& node;
  const Tree& tree;
  Sizes sizes;
  /// By increasing name.
  std::vector<CrossEdge> edges;

  Vertex name() const { return tree.number; }
  Interval subtree() const { return {tree.number, tree.size}; }
  Interval subtree_of(std::size_t child) const {
    return {tree.children[child].number, tree.children[child].size};
  }
  std::vector<Interval> child_subtrees() const;

  /// A child is an index into the tree's children. These throw PeerError if there is none such.
  std::size_t child_at(Port port) const;
  std::size_t child_towards(Vertex descendant) const;
  Port port_towards(Vertex descendant) const {
    return tree.children[child_towards(descendant)].port;
  }
  Port port_across_to(Vertex far_end) const;

  Sampler sampler(Purpose purpose, Vertex index) const {
    return {sizes, node.seed(), purpose, index};
  }
  std::vector<Sampler> family(Purpose purpose, Vertex units) const;
};

/// Tells each cross edge's ends the other's name.
Task<Site> learn_site(Node& node, const Tree& tree);

/// Section 2, step 1, for one unit: returns that of each child's subtree, and passes the sum up.
/// Calls in a row are pipelined. It does not end in step.
Task<std::vector<Unit>> sum_subtrees(const Site& site, const Sampler& sampler);

/// Section 2: returns the components of the graph without this vertex. It does not end in step.
Task<LocalBoruvka> search_without_self(const Site& site);

}  // namespace menger::congest::sketch
