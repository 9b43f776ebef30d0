// Notes that many node programs write.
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

}  // namespace menger::congest
