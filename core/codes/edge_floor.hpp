#pragma once

#include "menger/graph.hpp"

namespace menger {

/// A lower bound on what put_edges writes for `count` edges on n vertices, or for more up to
/// `most`. Lopsided edges can take far fewer than their number suggests.
std::uint64_t least_edge_bits(std::uint64_t count, std::uint64_t most, Vertex n);

}  // namespace menger
