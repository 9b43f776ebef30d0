// All cut vertices or cut pairs in O(D log Δ) rounds, without randomness (docs/congest-cuts.md).
#pragma once

#include "menger/congest.hpp"

namespace menger::congest::slots {

// Both begin in step and set the node's output. If a merging phase is still to come at `deadline`,
// they give up instead, in step, and return false.
Task<bool> find_cut_vertices(Node& node, const Tree& tree, Round deadline = kNever);
Task<bool> find_cut_pairs(Node& node, const Tree& tree, Round deadline = kNever);

/// What they take on most graphs, after the tree is built.
Round usual_rounds(const Node& node, const Tree& tree);

}  // namespace menger::congest::slots
