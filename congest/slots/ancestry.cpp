#include "congest/slots/ancestry.hpp"

#include "core/check.hpp"

namespace menger::congest::slots {
namespace {

/// The branches of a path are nested, so those that contain the set come first.
Vertex count_containing(const Branch* path, Vertex length, Hull hull) {
  const auto contains = [hull](const Branch& branch) { return branch.contains(hull); };
  return static_cast<Vertex>(std::partition_point(path, path + length, contains) - path);
}

}  // namespace

Task<Ancestry> Ancestry::learn(Site& site) {
  site.node.begin_phase("ancestors");
  root_notes(site.node, site.tree)("Every node learns its ancestors in the tree.");
  Ancestry ancestry;
  ancestry.depth_ = site.tree.depth;
  ancestry.branches_ = Down<Branch>(site);
  for (Vertex c = 0; c < site.child_count(); ++c) {
    const Tree::Child& child = site.tree.children[c];
    ancestry.branches_.give(c, {child.number, child.size, site.node.neighbours()[child.port]});
  }
  co_await ancestry.branches_.run();
  for (CrossEdge& edge : site.edges) {
    edge.name = ancestry.branches_.theirs(edge, edge.depth - 1).name;
    edge.level = ancestry.meeting_depth(Hull::of(edge.name));
    MENGER_CHECK(edge.level < std::min(edge.depth, site.tree.depth));
  }
  co_return ancestry;
}

Vertex Ancestry::meeting_depth(Hull hull) const {
  return depth_ == 0 ? 0 : count_containing(&branches_.mine(0), depth_, hull);
}

Vertex Ancestry::meeting_depth(Hull hull, const CrossEdge& edge) const {
  return count_containing(&branches_.theirs(edge, 0), edge.depth, hull);
}

}  // namespace menger::congest::slots
