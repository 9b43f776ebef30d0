#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

/// Makes this node the one that answers for its cut pairs with those vertices.
inline void answer_for_pairs(Node& node, std::span<const Vertex> mates) {
  node.output().pair_count += mates.size();
  if (!mates.empty()) node.note("Is in a cut pair with each of: {}.", named(mates));
  if (!node.question().wants_list) return;
  for (const Vertex mate : mates) node.output().pairs.push_back({node.id(), mate});
}

}  // namespace menger::congest
