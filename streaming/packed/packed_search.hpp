#pragma once

#include "core/cut.hpp"
#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// As the solver's smallest_cut_below, but with a working space of about 7 log2 n bits a vertex.
std::optional<Cut> smallest_packed_cut(const PackedGraph& graph, const Query& query, Vertex below);

/// Whether there is such a cut. It stops at the first.
bool has_packed_cut(const PackedGraph& graph, const Query& query, Vertex below);

/// As the solver's smallest_cut_below, for a graph that is held as bit rows and in no other form.
std::optional<Cut> smallest_cut_in_rows(BitMatrix adjacency, const Query& query, Vertex below);

}  // namespace menger
