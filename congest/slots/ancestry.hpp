// The first down pass: a vertex learns the path from the root to itself, and to each neighbour.
// After it, the vertex can find the LCA of either end of its edges with any set of names.
#pragma once

#include "congest/slots/down_pass.hpp"

namespace menger::congest::slots {

/// A child's subtree, as an interval of names, and the child's id.
struct Branch {
  Vertex name, size, id;

  bool contains(Hull hull) const { return name <= hull.least && hull.greatest < name + size; }
  void fields(Wire& wire) { wire.ids(name, size, id); }
  bool operator==(const Branch&) const = default;
};

class Ancestry {
 public:
  /// Also gives the site's edges their names and levels.
  static Task<Ancestry> learn(Site& site);

  /// `mine(k)` is the subtree of this vertex's ancestor at depth k + 1.
  const Down<Branch>& branches() const { return branches_; }
  /// For the edge's LCA: the name of its child above the far end.
  Vertex sibling_across(const CrossEdge& edge) const {
    return branches_.theirs(edge, edge.level).name;
  }
  /// The depth of the LCA of a set that is not empty and this vertex, or the far end of the edge.
  Vertex meeting_depth(Hull hull) const;
  Vertex meeting_depth(Hull hull, const CrossEdge& edge) const;

 private:
  Down<Branch> branches_;
  Vertex depth_ = 0;
};

}  // namespace menger::congest::slots
