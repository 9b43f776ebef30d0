// Sections 3 and 4 assume that there is no cut vertex, so they run in every block at once.
//
// The tree restricted to a block is a BFS tree of it, whose root is the block's top. A vertex's own
// block is that of the edge to its parent, and holds all its cross edges; of any other block it is
// the top. From here on, "ancestor" means one in the same block, top included.
#pragma once

#include <map>

#include "congest/sketch/label.hpp"
#include "congest/sketch/routed_post.hpp"

namespace menger::congest::sketch {

/// Keyed by the ancestor's depth.
template <class Value>
using ByAncestor = std::map<Vertex, Value>;

/// An ancestor, as a vertex below it sees it.
struct Ancestor {
  Vertex id = 0;
  Interval subtree;
  /// The subtree of its child on the way down, and whether that child is light.
  Interval branch;
  bool is_light = false;

  Vertex name() const { return subtree.first; }

  void fields(Wire& wire) { wire(id, subtree, branch, is_light); }
};

/// The far end of a cross edge.
struct Neighbour : CrossEdge {
  ByAncestor<Ancestor> path = {};
  Label label = {};
};

struct Block {
  explicit Block(const SketchSite& own_site) : site(own_site) {}

  bool is_light(std::size_t child) const { return child != heavy_child; }

  const SketchSite& site;
  /// The children in this vertex's own block.
  std::vector<std::size_t> inner_children;
  std::optional<std::size_t> heavy_child;
  ByAncestor<Ancestor> path;
  Label label;
  std::vector<Neighbour> neighbours;
};

/// Lemma 1.4, and the paths that Lemma 4.1 begins with. `parts` are the components of the graph
/// without this vertex. Like all that follows, it must begin in step, and ends in step.
Task<Block> learn_block(const SketchSite& site, LocalBoruvka& parts);

/// Section 3: the ids of the ancestors that form a cut pair with this vertex. `parts` are the
/// components of the graph without this vertex.
Task<std::vector<Vertex>> find_dependent_mates(const Block& block, const LocalBoruvka& parts);

/// The label of the vertex at that depth, on a path or at its end.
Label label_at(const ByAncestor<Ancestor>& path, Vertex depth);

/// A value for the instance that an ancestor runs.
template <class Value>
struct Slot {
  Vertex depth = 0;
  Value value;

  void fields(Wire& wire) { wire(depth, value); }
};

/// Every vertex gives each child a value, which flows through the child's subtree in its block.
template <class Value>
Task<ByAncestor<Value>> hand_down(const Block& block, const std::vector<Value>& by_child) {
  const Tree& tree = block.site.tree;
  auto post = block.site.post<Slot<Value>>();
  for (std::size_t child = 0; child < by_child.size(); ++child) {
    post.send(tree.children[child].port, {tree.depth, by_child[child]}, tree.depth);
  }
  ByAncestor<Value> values;
  const auto pass_on = [&](Port /*port*/, Slot<Value>& slot) {
    for (const std::size_t child : block.inner_children) {
      post.send(tree.children[child].port, slot, slot.depth);
    }
    values[slot.depth] = std::move(slot.value);
  };
  co_await post.deliver(pass_on);
  co_return values;
}

/// Every vertex gets, for each child, the sum by += of what that subtree holds for it.
template <class Value>
Task<std::vector<Value>> fold_up(const Block& block, ByAncestor<Value> sums) {
  const Tree& tree = block.site.tree;
  auto post = block.site.post<Slot<Value>>();
  ByAncestor<std::size_t> heard;
  const auto send_if_whole = [&](Vertex depth) {
    if (heard[depth] < block.inner_children.size()) return;
    post.send(tree.parent, {depth, std::move(sums[depth])}, depth);
  };
  for (const auto& entry : block.path) send_if_whole(entry.first);

  std::vector<Value> by_child(tree.children.size());
  const auto add = [&](Port port, Slot<Value>& slot) {
    if (slot.depth == tree.depth) {
      by_child[block.site.child_at(port)] = std::move(slot.value);
      return;
    }
    sums[slot.depth] += slot.value;
    ++heard[slot.depth];
    send_if_whole(slot.depth);
  };
  co_await post.deliver(add);
  co_return by_child;
}

/// Which of its ancestors a vertex speaks of to a neighbour.
enum class Ancestors { all, shared, unshared };

/// The ends of each cross edge exchange their values. The result is by port.
template <class Value>
Task<std::map<Port, ByAncestor<Value>>> swap_across(const Block& block,
                                                    const ByAncestor<Value>& values,
                                                    Ancestors which) {
  auto post = block.site.post<Slot<Value>>();
  std::map<Port, ByAncestor<Value>> theirs;
  for (const Neighbour& neighbour : block.neighbours) {
    theirs.try_emplace(neighbour.port);
    for (const auto& [depth, value] : values) {
      const Ancestors kind = depth <= neighbour.level ? Ancestors::shared : Ancestors::unshared;
      if (which == Ancestors::all || which == kind) post.send(neighbour.port, {depth, value}, 0);
    }
  }
  const auto keep = [&](Port port, Slot<Value>& slot) {
    theirs[port][slot.depth] = std::move(slot.value);
  };
  co_await post.deliver(keep);
  co_return theirs;
}

}  // namespace menger::congest::sketch
