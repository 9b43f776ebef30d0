// Every vertex x runs Borůvka's algorithm on its sibling graph (slots.hpp). Part 0 holds the
// outside, and with it each subtree that has an *exit*: an edge that leaves T_x. The root has no
// outside, and its first child stands in. x is a cut vertex if another part remains.
#include "congest/slots/ancestry.hpp"
#include "congest/slots/slots.hpp"
#include "congest/slots/up_pass.hpp"
#include "menger/union_find.hpp"

namespace menger::congest::slots {
namespace {

/// What a child's subtree touches.
struct Contacts {
  /// The names of children in other parts.
  Hull siblings;
  bool has_exit;

  void merge(const Contacts& other) {
    siblings.merge(other.siblings);
    has_exit = has_exit || other.has_exit;
  }
  void fields(Wire& wire) { wire(siblings, has_exit); }
  bool operator==(const Contacts&) const = default;
};

/// 0 for the outside, and otherwise one more than the part's first child.
struct PartName {
  Vertex name;

  void fields(Wire& wire) { wire.ids(name); }
  bool operator==(const PartName&) const = default;
};

}  // namespace

Task<bool> find_cut_vertices(Node& node, const Tree& tree, Round deadline) {
  Site site(node, tree);
  const Ancestry ancestry = co_await Ancestry::learn(site);
  node.begin_phase("components");
  root_notes(node, tree)(
      "Every node tests whether its children's subtrees stay connected to the rest without it.");
  UnionFind parts(site.child_count() + 1, unmetered());
  if (tree.is_root() && site.child_count() > 0) parts.unite(0, 1);
  Down<PartName> names;
  for (bool is_first = true, is_merging = true; is_merging; is_first = false) {
    if (node.round() >= deadline) co_return false;
    // As a descendant: report each edge that is between two parts of its LCA.
    Up<Contacts> contacts(site);
    is_merging = false;
    for (const CrossEdge& edge : site.edges) {
      const Vertex level = edge.level;
      for (Vertex k = level + 1; is_first && k < tree.depth; ++k) contacts.report(k, {{}, true});
      if (!is_first && names.mine(level) == names.theirs(edge, level)) continue;
      contacts.report(level, {Hull::of(ancestry.sibling_across(edge)), false});
      is_merging = true;
    }
    is_merging = co_await contacts.run(is_merging);

    // As x: merge, and tell each subtree its part. The root tells all whether anyone merged.
    for (Vertex child = 0; child < site.child_count(); ++child) {
      const auto [siblings, has_exit] = contacts.from(child);
      if (has_exit) parts.unite(0, child + 1);
      if (siblings.is_empty()) continue;
      parts.unite(child + 1, site.child_above(siblings.least) + 1);
      parts.unite(child + 1, site.child_above(siblings.greatest) + 1);
    }
    names = Down<PartName>(site);
    for (Vertex c = 0; c < site.child_count(); ++c) names.give(c, {parts.find(c + 1)});
    is_merging = co_await names.run(is_merging);
  }
  for (Vertex child = 0; child < site.child_count(); ++child) {
    if (parts.find(child + 1) == 0) continue;
    node.note("Is a cut vertex, since a subtree has no other way out.");
    node.output().cut_vertices.push_back(node.id());
    break;
  }
  co_return true;
}

}  // namespace menger::congest::slots
