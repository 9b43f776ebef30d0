// Families with huge degrees and a small diameter. Bad parameters throw InputError.
#pragma once

#include "core/instance.hpp"

namespace menger {

/// A ring of four wheels, whose rims are joined by single edges. Without a hub its rim is long, and
/// all traffic between wheels shares two edges. It has 24 cut pairs.
Instance wheels(Vertex n);

/// Barabási and Albert's model: after a clique, each vertex joins `degree` earlier ones, chosen in
/// proportion to their degrees. The connectivity is `degree`.
Instance preferential(Vertex n, Vertex degree, std::uint64_t seed);

}  // namespace menger
