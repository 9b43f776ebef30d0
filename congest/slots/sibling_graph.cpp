// Steps 1 and 2: every vertex finds the components and the blocks of its sibling graph.
#include "congest/slots/pair_search.hpp"

namespace menger::congest::slots {
namespace {

struct FirstContact {
  Vertex sibling;
  Hull exits;
  Vertex high;
  static constexpr std::array layout{kName, kLeastName, kName, Column{Column::depth}};
};

struct LaterContacts {
  Hull siblings;
  static constexpr std::array layout{kLeastName, kName};
};

struct Reach {
  /// Numbers in the forest of the siblings that the subtree touches.
  Hull numbers;
  Vertex unrelated_sibling;
  Vertex low;
  static constexpr std::array layout{kLeastName, kName, kName, Column{Column::depth, Merge::least}};
};

}  // namespace

PairSearch::PairSearch(Site& site, const Paths& paths, Round deadline)
    : site_(site),
      paths_(paths),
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

Vertex PairSearch::sibling_across(const CrossEdge& edge) const {
  return paths_.branches().theirs(edge, edge.level).name;
}

Task<bool> PairSearch::find_components() {
  site_.node.begin_phase("components");
  const Vertex count = site_.child_count();
  UnionFind components(count, unmetered());
  std::vector<Edge> forest;
  const auto join = [&](Vertex child, Vertex sibling_name) {
    if (sibling_name == 0) return;
    const Vertex sibling = site_.child_named(sibling_name);
    if (components.unite(child, sibling)) forest.push_back({child, sibling});
  };

  bool has_merged = !site_.edges.empty();
  {
    Up<FirstContact> first(site_);
    for (const CrossEdge& edge : site_.edges) {
      first.report(edge.level, {sibling_across(edge), {}, 0});
      for (Vertex k = edge.level + 1; k < depth_; ++k) {
        first.report(k, {0, Hull::of(edge.name), shifted(edge.level)});
      }
    }
    first.flag = has_merged;
    co_await site_.up(first, true);
    has_merged = first.flag;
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
    places_.flag = has_merged;
    co_await site_.down(places_, true);
    if (!places_.flag) co_return true;
    if (is_late()) co_return false;

    Up<LaterContacts> later(site_);
    for (const CrossEdge& edge : site_.edges) {
      const Vertex level = edge.level;
      if (places_.mine(level).component == places_.theirs(edge, level).component) continue;
      later.report(level, {Hull::of(sibling_across(edge))});
      later.flag = true;
    }
    co_await site_.up(later, true);
    has_merged = later.flag;
    for (Vertex child = 0; child < count; ++child) {
      join(child, later.from(child).siblings.least);
      join(child, later.from(child).siblings.greatest);
    }
  }
}

/// Roots each tree at a child with an exit if it has one, and numbers the children in preorder.
void PairSearch::number_forest(const std::vector<Edge>& forest) {
  if (children_.empty()) return;
  const Graph links(site_.child_count(), forest);
  for (Child& child : children_) child.place = {0, 0, 1, 0};
  order_.clear();
  std::vector<Vertex> stack;
  for (const bool needs_exit : {true, false}) {
    for (Vertex root = 0; root < children_.size(); ++root) {
      if (children_[root].place.number != 0) continue;
      if (needs_exit && children_[root].exits.is_empty()) continue;
      children_[root].forest_parent = kNone;
      children_[root].place.roots_a_block = needs_exit ? 0 : 1;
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

/// Tarjan and Vishkin's rules, with each child standing for the forest edge above it. Two children
/// share a block if they are unrelated and adjacent, or if the subtree of one reaches past the
/// subtree of the other, its parent. This pass settles the second rule and begins on the first.
Task<> PairSearch::start_blocks() {
  Up<Reach> reaches(site_);
  for (const CrossEdge& edge : site_.edges) {
    const ForestPlace mine = places_.mine(edge.level);
    const ForestPlace theirs = places_.theirs(edge, edge.level);
    slopes_.push_back(Slope::across);
    if (mine.is_above(theirs)) slopes_.back() = Slope::downwards;
    if (theirs.is_above(mine)) slopes_.back() = Slope::upwards;
    const Vertex unrelated = slopes_.back() == Slope::across ? sibling_across(edge) : 0;
    reaches.report(edge.level, {Hull::of(theirs.number), unrelated, 0});
    for (Vertex k = edge.level + 1; k < depth_; ++k)
      reaches.report(k, {{}, 0, shifted(edge.level)});
  }
  co_await site_.up(reaches);

  std::vector<Hull> reached(children_.size());
  std::vector<bool> reaches_outside(children_.size());
  for (auto v = order_.rbegin(); v != order_.rend(); ++v) {
    const auto [numbers, unrelated_sibling, low] = reaches.from(*v);
    children_[*v].low = low;
    if (unrelated_sibling != 0) blocks_.unite(*v, site_.child_named(unrelated_sibling));
    reached[*v].add(numbers);
    const Vertex parent = children_[*v].forest_parent;
    if (parent == kNone) continue;
    reached[parent].add(reached[*v]);
    if (low != 0 || reaches_outside[*v]) reaches_outside[*v] = reaches_outside[parent] = true;
    const ForestPlace& above = children_[parent].place;
    if (reaches_outside[*v] || reached[*v].least < above.number ||
        reached[*v].greatest >= above.number + above.size) {
      blocks_.unite(*v, parent);
    }
  }

  for (Vertex child = 0; child < children_.size(); ++child) {
    Child& first = children_[component_of(child)];
    first.exits.add(children_[child].exits);
    first.high = std::max(first.high, children_[child].high);
  }
  components_ = Down<Component>(site_);
  for (Vertex child = 0; child < children_.size(); ++child) {
    const Child& first = children_[component_of(child)];
    components_.give(child, {first.exits, first.high, blocks_.find(child)});
  }
  co_await site_.down(components_);
  for (std::size_t i = 0; i < site_.edges.size(); ++i) {
    const CrossEdge& edge = site_.edges[i];
    joins_blocks_[i] =
        components_.mine(edge.level).block != components_.theirs(edge, edge.level).block;
  }
}

bool PairSearch::enters_pocket(std::size_t edge) const {
  return joins_blocks_[edge] && slopes_[edge] == Slope::downwards;
}

bool PairSearch::leaves_pocket(std::size_t edge) const {
  return joins_blocks_[edge] && slopes_[edge] == Slope::upwards;
}

void PairSearch::report_on_pockets(Up<Pocket>& reports) {
  for (std::size_t i = 0; i < site_.edges.size(); ++i) {
    const CrossEdge& edge = site_.edges[i];
    if (joins_blocks_[i] && slopes_[i] == Slope::across) {
      reports.report(edge.level, {sibling_across(edge), {}, 0});
      reports.flag = true;
    }
    if (leaves_pocket(i)) reports.report(edge.level, {0, Hull::of(edge.name), 0});
    for (Vertex k = edge.level + (enters_pocket(i) ? 1 : 0); k < depth_; ++k) {
      reports.report(k, {0, {}, site_.tree.number});
    }
  }
}

// Each phase folds a(Z) and e(y') as if the blocks were complete. If it merges none, they were.
Task<bool> PairSearch::find_pockets() {
  site_.node.begin_phase("pockets");
  co_await start_blocks();
  do {
    if (is_late()) co_return false;
    Up<Pocket> reports(site_);
    report_on_pockets(reports);
    co_await site_.up(reports, true);

    std::vector<Hull> anchors(children_.size());
    for (Vertex child = 0; child < children_.size(); ++child) {
      const Vertex sibling = reports.from(child).block;
      if (sibling != 0) blocks_.unite(child, site_.child_named(sibling));
    }
    for (Vertex child = 0; child < children_.size(); ++child) {
      anchors[blocks_.find(child)].add(reports.from(child).anchors);
    }
    pockets_ = Down<Pocket>(site_);
    for (Vertex child = 0; child < children_.size(); ++child) {
      const Vertex block = blocks_.find(child);
      pockets_.give(child, {block, anchors[block], reports.from(child).escapes});
    }
    pockets_.flag = reports.flag;
    co_await site_.down(pockets_, true);
    for (std::size_t i = 0; i < site_.edges.size(); ++i) {
      const CrossEdge& edge = site_.edges[i];
      joins_blocks_[i] = pockets_.mine(edge.level).block != pockets_.theirs(edge, edge.level).block;
    }
  } while (pockets_.flag);
  co_return true;
}

}  // namespace menger::congest::slots
