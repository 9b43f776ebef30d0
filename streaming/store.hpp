// One pass that keeps a graph or a certificate of it, packed, and the search on what it kept.
#pragma once

#include "core/cut.hpp"
#include "menger/stream.hpp"

namespace menger {

/// A smallest cut for the query among those under k, in O(k n log n) bits.
std::optional<Cut> cut_by_certificate(const StreamTask& task, Vertex k);
double certificate_space_bits(Vertex n, Vertex k);

/// The same from the whole graph, as packed adjacency arrays or as a bit matrix, whichever is
/// smaller. The graph has at most `edges` distinct edges.
std::optional<Cut> cut_by_storing(const StreamTask& task, Vertex k, std::uint64_t edges);
double storing_space_bits(Vertex n, std::uint64_t edges);

}  // namespace menger
