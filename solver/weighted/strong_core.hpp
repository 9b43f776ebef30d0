// Parts of a directed graph. An undirected edge counts as two arcs.
#pragma once

#include "menger/weighted.hpp"

namespace menger::weighted {

/// The maximal strongly connected subgraphs in which every in-degree and out-degree is at least k.
/// Each is sorted. The larger come first, and of equal ones that with the first vertex.
std::vector<std::vector<Vertex>> strong_cores(const WeightedGraph& graph, Vertex k);

/// A subgraph for each of the disjoint parts, whose vertices are numbered by their places.
std::vector<WeightedGraph> induced_by(const WeightedGraph& graph,
                                      std::span<const std::vector<Vertex>> parts);

/// The maximal subgraphs of two or more vertices that stay strongly connected without any k - 1
/// arcs, for k > 0 and a graph without weights. Each is sorted. It takes a minimum cut for every
/// split, so for an undirected graph k_edge_components is much faster.
std::vector<std::vector<Vertex>> arc_connected_pieces(const WeightedGraph& graph, Vertex k,
                                                      const SolveOptions& options);

/// The edges are listed as in the graph. The result has no weights.
WeightedGraph without_edges(const WeightedGraph& graph, std::span<const Edge> edges);

}  // namespace menger::weighted
