// One vertex's share of the search for cut pairs. The steps are those of docs/congest-cuts.md,
// whose words are used here. Each vertex plays three roles at once: it owns its children's parts,
// it reports on its edges to its ancestors, and it relays.
#pragma once

#include "congest/slots/passes.hpp"
#include "core/union_find.hpp"

namespace menger::congest::slots {

/// Depths in slots are one more than they are, since zero is "none".
constexpr Vertex shifted(Vertex depth) { return depth + 1; }
constexpr Vertex unshifted(Vertex cell) { return cell - 1; }

/// A child's component, and its place in the forest that spans the components.
struct ForestPlace {
  Vertex component, number, size;
  /// The child is the root of a component without exits, so no outside is left without it.
  Vertex roots_a_block;
  static constexpr std::array layout{kName, kName, kName, Column{Column::bit}};

  bool is_above(const ForestPlace& other) const {
    return number <= other.number && other.number < number + size;
  }
};

/// What a child is told of its component C, and its first block in the sibling graph.
struct Component {
  /// C's neighbours outside its owner's subtree, whose LCA is r(C).
  Hull exits;
  /// high(C), shifted.
  Vertex high;
  Vertex block;
  static constexpr std::array layout{kLeastName, kName, Column{Column::depth}, kName};
};

/// What a child y' is told of its block Z in the sibling graph. On the way up, `block` is the name
/// of a sibling that belongs in Z and is not yet there.
struct Pocket {
  Vertex block;
  /// The ends of Z's edges in the subtree from which it hangs, whose LCA is a(Z).
  Hull anchors;
  /// e(y').
  Vertex escapes;
  static constexpr std::array layout{kName, kLeastName, kName,
                                     Column{Column::name, Merge::meeting_point}};
};

/// What the edges of a child's subtree show about its component C.
struct Findings {
  /// Shifted: the least depth of an ancestor y at which C has an escape.
  Vertex escapes_from;
  /// The depth of r(C), if that is no ancestor of C.
  Vertex mate_depth;
  Vertex is_open, is_in_middle;
  static constexpr std::array layout{Column{Column::depth, Merge::least}, Column{Column::depth},
                                     Column{Column::bit}, Column{Column::bit}};
};

/// A component searches twice: for the independent mate r(C), and for the ancestor at high(C).
enum Search : std::uint8_t { independent, dependent };
inline constexpr std::array kSearches{independent, dependent};

/// A component's part in each search. Zero is the part that does not search: the open one, or M.
struct SearchParts {
  std::array<Vertex, 2> of;
  static constexpr std::array layout{kName, kName};
};

class PairSearch {
 public:
  PairSearch(Site& site, const Paths& paths, Round deadline);

  // The first three return false if they meet the deadline.
  Task<bool> find_components();
  Task<bool> find_pockets();
  Task<bool> search_mates();
  /// The ids of the independent mates, each of which learns of this vertex too.
  Task<std::vector<Vertex>> independent_mates();
  /// The ids of the ancestors that are mates.
  std::vector<Vertex> dependent_mates();

 private:
  /// What a vertex keeps about each child.
  struct Child {
    /// At a component's first child, these are about the whole component.
    Hull exits;
    Vertex high = 0;
    /// Shifted: the least level of the child's own exits.
    Vertex low = 0;
    ForestPlace place{};
    Vertex forest_parent = kNone;
  };
  /// How an edge lies in the sibling graph of its LCA.
  enum class Slope : std::uint8_t { across, upwards, downwards };
  /// An edge from a searching component, of the ancestor at `depth`, to a hub in the far end's
  /// slot.
  struct HubEdge {
    const CrossEdge* edge;
    Search search;
    Vertex depth;
    Vertex hub_slot;
  };
  struct HubParts;
  static constexpr Vertex kNone = ~Vertex{0};

  bool is_late() const { return site_.node.round() >= deadline_; }
  Vertex component_of(Vertex child) const { return children_[child].place.component; }
  Vertex sibling_across(const CrossEdge& edge) const;
  /// Whether the edge leads into a pocket of the branch that it starts in, or out of one to the
  /// branch from which it hangs.
  bool enters_pocket(std::size_t edge) const;
  bool leaves_pocket(std::size_t edge) const;

  void number_forest(const std::vector<Edge>& forest);
  Task<> start_blocks();
  void report_on_pockets(Up<Pocket>& reports);
  void inspect(std::size_t i, Up<Findings>& findings);
  void report_to_hubs(std::size_t i, Up<HubParts>& reports) const;
  Task<> merge_through_hubs();
  void send_path(const CrossEdge& edge);
  Task<> read_path(Vertex child, bool relays, std::vector<Vertex>& mates);

  Site& site_;
  const Paths& paths_;
  Round deadline_;
  Vertex depth_;

  NodeVector<Child> children_;
  /// The children in the forest's preorder.
  NodeVector<Vertex> order_;
  UnionFind blocks_;
  /// Of 0, and of the components by one more than their first child.
  std::array<UnionFind, 2> parts_;

  NodeVector<Slope> slopes_;
  /// Whether the two ends are in different blocks of the sibling graph.
  NodeVector<bool> joins_blocks_;
  NodeVector<HubEdge> hub_edges_;
  bool is_merging_ = false;

  Down<ForestPlace> places_;
  Down<Component> components_;
  Down<Pocket> pockets_;
  Up<Findings> findings_;
  Down<SearchParts> part_names_;
};

}  // namespace menger::congest::slots
