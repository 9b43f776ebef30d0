#pragma once

#include "menger/bits.hpp"
#include "menger/graph.hpp"

namespace menger {

/// Distinct edges without their number, in at most one bit more than put_edges takes. Real files
/// tend to give neighbours nearby numbers, so where that is shorter, the edges whose ends differ by
/// 1, by 2 or 3, by 4 to 7 and so on go as separate subsets.
void put_banded_edges(BitWriter& out, std::span<const Edge> edges, Vertex n);
std::vector<Edge> get_banded_edges(BitReader& in, std::uint64_t count, Vertex n);

}  // namespace menger
