// The nodes' outputs, put together for the user. None of this is part of a run or of its costs.
// Each function throws PeerError if the outputs contradict each other.
#pragma once

#include "congest/simulate.hpp"

namespace menger::congest {

/// The nodes know the cut. Its side is looked up in the graph, which also proves it a cut.
Answer cut_of(const Run& run, const Graph& graph, const Query& query);

/// Increasing.
std::vector<Vertex> cut_vertices_of(const Run& run);

std::uint64_t pair_count_of(const Run& run);
/// Sorted, each with u < v. The run must have been asked for a list.
std::vector<Edge> pairs_of(const Run& run);

/// Sorted, each with u < v.
std::vector<Edge> matching_of(const Run& run, const Graph& graph);
std::vector<Vertex> cover_of(const Run& run, const Graph& graph);

double error_bound_of(const Run& run);
/// The algorithm that the nodes chose, or else `asked`.
std::string algorithm_of(const Run& run, std::string_view asked);

}  // namespace menger::congest
