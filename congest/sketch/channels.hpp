// Section 4.4: the independent pairs that search together, and the paths on which they talk.
#pragma once

#include "congest/sketch/connectivity_tree.hpp"

namespace menger::congest::sketch {

/// What each end of a channel knows of the other.
struct Mate {
  Vertex id = 0;
  Interval subtree;
  /// Its heavy child's subtree, which is empty at a leaf.
  Interval heavy_subtree;

  void fields(Wire& wire) { wire(id, subtree, heavy_subtree); }
};

struct Channel {
  /// From this vertex.
  Route route;
  /// If not, the pair is light.
  bool is_mutual = false;
  Mate mate = {};

  /// The end that speaks first, and that answers for the pair.
  bool is_first() const { return route.from < route.to; }
};

/// By the mate's name.
using Channels = std::map<Vertex, Channel>;

/// Definition 4.4, for a component of this vertex and the independent vertex named y.
bool is_fully_sensitive(const Block& block, const Component& component, Vertex y);

/// Lemma 4.20, for the light and the mutual pairs. Both ends get the same channel.
Task<Channels> open_channels(const Block& block, const ConnectivityTree& own);

/// Theorem 4.9 and Corollary 4.10: the ends of every channel run Borůvka's algorithm together, on
/// the graph without them. Returns the names of the mates with which this vertex forms a cut.
Task<std::vector<Vertex>> search_jointly(const Block& block, const ConnectivityTree& own,
                                         const Channels& channels);

}  // namespace menger::congest::sketch
