// The connectivity of graphs so small that setting up a flow would take longer than trying sides.
#pragma once

#include <span>

#include "menger/graph.hpp"

namespace menger {

inline constexpr Vertex kTinyVertices = 16;

/// For 1 to kTinyVertices vertices, with no allocation. Loops and repeats do no harm.
Vertex tiny_connectivity(Vertex vertices, std::span<const Edge> edges);

}  // namespace menger
