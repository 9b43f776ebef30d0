// The algorithms A_y of Lemma 3.1, for all y at once: each looks for the cut vertices of G - y
// below y. Its spanning tree T~ may be deep, so y coordinates the components C_i, its children's
// subtrees.
#include "congest/sketch/block.hpp"

namespace menger::congest::sketch {
namespace {

/// The edge e_i = (r_i, p_i) by which a component hangs. One in each block whose top is y has none.
struct Anchor {
  Vertex root = 0;
  std::optional<Vertex> hook;

  void fields(Wire& wire) { wire(root, hook); }
};

/// Step 0, at y. It is a forest if y is the top of some block.
struct ComponentTree {
  ComponentTree(const SketchSite& site, const LocalBoruvka& parts);

  /// By child. A component that hangs from the outside has no parent.
  std::vector<Anchor> anchors;
  std::vector<std::optional<std::size_t>> parents;
  /// Parents come first.
  std::vector<std::size_t> order;
};

ComponentTree::ComponentTree(const SketchSite& site, const LocalBoruvka& parts)
    : anchors(site.tree.children.size()), parents(anchors.size()) {
  std::vector<std::vector<Anchor>> hanging(anchors.size() + 1);
  for (const auto [u, v] : parts.forest()) {
    hanging[parts.piece_of(u)].push_back({v, u});
    hanging[parts.piece_of(v)].push_back({u, v});
  }
  std::vector<bool> is_reached(hanging.size());
  for (Vertex start = LocalBoruvka::kOutside; start < hanging.size(); ++start) {
    if (is_reached[start]) continue;
    is_reached[start] = true;
    if (start != LocalBoruvka::kOutside) {
      anchors[start - 1].root = site.subtree_of(start - 1).first;
      order.push_back(start - 1);
    }
    for (std::vector<Vertex> stack{start}; !stack.empty();) {
      const Vertex piece = stack.back();
      stack.pop_back();
      for (const Anchor& anchor : hanging[piece]) {
        const Vertex next = parts.piece_of(anchor.root);
        if (is_reached[next]) continue;
        is_reached[next] = true;
        anchors[next - 1] = anchor;
        if (piece != LocalBoruvka::kOutside) parents[next - 1] = piece - 1;
        order.push_back(next - 1);
        stack.push_back(next);
      }
    }
  }
}

/// This vertex in the tree T~ of one ancestor y.
struct Place {
  /// It is r_i.
  bool is_anchor = false;
  bool is_root = false;
  /// None if the parent is outside T_y.
  Port parent = kNoPort;
  std::vector<Port> children;
  Vertex name = 0;
  /// The children's subtrees, in the order of their ports.
  std::vector<Interval> subtrees;
};

/// Sums over the subtrees of T~.
template <class Value>
struct SubtreeSums {
  /// As y: for each r_i, by child.
  std::vector<Value> of_anchors;
  /// For each child in an ancestor's tree, by port.
  ByAncestor<std::map<Port, Value>> of_children;
};

class DependentSearch {
 public:
  DependentSearch(const Block& block, const LocalBoruvka& parts)
      : block_(block), site_(block.site), components_(site_, parts) {}

  Task<> build_trees();
  Task<> name_vertices();
  Task<std::vector<Vertex>> find_mates();

 private:
  Place place_under(Vertex depth, const Anchor& anchor) const;
  template <class Value>
  Task<SubtreeSums<Value>> sum_over_subtrees(ByAncestor<Value> own);

