// Step 1: Borůvka's algorithm on the sibling graph without its outside gives the components, and a
// forest that spans them. The first phase also brings each subtree's exits.
#include "congest/slots/pair_search.hpp"

namespace menger::congest::slots {
namespace {

struct FirstContact {
  Vertex sibling;
  Hull exits;
  /// The greatest level of an exit, shifted.
  Vertex high;

  void merge(const FirstContact& other) {
    sibling = std::max(sibling, other.sibling);
    exits.merge(other.exits);
    high = std::max(high, other.high);
  }
  void fields(Wire& wire) { wire.ids(sibling)(exits).custom(high); }
  bool operator==(const FirstContact&) const = default;
};

}  // namespace

PairSearch::PairSearch(Site& site, const Ancestry& ancestry, Round deadline)
    : site_(site),
      ancestry_(ancestry),
      deadline_(deadline),
      depth_(site.tree.depth),
      children_(site.child_count(), site.node.arena()),
      order_(site.node.arena()),
      blocks_(site.child_count(), unmetered()),
      parts_{UnionFind(site.child_count() + 1, unmetered()),
             UnionFind(site.child_count() + 1, unmetered())},
      slopes_(site.node.arena()),
      joins_blocks_(site.edges.size(), false, site.node.arena()),
      hub_edges_(site.node.arena()) {}

Task<bool> PairSearch::find_components() {
  site_.node.begin_phase("components");
  root_notes(site_.node, site_.tree)(
      "Every node finds the components of its subtree without itself, and their edges out of the "
      "subtree.");
  const Vertex count = site_.child_count();
  UnionFind components(count, unmetered());
  std::vector<Edge> forest;
  const auto join = [&](Vertex child, Vertex sibling_name) {
    if (sibling_name == 0) return;
    const Vertex sibling = site_.child_above(sibling_name);
    if (components.unite(child, sibling)) forest.push_back({child, sibling});
  };

  bool has_merged = !site_.edges.empty();
  {
    Up<FirstContact> first(site_);
    for (const CrossEdge& edge : site_.edges) {
      first.report(edge.level, {ancestry_.sibling_across(edge), {}, 0});
      for (Vertex k = edge.level + 1; k < depth_; ++k) {
        first.report(k, {0, Hull::of(edge.name), shifted(edge.level)});
      }
    }
    has_merged = co_await first.run(has_merged);
    for (Vertex child = 0; child < count; ++child) {
      children_[child].exits = first.from(child).exits;
      children_[child].high = first.from(child).high;
      join(child, first.from(child).sibling);
    }
  }
  while (true) {
    number_forest(forest);
    places_ = Down<ForestPlace>(site_);
    for (Vertex child = 0; child < count; ++child) {
      children_[child].place.component = components.find(child);
      places_.give(child, children_[child].place);
    }
    has_merged = co_await places_.run(has_merged);
    if (!has_merged) co_return true;
    if (is_late()) co_return false;

    Up<Hull> siblings(site_);
    has_merged = false;
    for (const CrossEdge& edge : site_.edges) {
      const Vertex level = edge.level;
      if (places_.mine(level).component == places_.theirs(edge, level).component) continue;
      siblings.report(level, Hull::of(ancestry_.sibling_across(edge)));
      has_merged = true;
    }
    has_merged = co_await siblings.run(has_merged);
    for (Vertex child = 0; child < count; ++child) {
      join(child, siblings.from(child).least);
      join(child, siblings.from(child).greatest);
    }
  }
}

/// Roots each tree at a child with an exit if it has one, and numbers the children in preorder.
void PairSearch::number_forest(const std::vector<Edge>& forest) {
  if (children_.empty()) return;
  const Graph links(site_.child_count(), forest);
  for (Child& child : children_) child.place = {0, 0, 1, false};
  order_.clear();
  std::vector<Vertex> stack;
  for (const bool needs_exit : {true, false}) {
    for (Vertex root = 0; root < children_.size(); ++root) {
      if (children_[root].place.number != 0) continue;
      if (needs_exit && children_[root].exits.is_empty()) continue;
      children_[root].forest_parent = kNone;
      children_[root].place.roots_a_block = !needs_exit;
      for (stack.push_back(root); !stack.empty();) {
        const Vertex v = stack.back();
        stack.pop_back();
        order_.push_back(v);
        children_[v].place.number = static_cast<Vertex>(order_.size());
        for (const Vertex w : links.neighbours(v)) {
          if (w == children_[v].forest_parent) continue;
          children_[w].forest_parent = v;
          stack.push_back(w);
        }
      }
    }
  }
  for (auto v = order_.rbegin(); v != order_.rend(); ++v) {
    const Child& child = children_[*v];
    if (child.forest_parent != kNone) children_[child.forest_parent].place.size += child.place.size;
  }
}

}  // namespace menger::congest::slots
