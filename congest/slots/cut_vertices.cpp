// Every vertex x runs Borůvka's algorithm on its children's subtrees, all at once. Those with an
// edge that leaves x's subtree start in one part, the outside; at the root, the first child does.
// x is a cut vertex if another part remains.
#include "congest/slots/passes.hpp"
#include "congest/slots/slots.hpp"
#include "core/union_find.hpp"

namespace menger::congest::slots {
namespace {

struct Contacts {
  Hull siblings;
  Vertex has_exit;
  static constexpr std::array layout{kLeastName, kName, Column{Column::bit}};
};

/// 0 for the outside, and otherwise one more than the part's first child.
struct PartName {
  Vertex name;
  static constexpr std::array layout{kName};
};

}  // namespace

Task<bool> find_cut_vertices(Node& node, const Tree& tree, Round deadline) {
  Site site(node, tree);
  const Paths paths = co_await Paths::learn(site);
  node.begin_phase("components");
  UnionFind parts(site.child_count() + 1, unmetered());
  if (tree.is_root() && site.child_count() > 0) parts.unite(0, 1);
  Down<PartName> names;
  for (bool is_first = true; is_first || names.flag; is_first = false) {
    if (node.round() >= deadline) co_return false;
    Up<Contacts> contacts(site);
    for (const CrossEdge& edge : site.edges) {
      const Vertex level = edge.level;
      for (Vertex k = level + 1; is_first && k < tree.depth; ++k) contacts.report(k, {{}, 1});
      if (!is_first && names.mine(level).name == names.theirs(edge, level).name) continue;
      contacts.report(level, {Hull::of(paths.branches().theirs(edge, level).name), 0});
      contacts.flag = true;
    }
    co_await site.up(contacts, true);

    for (Vertex child = 0; child < site.child_count(); ++child) {
      const auto [siblings, has_exit] = contacts.from(child);
      if (has_exit != 0) parts.unite(0, child + 1);
      if (siblings.is_empty()) continue;
      parts.unite(child + 1, site.child_named(siblings.least) + 1);
      parts.unite(child + 1, site.child_named(siblings.greatest) + 1);
    }
    names = Down<PartName>(site);
    for (Vertex c = 0; c < site.child_count(); ++c) names.give(c, {parts.find(c + 1)});
    names.flag = contacts.flag;
    co_await site.down(names, true);
  }
  for (Vertex child = 0; child < site.child_count(); ++child) {
    if (parts.find(child + 1) == 0) continue;
    node.output().cut_vertices.push_back(node.id());
    break;
  }
  co_return true;
}

}  // namespace menger::congest::slots
