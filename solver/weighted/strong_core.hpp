#pragma once

#include "menger/weighted.hpp"

namespace menger::weighted {

/// The largest strongly connected subgraph in which every in-degree and out-degree is at least k,
/// sorted. Of equal ones, that with the first vertex. Empty if there is none.
std::vector<Vertex> largest_strong_core(const WeightedGraph& graph, Vertex k);

/// The vertices must be sorted, and are numbered by their places.
WeightedGraph induced_by(const WeightedGraph& graph, std::span<const Vertex> vertices);

}  // namespace menger::weighted
