// How a node program reports what it finds: in its notes and in its output.
#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

/// For a step that all nodes take together, which only the root then tells.
inline Notes root_notes(const Node& node, const Tree& tree) {
  return tree.is_root() ? node.notes() : Notes();
}

/// Call it when the output has a new cut. Its members' notes make one step.
inline void tell_cut_so_far(Node& node) {
  if (!node.notes() || !node.output().is_in_cut) return;
  node.note("Is in the best cut so far, which has {}.",
            how_many(node.output().cut_size.value_or(0), "vertex", "vertices"),
            as_best_cut(node.id()));
}

/// A cut as one node knows it.
struct FoundCut {
  Vertex size;
  bool has_this_node;
};

/// Puts a better cut in the output.
inline void adopt_cut(Node& node, FoundCut cut) {
  node.output().cut_size = cut.size;
  node.output().is_in_cut = cut.has_this_node;
  tell_cut_so_far(node);
}

/// Makes this node the one that answers for its cut pairs with those vertices.
inline void answer_for_pairs(Node& node, std::span<const Vertex> mates) {
  node.output().pair_count += mates.size();
  if (!mates.empty()) node.note("Is in a cut pair with each of: {}.", named(mates));
  if (!node.question().wants_list) return;
  for (const Vertex mate : mates) node.output().pairs.push_back({node.id(), mate});
}

}  // namespace menger::congest
