// The parts of `auto`. automatic.cpp explains them, and chooses one for each query.
#pragma once

#include "protocols/methods/leader.hpp"

namespace menger {

/// The two fallbacks, which also name themselves in the result.
Finding end_with_edges(const Leader& leader, std::span<const Edge> follower_edges);
Finding end_with_certificate(const Leader& leader, const Opening& opening);

/// Runs `search` until the channel's total could pass `spent` bits plus `budget()`, less room to
/// announce a cut. `budget` is called only if `least_budget` does not suffice. Returns nothing if
/// the search did not finish.
std::optional<Finding> search_within_budget(const Leader& leader, std::uint64_t spent,
                                            std::uint64_t least_budget,
                                            const std::function<std::uint64_t()>& budget,
                                            const std::function<Finding()>& search);

/// For --from and --to: a lazy flow within the fallback's cost, and else the fallback.
Finding choose_between_sets(const Leader& leader);
/// For a global cut or a sink in a transcript of wire version 1, so its bits never change: the
/// degrees, the adaptive search within the fallback's cost, and else the fallback.
Finding choose_as_in_version_1(const Leader& leader);

}  // namespace menger
