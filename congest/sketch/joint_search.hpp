#pragma once

#include "congest/sketch/channels.hpp"

namespace menger::congest::sketch {

/// Theorem 4.9 and Corollary 4.10: the ends of every channel run Borůvka's algorithm together, on
/// the graph without them. Returns the names of the mates with which this vertex forms a cut.
Task<std::vector<Vertex>> search_jointly(const Block& block, const ConnectivityTree& own,
                                         const Channels& channels);

}  // namespace menger::congest::sketch