  const Block& block_;
  const SketchSite& site_;
  ComponentTree components_;
  ByAncestor<Place> places_;
};

/// Rerooting C_i at r_i turns the way from y_i to r_i around, and the names show who is on it.
Place DependentSearch::place_under(Vertex depth, const Anchor& anchor) const {
  const Tree& tree = site_.tree;
  Place place;
  place.is_anchor = anchor.root == site_.name();
  place.is_root = place.is_anchor && !anchor.hook;
  if (!site_.subtree().contains(anchor.root)) {
    place.parent = tree.parent;
  } else if (!place.is_anchor) {
    place.parent = site_.port_towards(anchor.root);
  } else if (anchor.hook && block_.path.at(depth).subtree.contains(*anchor.hook)) {
    place.parent = site_.port_across_to(*anchor.hook);
  }
  for (const std::size_t child : block_.inner_children) {
    place.children.push_back(tree.children[child].port);
  }
  if (depth + 1 < tree.depth) place.children.push_back(tree.parent);
  std::erase(place.children, place.parent);
  return place;
}

/// Step 1.
Task<> DependentSearch::build_trees() {
  const ByAncestor<Anchor> anchors = co_await hand_down(block_, components_.anchors);
  auto post = site_.post<Vertex>();
  for (const auto& [depth, anchor] : anchors) {
    const Place& place = places_[depth] = place_under(depth, anchor);
    if (place.is_anchor && place.parent != kNoPort) post.send(place.parent, depth, depth);
  }
  const auto adopt = [&](Port port, Vertex depth) { places_.at(depth).children.push_back(port); };
  co_await post.deliver(adopt);
}

/// Step 3.1, and step A of Claim 3.2. Each r_i gets its sum from y, so nobody waits for another
/// component.
template <class Value>
Task<SubtreeSums<Value>> DependentSearch::sum_over_subtrees(ByAncestor<Value> own) {
  SubtreeSums<Value> sums;
  sums.of_anchors = co_await fold_up(block_, own);
  std::vector<Value> for_hooks(sums.of_anchors.size());
  for (auto child = components_.order.rbegin(); child != components_.order.rend(); ++child) {
    const std::optional<std::size_t> parent = components_.parents[*child];
    if (!parent) continue;
    sums.of_anchors[*parent] += sums.of_anchors[*child];
    for_hooks[*child] = sums.of_anchors[*child];
  }
  const ByAncestor<Value> from_above = co_await hand_down(block_, for_hooks);

  auto post = site_.post<Slot<Value>>();
  const auto send_if_whole = [&](Vertex depth) {
    const Place& place = places_.at(depth);
    if (place.is_anchor || sums.of_children[depth].size() < place.children.size()) return;
    post.send(place.parent, {depth, std::move(own[depth])}, depth);
  };
  for (const auto& [depth, place] : places_) {
    send_if_whole(depth);
    if (place.is_anchor && place.parent != kNoPort) {
      post.send(place.parent, {depth, from_above.at(depth)}, depth);
    }
  }
  const auto add = [&](Port port, Slot<Value>& slot) {
    own[slot.depth] += slot.value;
    sums.of_children[slot.depth][port] = std::move(slot.value);
    send_if_whole(slot.depth);
  };
  co_await post.deliver(add);
  co_return sums;
}

/// Step 2 (Claim 3.2). The vertices below y share out the same names again, in the preorder of T~,
/// so those outside T_y keep theirs.
Task<> DependentSearch::name_vertices() {
  ByAncestor<Vertex> ones;
  for (const auto& entry : places_) ones[entry.first] = 1;
  SubtreeSums<Vertex> sizes = co_await sum_over_subtrees(std::move(ones));

  // Step B: names counted from r_i. Each r_j learns its own as its parent's component counts.
  auto post = site_.post<Slot<Vertex>>();
  const auto take_name = [&](Vertex depth, Vertex name) {
    Place& place = places_.at(depth);
    place.name = name;
    Vertex next = name + 1;
    for (const auto& [port, size] : sizes.of_children[depth]) {
      place.subtrees.push_back({next, size});
      post.send(port, {depth, next}, depth);
      next += size;
    }
  };
  for (const auto& [depth, place] : places_) {
    if (place.is_anchor) take_name(depth, 0);
  }
  ByAncestor<Vertex> offsets;
  const auto read = [&](Port /*port*/, const Slot<Vertex>& slot) {
    if (places_.at(slot.depth).is_anchor) {
      offsets[slot.depth] = slot.value;
    } else {
      take_name(slot.depth, slot.value);
    }
  };
  co_await post.deliver(read);

  // Step C: y adds up the offsets along the component tree.
  std::vector<Vertex> starts = co_await fold_up(block_, std::move(offsets));
  Vertex unused = site_.name() + 1;
  for (const std::size_t child : components_.order) {
    if (const std::optional<std::size_t> parent = components_.parents[child]) {
      starts[child] += starts[*parent];
    } else {
      starts[child] = unused;
      unused += sizes.of_anchors[child];
    }
  }
  const ByAncestor<Vertex> own_starts = co_await hand_down(block_, starts);
  for (auto& [depth, place] : places_) {
    place.name += own_starts.at(depth);
    for (Interval& subtree : place.subtrees) subtree.first += own_starts.at(depth);
  }
}

Task<std::vector<Vertex>> DependentSearch::find_mates() {
  // Step 3.
  ByAncestor<Vertex> names;
  for (const auto& [depth, place] : places_) names[depth] = place.name;
  const auto far_names = co_await swap_across(block_, names, Ancestors::shared);
  const auto far_name = [&](const Neighbour& neighbour, Vertex depth) {
    return depth <= neighbour.level ? far_names.at(neighbour.port).at(depth) : neighbour.name;
  };
  const std::vector<Sampler> family = site_.family(Purpose::dependent, site_.sizes.dependent_units);
  ByAncestor<Sketch> own;
  for (const auto& [depth, name] : names) {
    for (const Neighbour& neighbour : block_.neighbours) {
      own[depth].toggle(family, name, far_name(neighbour, depth));
    }
  }
  SubtreeSums<Sketch> sums = co_await sum_over_subtrees(std::move(own));

  // Step 4. T~ is no BFS tree, so this vertex may have edges into its children's subtrees.
  std::vector<Vertex> mates;
  for (const auto& [depth, place] : places_) {
    LocalBoruvka boruvka(place.subtrees);
    std::vector<Sketch> sketches;
    for (auto& entry : sums.of_children[depth]) sketches.push_back(std::move(entry.second));
    for (const Neighbour& neighbour : block_.neighbours) {
      const Vertex far = far_name(neighbour, depth);
      const Vertex piece = boruvka.piece_of(far);
      if (piece != LocalBoruvka::kOutside) sketches[piece - 1].toggle(family, place.name, far);
    }
    boruvka.merge(family, sketches);
    if (boruvka.is_split(!place.is_root)) mates.push_back(block_.path.at(depth).id);
  }
  co_return mates;
}

}  // namespace

Task<std::vector<Vertex>> find_dependent_mates(const Block& block, const LocalBoruvka& parts) {
  block.site.node.begin_phase("dependent");
  root_notes(block.site.node, block.site.tree)(
      "Looks for cut pairs of an ancestor and a descendant.",
      cited("Parter and Petruschka, section 3"));
  DependentSearch search(block, parts);
  co_await search.build_trees();
  co_await search.name_vertices();
  co_return co_await search.find_mates();
}

}  // namespace menger::congest::sketch
