// `slots` finds all cut vertices, or all cut pairs, in O(D log Δ) rounds and without randomness.
// It is this project's own; docs/algorithms/congest-cuts.md proves the bound.
//
// T_x is the subtree of x in a BFS tree of height h, and a vertex's *name* is its preorder number.
// Without x, the tree falls into the subtrees of x's children and the *outside* of T_x. These are
// the nodes of x's *sibling graph*, and the cross edges (those not in the tree) join them. The
// *level* of a cross edge is the depth of its ends' lowest common ancestor (LCA). For that ancestor
// the edge joins two subtrees, and for each deeper ancestor of an end it joins one to the outside.
//
// Every x wants to know about its sibling graph, but the edges are known only to its descendants.
// So each vertex keeps one *slot*, of a few names, for each of its ancestors. All ancestors work at
// once, with two moves of about h rounds:
//
//   down_pass.hpp  x tells each child's subtree something, and the neighbours of that subtree;
//   up_pass.hpp    x hears, from each child's subtree, the merger of what its vertices report.
//
// A pair of passes is a phase of Borůvka's algorithm at every x. A *part* is a set of subtrees that
// x knows to be connected. Down go the names of the parts, and up comes an edge to another part. x
// has at most Δ children, so log Δ phases are enough.
//
// Read ancestry.hpp next, then cut_vertices.cpp, and then pair_search.hpp.
#pragma once

#include "menger/congest.hpp"

namespace menger::congest::slots {

// Both begin in step (in the same round at all nodes) and set the node's output. If a merging phase
// is still to come at `deadline`, they give up instead, in step, and return false.
Task<bool> find_cut_vertices(Node& node, const Tree& tree, Round deadline = kNever);
Task<bool> find_cut_pairs(Node& node, const Tree& tree, Round deadline = kNever);

/// What they take on most graphs, after the tree is built.
Round usual_rounds(const Node& node, const Tree& tree);

}  // namespace menger::congest::slots
