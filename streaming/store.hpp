// One pass that keeps a graph or a certificate of it, packed, and the search on what it kept.
#pragma once

#include "core/cut.hpp"
#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// A smallest cut for the query among those under k, in O(k n log n) bits.
std::optional<Cut> cut_by_certificate(const StreamTask& task, Vertex k);
double certificate_space_bits(Vertex n, Vertex k);

/// The same from the whole graph, as packed adjacency arrays or as a bit matrix, whichever is
/// smaller. The graph has at most `edges` distinct edges. This one takes deletions too.
std::optional<Cut> cut_by_storing(const StreamTask& task, Vertex k, std::uint64_t edges);
double storing_space_bits(Vertex n, std::uint64_t edges);
/// The chance that cut_by_storing is wrong, which is 0 without deletions.
double storing_error(const EdgeStream& stream, std::uint64_t edges);

/// The edges of the final graph, in one pass that counts them.
std::uint64_t count_edges(EdgeStream& stream);
/// The final graph of a stream with deletions, if it has at most `edges` edges. It takes one pass,
/// and one more each time that its sketch fails to decode.
PackedEdges recover_edges(EdgeStream& stream, std::uint64_t edges, std::uint64_t seed);

/// By a certificate or by storing, whichever is smaller and takes the stream.
Answer answer_in_one_pass(const StreamTask& task, Vertex k, std::uint64_t edges);
bool stores_in_one_pass(const EdgeStream& stream, Vertex k, std::uint64_t edges);
double one_pass_space_bits(const EdgeStream& stream, Vertex k, std::uint64_t edges);

}  // namespace menger
