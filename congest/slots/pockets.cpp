// Step 2: the blocks of the sibling graph, by a second Borůvka on step 1's forest. A pocket of y'
// reaches the outside only through T_y', so a vertex of T_y' may cut it off together with y.
#include "congest/slots/pair_search.hpp"

namespace menger::congest::slots {
namespace {

struct Reach {
  /// Numbers in the forest of the siblings that the subtree touches.
  Hull numbers;
  /// A sibling that it touches, and that is neither above nor below it in the forest.
  Vertex unrelated_sibling;
  /// The least level of an exit, shifted.
  Vertex low;

  void merge(const Reach& other) {
    numbers.merge(other.numbers);
    unrelated_sibling = std::max(unrelated_sibling, other.unrelated_sibling);
    low = least_set(low, other.low);
  }
  void fields(Wire& wire) { wire(numbers).ids(unrelated_sibling).custom(low); }
  bool operator==(const Reach&) const = default;
};

}  // namespace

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
    const Vertex unrelated = slopes_.back() == Slope::across ? ancestry_.sibling_across(edge) : 0;
    reaches.report(edge.level, {Hull::of(theirs.number), unrelated, 0});
    for (Vertex k = edge.level + 1; k < depth_; ++k)
      reaches.report(k, {{}, 0, shifted(edge.level)});
  }
  co_await reaches.run();

  std::vector<Hull> reached(children_.size());
  std::vector<bool> reaches_outside(children_.size());
  for (auto v = order_.rbegin(); v != order_.rend(); ++v) {
    const auto [numbers, unrelated_sibling, low] = reaches.from(*v);
    children_[*v].low = low;
    if (unrelated_sibling != 0) blocks_.unite(*v, site_.child_above(unrelated_sibling));
    reached[*v].merge(numbers);
    const Vertex parent = children_[*v].forest_parent;
    if (parent == kNone) continue;
    reached[parent].merge(reached[*v]);
    if (low != 0 || reaches_outside[*v]) reaches_outside[*v] = reaches_outside[parent] = true;
    const ForestPlace& above = children_[parent].place;
    if (reaches_outside[*v] || reached[*v].least < above.number ||
        reached[*v].greatest >= above.number + above.size) {
      blocks_.unite(*v, parent);
    }
  }

  for (Vertex child = 0; child < children_.size(); ++child) {
    Child& first = children_[component_of(child)];
    first.exits.merge(children_[child].exits);
    first.high = std::max(first.high, children_[child].high);
  }
  components_ = Down<Component>(site_);
  for (Vertex child = 0; child < children_.size(); ++child) {
    const Child& first = children_[component_of(child)];
    components_.give(child, {first.exits, first.high, blocks_.find(child)});
  }
  co_await components_.run();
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

/// Returns whether an edge shows two blocks to be one.
bool PairSearch::report_on_pockets(Up<Pocket>& reports) {
  bool is_merging = false;
  for (std::size_t i = 0; i < site_.edges.size(); ++i) {
    const CrossEdge& edge = site_.edges[i];
    if (joins_blocks_[i] && slopes_[i] == Slope::across) {
      reports.report(edge.level, {ancestry_.sibling_across(edge), {}, 0});
      is_merging = true;
    }
    if (leaves_pocket(i)) reports.report(edge.level, {0, Hull::of(edge.name), 0});
    for (Vertex k = edge.level + (enters_pocket(i) ? 1 : 0); k < depth_; ++k) {
      reports.report(k, {0, {}, site_.name()});
    }
  }
  return is_merging;
}

// Each phase folds a(Z) and e(y') as if the blocks were complete. If it merges none, they were.
Task<bool> PairSearch::find_pockets() {
  site_.node.begin_phase("pockets");
  root_notes(site_.node, site_.tree)(
      "Every node finds the parts below it that reach the outside only through one child's "
      "subtree.");
  co_await start_blocks();
  for (bool is_merging = true; is_merging;) {
    if (is_late()) co_return false;
    Up<Pocket> reports(site_);
    is_merging = report_on_pockets(reports);
    is_merging = co_await reports.run(is_merging);

    std::vector<Hull> anchors(children_.size());
    for (Vertex child = 0; child < children_.size(); ++child) {
      const Vertex sibling = reports.from(child).block;
      if (sibling != 0) blocks_.unite(child, site_.child_above(sibling));
    }
    for (Vertex child = 0; child < children_.size(); ++child) {
      anchors[blocks_.find(child)].merge(reports.from(child).anchors);
    }
    pockets_ = Down<Pocket>(site_);
    for (Vertex child = 0; child < children_.size(); ++child) {
      const Vertex block = blocks_.find(child);
      pockets_.give(child, {block, anchors[block], reports.from(child).escapes});
    }
    is_merging = co_await pockets_.run(is_merging);
    for (std::size_t i = 0; i < site_.edges.size(); ++i) {
      const CrossEdge& edge = site_.edges[i];
      joins_blocks_[i] = pockets_.mine(edge.level).block != pockets_.theirs(edge, edge.level).block;
    }
  }
  co_return true;
}

}  // namespace menger::congest::slots
