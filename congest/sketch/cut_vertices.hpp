// What a node knows once the tree stands, and the search for cut vertices (Theorem 1.1).
//
// Only the edges outside the tree, the cross edges, are sketched. BFS leaves none between an
// ancestor and a descendant, so the subtrees below x have no edge at x to cancel.
#pragma once

#include "congest/parts/site.hpp"
#include "congest/sketch/boruvka.hpp"

namespace menger::congest::sketch {

/// A site whose edges are sorted by name, with the sketches' sizes and hash functions.
struct SketchSite : Site {
  Sizes sizes;

  /// One step of many instances of an algorithm at once, in place of Theorem 1.8.
  template <class Letter>
  Post<Letter> post() const {
    return {node, tree, sizes.cell_bits()};
  }

  Interval subtree() const { return {tree.number, tree.size}; }
  Interval subtree_of(std::size_t child) const {
    return {tree.children[child].number, tree.children[child].size};
  }
  std::vector<Interval> child_subtrees() const;

  /// These take what a sketch has shown, and throw PeerError if there is no such child or edge.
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
Task<SketchSite> learn_site(Node& node, const Tree& tree);

/// Section 2, step 1, for one unit: returns that of each child's subtree, and passes the sum up.
/// Calls in a row are pipelined. It does not end in step.
Task<std::vector<Unit>> sum_subtrees(const SketchSite& site, const Sampler& sampler);

/// Section 2: returns the components of the graph without this vertex. It does not end in step.
Task<LocalBoruvka> search_without_self(const SketchSite& site);

}  // namespace menger::congest::sketch
