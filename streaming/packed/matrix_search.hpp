#pragma once

#include "core/cut.hpp"

namespace menger {

/// As the solver's smallest_cut_below, for a graph that is held as bit rows and in no other form.
std::optional<Cut> smallest_cut_in_rows(BitMatrix adjacency, const Query& query, Vertex below);

}  // namespace menger
