#pragma once

#include "solver/weighted/basics.hpp"

namespace menger::weighted {

/// The maximal k-edge-connected subgraphs of two or more vertices, for k > 0, in no order. Edges
/// may repeat, and then count as often as they are listed.
std::vector<std::vector<Vertex>> edge_connected_pieces(Vertex vertices, std::span<const Edge> edges,
                                                       Vertex k, ProgressCallback& on_progress);

}  // namespace menger::weighted
