// A graph as a stream with deletions.
#pragma once

#include "menger/stream.hpp"

namespace menger {

/// Updates that end in `graph`. For each edge that stays, `churn` further ones are inserted and
/// later deleted. They are random pairs, so one may also come and go before it comes to stay. The
/// updates of all pairs are interleaved at random.
std::vector<EdgeUpdate> with_churn(const Graph& graph, double churn, std::uint64_t seed);

}  // namespace menger
