#pragma once

#include <optional>

#include "menger/graph.hpp"

namespace menger {

/// The largest distance between two vertices, by bounding eccentricities (Takes and Kosters, 2011).
/// That takes a few searches on real networks, and up to n on symmetric graphs. Nothing if the
/// graph is disconnected, or if the searches would look at more than `budget` edges.
std::optional<Vertex> diameter_within(const Graph& graph, std::uint64_t budget);

}  // namespace menger
