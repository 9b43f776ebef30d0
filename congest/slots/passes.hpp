// The two moves of `slots`. A vertex has one slot for each of its ancestors, numbered by the
// ancestor's depth. Passes run in lock step, so the time of a message tells its slot, and a slot of
// zeros is not sent at all.
#pragma once

#include <cstring>

#include "menger/congest.hpp"

namespace menger::congest::slots {

/// Zero stands for "none" in all of them.
enum class Merge : std::uint8_t {
  greatest,
  least,
  /// Of vertices' own names: the lowest common ancestor.
  meeting_point
};

/// A slot is a struct of Vertex fields, and its `layout` lists them in order.
struct Column {
  enum Width : std::uint8_t { bit, depth, name };
  Width width;
  Merge merge = Merge::greatest;
};
using Layout = std::span<const Column>;

/// A set of positive numbers, by its two ends. For preorder names, that gives the set's LCA.
struct Hull {
  Vertex least = 0;
  Vertex greatest = 0;

  static Hull of(Vertex member) { return {member, member}; }
  bool is_empty() const { return greatest == 0; }
  void add(Hull other) {
    if (other.is_empty()) return;
    least = is_empty() ? other.least : std::min(least, other.least);
    greatest = std::max(greatest, other.greatest);
  }
  friend bool operator==(const Hull&, const Hull&) = default;
};
inline constexpr Column kLeastName{Column::name, Merge::least};
inline constexpr Column kName{Column::name};

/// Folds `cells` into `kept`, at the vertex with that name.
void merge(Layout layout, Vertex* kept, const Vertex* cells, Vertex name);

/// Rows of slots, without their type, so that the passes are compiled once.
class Rows {
 public:
  Rows() = default;
  Rows(Layout layout, std::size_t rows, Arena& arena)
      : layout_(layout), cells_(rows * layout.size(), 0, arena) {}

  Layout layout() const { return layout_; }
  Vertex* row(std::size_t i) { return cells_.data() + i * layout_.size(); }
  const Vertex* row(std::size_t i) const { return cells_.data() + i * layout_.size(); }

  /// One more bit, which an up pass folds by "or" and a down pass takes from the root.
  bool flag = false;

 protected:
  template <class Slot>
  Slot get(std::size_t i) const {
    Slot slot;
    std::memcpy(static_cast<void*>(&slot), row(i), sizeof slot);
    return slot;
  }
  template <class Slot>
  static auto cells_of(const Slot& slot) {
    return std::bit_cast<std::array<Vertex, Slot::layout.size()>>(slot);
  }

 private:
  Layout layout_;
  NodeVector<Vertex> cells_;
};

/// An edge outside the tree. BFS leaves none between an ancestor and a descendant.
struct CrossEdge {
  Port port;
  /// The depth of the far end.
  Vertex depth;
  /// Where the far end's slots begin, in the rows of a down pass.
  std::uint32_t first_row;
  /// The depth of the two ends' LCA. Slots above it are the same at both, and do not cross.
  Vertex level = 0;
  /// The far end's preorder name.
  Vertex name = 0;
};

/// A vertex's surroundings. Its rows are its own slots, one for each child, and its neighbours'.
class Site {
 public:
  Site(Node& self, const Tree& bfs_tree);

  Vertex child_count() const { return static_cast<Vertex>(tree.children.size()); }
  /// The child with that name.
  Vertex child_named(Vertex name) const;
  std::size_t row_count() const { return row_count_; }

  /// Every vertex gives each child a slot, which flows through that child's subtree and crosses the
  /// edges there. Takes height + 1 beats.
  Task<> down(Rows& rows, bool with_flag = false);
  /// Slots are folded on their way up, so each vertex gets one from each child. Takes height beats,
  /// and one more with the flag.
  Task<> up(Rows& rows, bool with_flag = false);

  Node& node;
  const Tree& tree;
  NodeVector<CrossEdge> edges;

 private:
  friend class Pass;

  /// By port: the place among the children, or among the edges.
  NodeVector<Vertex> places_;
  NodeVector<Port> child_ports_;
  std::size_t row_count_;
};

template <class Slot>
class Down : public Rows {
 public:
  Down() = default;
  explicit Down(const Site& site)
      : Rows(Slot::layout, site.row_count(), site.node.arena()), depth_(site.tree.depth) {}

  void give(Vertex child, const Slot& slot) {
    std::ranges::copy(cells_of(slot), row(depth_ + child));
  }
  /// What the ancestor at that depth gave to its child on the way here.
  Slot mine(Vertex depth) const { return get<Slot>(depth); }
  Slot theirs(const CrossEdge& edge, Vertex depth) const {
    return get<Slot>(edge.first_row + depth);
  }

 private:
  Vertex depth_ = 0;
};

template <class Slot>
class Up : public Rows {
 public:
  Up() = default;
  explicit Up(const Site& site)
      : Rows(Slot::layout, site.tree.depth + site.child_count(), site.node.arena()),
        depth_(site.tree.depth),
        name_(site.tree.number) {}

  /// For the ancestor at that depth.
  void report(Vertex depth, const Slot& slot) {
    merge(layout(), row(depth), cells_of(slot).data(), name_);
  }
  /// The fold of the reports to this vertex from that child's subtree.
  Slot from(Vertex child) const { return get<Slot>(depth_ + child); }

 private:
  Vertex depth_ = 0;
  Vertex name_ = 0;
};

/// A child's subtree, as an interval of preorder names, and the child's id.
struct Branch {
  Vertex name, size, id;
  static constexpr std::array layout{kName, kName, kName};

  bool contains(Hull hull) const { return name <= hull.least && hull.greatest < name + size; }
};

/// The paths from the root to a vertex and to its neighbours.
class Paths {
 public:
  /// One down pass, which also gives the edges their levels and names.
  static Task<Paths> learn(Site& site);

  const Down<Branch>& branches() const { return branches_; }
  /// The depth of the LCA of a set that is not empty and this vertex, or the far end of the edge.
  Vertex meeting_depth(Hull hull) const;
  Vertex meeting_depth(Hull hull, const CrossEdge& edge) const;

 private:
  Down<Branch> branches_;
  Vertex depth_ = 0;
};

}  // namespace menger::congest::slots
