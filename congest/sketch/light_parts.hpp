// Claims 4.14 and 4.15: what the light descendants of a pair do for it in one phase.
#pragma once

#include "congest/sketch/channels.hpp"

namespace menger::congest::sketch {

/// A part is named after a child in it, and the s-part after the root.
inline constexpr Vertex kSourcePart = 0;

/// From one vertex of a pair to the subtree of a light child.
struct Membership {
  Vertex owner = 0;
  Interval mate;
  Vertex part = kSourcePart;

  void fields(Wire& wire) { wire(owner, mate, part); }
};

/// About the edge of a route, from the route's start to its near end and back.
struct Inquiry {
  Route route;
  Vertex part = kSourcePart;
  /// The part of the far end.
  std::optional<Vertex> answer = {};

  void fields(Wire& wire) { wire(route, part, answer); }
};

/// All nodes must make the same calls.
class LightParts {
 public:
  explicit LightParts(const Block& block) : block_(block), site_(block.site) {}

  /// Tells those children's subtrees their parts. They tell their neighbours below the mate.
  Task<> announce(const std::vector<std::pair<std::size_t, Membership>>& by_child);
  /// For each announced child of the pair's lesser vertex, one edge to the same part on the mate's
  /// side, if there is any.
  Task<std::vector<Route>> find_bridges();
  /// A far end that was told no part counts as in the s-part.
  Task<std::vector<Inquiry>> ask(const std::vector<Inquiry>& inquiries);

 private:
  /// The names of a pair, of which the first is above this vertex.
  using Pair = std::pair<Vertex, Vertex>;

  const Block& block_;
  const SketchSite& site_;
  std::map<Pair, Vertex> own_parts_;
  /// By port.
  std::map<Pair, std::map<Port, Vertex>> far_parts_;
};

}  // namespace menger::congest::sketch
