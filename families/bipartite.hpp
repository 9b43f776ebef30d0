// Bipartite families, for matchings. The left side comes first. Bad parameters throw InputError.
#pragma once

#include "core/instance.hpp"

namespace menger {

/// Each pair across two sides of equal size, up to rounding, is an edge with chance p.
Instance random_bipartite(Vertex n, double p, std::uint64_t seed);

/// Left vertex i is joined to the right vertices i to i + width - 1. Only i with i is a perfect
/// matching, and augmenting paths are long.
Instance band(Vertex side, Vertex width);

/// What Definition 10.1 of the paper makes of the staircase with `steps` + 1 layers and its two
/// ends: 2 · steps · width vertices, with a perfect matching.
Instance split_staircase(Vertex steps, Vertex width);

}  // namespace menger
