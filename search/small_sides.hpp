#pragma once

#include "search/difference_forest.hpp"
#include "search/side_filter.hpp"

namespace menger {

/// Phase 2 of Algorithm 3, from differences alone. For u in L,
///   |N(L)| = deg(u) + |the union of N[v] - N[u] over v in L| - |L - u|,
/// so the best L is a worst violator of Hall's condition. Leaves `best` at least as good as every
/// side that passed the filter and lies in one tree.
void search_small_sides(const Opening& opening, SideFilter& filter, DifferenceForest& forest,
                        Incumbent& best);

}  // namespace menger
