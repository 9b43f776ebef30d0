// Sections 4.1 and 4.2, and Claim 4.22: the components of T_x - x, and a way to the top from each.
#pragma once

#include "congest/sketch/block.hpp"

namespace menger::congest::sketch {

/// The edge (v_C, u_C) by which a component leaves the subtree.
struct Exit {
  Vertex near = 0;
  Vertex far = 0;

  friend bool operator==(const Exit&, const Exit&) = default;
  void fields(Wire& wire) { wire(near, far); }
};

/// What y tells the subtree of a child y' about the component C of y'. A top tells nothing.
struct Notice {
  Exit exit;
  /// π*(s, u_C).
  Label exit_label;
  /// C is H_y. Only then are the other two filled in.
  bool is_heavy = false;
  /// r(y).
  Label reach;
  /// A unit of H_y, in which to see whether any edge leaves it.
  Unit fingerprint;

  void fields(Wire& wire) { wire(exit, exit_label, is_heavy, reach, fingerprint); }
};

/// A vertex y on the path to an exit's far end, with its notice to the next.
struct Waypoint {
  Ancestor vertex;
  Label label;
  Notice notice;

  void fields(Wire& wire) { wire(vertex, label, notice); }
};

struct Component {
  std::vector<std::size_t> children;
  Exit exit;
  Label exit_label;
  Unit fingerprint;
  /// The part of π_x(s, C) strictly between u_C and the ancestors of x, by name.
  std::map<Vertex, Waypoint> path;
};

struct ConnectivityTree {
  std::vector<Component> components;
  /// By inner child.
  std::map<std::size_t, std::size_t> component_of;
  /// H_x, unless x is a leaf of its block.
  std::optional<std::size_t> heavy;
  /// r(x).
  Label reach;
  /// Lemma 4.3: the notices of each neighbour's ancestors that are not this vertex's, by port.
  std::map<Port, ByAncestor<Notice>> far_notices;
};

Task<ConnectivityTree> learn_connectivity_tree(const Block& block);

/// Units of the edges from a vertex y into a light child's subtree, by y's name and then by child.
using Cancellations = std::map<Vertex, std::map<std::size_t, Unit>>;

/// Claim 4.13 (item 1) and Lemma 4.26: every y sends these to each x that `is_wanted` by its name,
/// for the light children of x in y-sensitive components.
Task<Cancellations> send_cancellations(const Block& block, const ConnectivityTree& own,
                                       const Sampler& sampler,
                                       const std::function<bool(Vertex)>& is_wanted);

}  // namespace menger::congest::sketch
