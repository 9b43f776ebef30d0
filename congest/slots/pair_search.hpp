// One vertex's share of the search for cut pairs, with the terms of slots.hpp. Without two vertices
// x and y, whatever is cut off from the root consists of pieces of T_x and T_y. The pair is
// *dependent* if y is above x, and *independent* if neither is above the other; each is the other's
// *mate*. x cannot try every y, so the steps show that each piece has only two worth a search.
// A *block* is a biconnected component: a maximal connected subgraph with no cut vertex of its own.
// A cut pair disconnects a block of the network. Step 2 is about the blocks of a sibling graph.
//
// 1. components.cpp: x finds the *components* C of T_x - x. An *exit* of C is an edge that leaves
//    T_x. r(C) is the LCA of the exits' far ends, and high(C) is their greatest level.
// 2. pockets.cpp: y finds the blocks of its sibling graph. A *pocket* Z is a block that hangs from
//    a child y', away from the outside, and a(Z) is the LCA of the ends of its edges in T_y'. An
//    edge from T_y' is an *escape* unless it stays there or enters a pocket of y'. e(y') is the LCA
//    of the vertices that have one.
// 3. mate_search.cpp: each C searches for its two possible mates, r(C) and the ancestor at high(C).
// 4. cut_pairs.cpp: x decides alone which vertices are its mates.
//
// Each vertex plays three roles at once: it owns its children's parts, it reports on its edges to
// its ancestors, and it relays.
#pragma once

#include "congest/slots/ancestry.hpp"
#include "congest/slots/up_pass.hpp"
#include "menger/union_find.hpp"

namespace menger::congest::slots {

/// A child's component, and its place in the forest that spans the components.
struct ForestPlace {
  Vertex component, number, size;
  /// The child is the root of a component without exits, so no outside is left without it.
  bool roots_a_block;

  bool is_above(const ForestPlace& other) const {
    return number <= other.number && other.number < number + size;
  }
  void fields(Wire& wire) { wire.ids(component, number, size)(roots_a_block); }
  bool operator==(const ForestPlace&) const = default;
};

/// What a child is told of its component C, and its first block in the sibling graph.
struct Component {
  /// The far ends of C's exits, whose LCA is r(C).
  Hull exits;
  /// high(C), shifted.
  Vertex high;
  Vertex block;

  void fields(Wire& wire) { wire(exits).custom(high).ids(block); }
  bool operator==(const Component&) const = default;
};

/// What a child y' is told of its block Z in the sibling graph. On the way up, `block` is the name
/// of a sibling that belongs in Z and is not yet there.
struct Pocket {
  Vertex block;
  /// The ends of Z's edges in the subtree from which it hangs, whose LCA is a(Z).
  Hull anchors;
  /// e(y'). Where two such names meet on the way up is their LCA.
  Vertex escapes;

  void merge(const Pocket& other, Vertex here) {
    block = std::max(block, other.block);
    anchors.merge(other.anchors);
    if (other.escapes != 0) escapes = escapes == 0 ? other.escapes : here;
  }
  void fields(Wire& wire) { wire.ids(block)(anchors).ids(escapes); }
  bool operator==(const Pocket&) const = default;
};

/// What the edges of a child's subtree show about its component C.
struct Findings {
  /// Shifted: the least depth of an ancestor y at which C has an escape.
  Vertex escapes_from;
  /// The depth of r(C), if that is no ancestor of C.
  Vertex mate_depth;
  /// See mate_search.cpp.
  bool is_open, is_in_middle;

  void merge(const Findings& other) {
    *this = {least_set(escapes_from, other.escapes_from), std::max(mate_depth, other.mate_depth),
             is_open || other.is_open, is_in_middle || other.is_in_middle};
  }
  void fields(Wire& wire) { wire.custom(escapes_from).custom(mate_depth)(is_open, is_in_middle); }
  bool operator==(const Findings&) const = default;
};

/// A component searches twice: for the independent mate r(C), and for the ancestor at high(C).
enum Search : std::uint8_t { independent, dependent };
inline constexpr std::array kSearches{independent, dependent};

/// A component's part in each search. Zero is the part that does not search: the open one, or the
/// middle M (see mate_search.cpp).
struct SearchParts {
  std::array<Vertex, 2> of;

  void fields(Wire& wire) { wire.ids(of[independent], of[dependent]); }
  bool operator==(const SearchParts&) const = default;
};

class PairSearch {
 public:
  PairSearch(Site& site, const Ancestry& ancestry, Round deadline);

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
  /// Where an edge leads in step 1's forest at its LCA: to a sibling that is unrelated to this
  /// end's branch, an ancestor of it, or a descendant.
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
  /// Whether the edge leads into a pocket of the branch that it starts in, or out of one to the
  /// branch from which it hangs.
  bool enters_pocket(std::size_t edge) const;
  bool leaves_pocket(std::size_t edge) const;

  void number_forest(const std::vector<Edge>& forest);
  Task<> start_blocks();
  bool report_on_pockets(Up<Pocket>& reports);
  void inspect(std::size_t i, Up<Findings>& findings);
  void report_to_hubs(std::size_t i, Up<HubParts>& reports) const;
  Task<bool> merge_through_hubs();
  void send_path(const CrossEdge& edge);
  Task<> read_path(Vertex child, bool relays, std::vector<Vertex>& mates);

  Site& site_;
  const Ancestry& ancestry_;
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

  Down<ForestPlace> places_;
  Down<Component> components_;
  Down<Pocket> pockets_;
  Up<Findings> findings_;
  Down<SearchParts> part_names_;
};

}  // namespace menger::congest::slots
