// Step 4: every vertex x names its mates. All independent ones lie on the path to the far end of
// an exit, so each subtree passes up that path for its exit of least level. Then y is a mate if
//   - y = r(C), and C's part is not open;
//   - y is above r(C), and x *closes off* the component C' of y that C touches: r(C') is below x,
//     or it is x and y found that C' is not open; or
//   - a component of y touches only x.
// For an ancestor y, x counts the pieces that are left of their block without the two: the outside
// of T_y, the middle if it has no escape, the other parts without one, and the pockets that touch
// only x. Two or more make a cut.
// docs/algorithms/congest-cuts.md goes through the cases under `slots`, in step 4, "Decision".
#include <set>

#include "congest/slots/pair_search.hpp"
#include "congest/slots/slots.hpp"

namespace menger::congest::slots {

namespace {

/// A vertex y on the way from an edge's LCA to its far end.
struct PathEntry {
  Vertex id = 0;
  /// An ancestor x of the edge's near end closes off y's component if its depth is less than this.
  Vertex closing = 0;

  void fields(Wire& wire) { wire.ids(id).custom(closing); }
};

}  // namespace

/// The length, and an entry for each vertex as far as any ancestor's r(C).
void PairSearch::send_path(const CrossEdge& edge) {
  Node& node = site_.node;
  const unsigned depth_bits = bits_for(site_.tree.height);
  Vertex deepest = edge.level;
  for (Vertex k = edge.level + 1; k < depth_; ++k) {
    deepest = std::max(deepest, ancestry_.meeting_depth(components_.mine(k).exits, edge));
  }
  node.send(site_.tree.parent, Message(deepest - edge.level, depth_bits));
  for (Vertex t = edge.level + 1; t <= deepest; ++t) {
    Vertex closing = 0;
    if (t < edge.depth) {
      const bool is_closed = part_names_.theirs(edge, t).of[independent] != 0;
      closing = ancestry_.meeting_depth(components_.theirs(edge, t).exits) + (is_closed ? 1 : 0);
    }
    const PathEntry entry{ancestry_.branches().theirs(edge, t - 1).id, std::min(closing, depth_)};
    node.send(site_.tree.parent, encode({node, depth_bits}, entry));
  }
}

Task<> PairSearch::read_path(Vertex child, bool relays, std::vector<Vertex>& mates) {
  Node& node = site_.node;
  const unsigned depth_bits = bits_for(site_.tree.height);
  const Port port = site_.tree.children[child].port;
  const Vertex level = unshifted(children_[child].low);
  const Vertex mate_depth = findings_.from(child).mate_depth;
  const bool is_closed = parts_[independent].find(component_of(child) + 1) != 0;

  Mail header = co_await node.receive(port);
  const Vertex deepest = level + header.get32(depth_bits);
  if (relays) node.send(site_.tree.parent, header.whole());
  for (Vertex t = level + 1; t <= deepest; ++t) {
    Mail mail = co_await node.receive(port);
    const auto y = decode<PathEntry>({node, depth_bits}, mail);
    if (relays) node.send(site_.tree.parent, mail.whole());
    if ((t < mate_depth && depth_ < y.closing) || (t == mate_depth && is_closed))
      mates.push_back(y.id);
  }
}

Task<std::vector<Vertex>> PairSearch::independent_mates() {
  site_.node.begin_phase("paths");
  root_notes(site_.node, site_.tree)(
      "Every node learns the tree paths on which the other vertex of a cut pair must lie.");
  // The subtree's exit of least level goes up, if it leaves the parent's subtree too.
  Vertex least = depth_;
  const CrossEdge* own_exit = nullptr;
  Vertex relayed = kNone;
  for (const CrossEdge& edge : site_.edges) {
    if (shifted(edge.level) >= least) continue;
    least = shifted(edge.level);
    own_exit = &edge;
  }
  for (Vertex child = 0; child < children_.size(); ++child) {
    if (children_[child].low == 0 || children_[child].low >= least) continue;
    least = children_[child].low;
    relayed = child;
  }
  std::vector<Vertex> mates;
  if (relayed != kNone) {
    co_await read_path(relayed, true, mates);
  } else if (own_exit != nullptr) {
    send_path(*own_exit);
  }
  for (Vertex child = 0; child < children_.size(); ++child) {
    if (child != relayed && children_[child].low != 0) co_await read_path(child, false, mates);
  }
  // A component of y that touches nothing else but this vertex.
  for (const CrossEdge& edge : site_.edges) {
    for (Vertex t = edge.level + 1; t < edge.depth; ++t) {
      if (components_.theirs(edge, t).exits != Hull::of(site_.tree.number)) continue;
      mates.push_back(ancestry_.branches().theirs(edge, t - 1).id);
    }
  }
  std::ranges::sort(mates);
  mates.erase(std::unique(mates.begin(), mates.end()), mates.end());
  co_return mates;
}

std::vector<Vertex> PairSearch::dependent_mates() {
  const Tree& tree = site_.tree;
  std::vector<Vertex> pieces(depth_, 0);

  // Pockets that touch only this vertex.
  std::set<std::pair<Vertex, Vertex>> lone_pockets;
  for (std::size_t i = 0; i < site_.edges.size(); ++i) {
    const Vertex level = site_.edges[i].level;
    const Pocket pocket = pockets_.theirs(site_.edges[i], level);
    if (!enters_pocket(i) || pocket.anchors != Hull::of(tree.number)) continue;
    if (lone_pockets.emplace(level, pocket.block).second) ++pieces[level];
  }

  // Parts without an escape; and the depths at which M has one through a component.
  UnionFind& parts = parts_[dependent];
  std::vector<bool> part_escapes(children_.size() + 1, false);
  std::vector<bool> middle_escapes(depth_, false);
  for (Vertex child = 0; child < children_.size(); ++child) {
    if (children_[child].low == 0) continue;
    const Vertex part = parts.find(component_of(child) + 1);
    const Vertex high = unshifted(children_[component_of(child)].high);
    for (Vertex k = unshifted(findings_.from(child).escapes_from); k <= high; ++k) {
      if (k < high || part == 0) {
        middle_escapes[k] = true;
      } else {
        part_escapes[part] = true;
      }
    }
  }
  for (Vertex child = 0; child < children_.size(); ++child) {
    const bool names_a_part = component_of(child) == child && parts.find(child + 1) == child + 1;
    if (names_a_part && !part_escapes[child + 1]) ++pieces[unshifted(children_[child].high)];
  }

  std::vector<Vertex> mates;
  for (Vertex k = depth_; k-- > 0;) {
    const Vertex escapes = pockets_.mine(k).escapes;
    const bool escapes_only_here =
        escapes == 0 || (tree.number <= escapes && escapes < tree.number + tree.size);
    const bool has_outside = !places_.mine(k).roots_a_block;
    const bool has_lone_middle = k + 1 < depth_ && escapes_only_here && !middle_escapes[k];
    if (pieces[k] + (has_outside ? 1 : 0) + (has_lone_middle ? 1 : 0) >= 2) {
      mates.push_back(k == 0 ? tree.root : ancestry_.branches().mine(k - 1).id);
    }
    const bool is_top_of_block = components_.mine(k).exits.is_empty();
    if (is_top_of_block) break;
  }
  return mates;
}

Task<bool> find_cut_pairs(Node& node, const Tree& tree, Round deadline) {
  Site site(node, tree);
  const Ancestry ancestry = co_await Ancestry::learn(site);
  PairSearch search(site, ancestry, deadline);
  bool is_on_time = co_await search.find_components();
  if (is_on_time) is_on_time = co_await search.find_pockets();
  if (is_on_time) is_on_time = co_await search.search_mates();
  if (!is_on_time) co_return false;

  std::vector<Vertex> mates = co_await search.independent_mates();
  // Both vertices of an independent pair know it, and the smaller answers for it.
  std::erase_if(mates, [&](Vertex mate) { return mate < node.id(); });
  for (const Vertex ancestor : search.dependent_mates()) mates.push_back(ancestor);
  answer_for_pairs(node, mates);
  co_return true;
}

Round usual_rounds(const Node& node, const Tree& tree) {
  // In passes, and in names a slot. The passes are those of one merging phase in each Borůvka, or
  // of two for cut vertices, as in most rows of the benchmarks `congest-pairs` and
  // `congest-vertices`.
  constexpr std::pair<Round, unsigned> kForVertices{7, 2};
  constexpr std::pair<Round, unsigned> kForPairs{19, 4};
  const auto [passes, names] = node.question().goal == Goal::cut_pairs ? kForPairs : kForVertices;
  return passes * (tree.height + 1) * node.rounds_for(names * node.id_bits());
}

}  // namespace menger::congest::slots
