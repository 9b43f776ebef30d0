#pragma once

#include "menger/graph.hpp"

namespace menger {

/// The same as Graph(vertices, edges), in the list's memory. A dense graph goes by way of bit rows,
/// so that the list and the adjacency arrays, which are equally large, never exist together.
Graph graph_taking(Vertex vertices, Vec<Edge> edges);

}  // namespace menger
