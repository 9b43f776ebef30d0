#pragma once

#include "core/random.hpp"
#include "core/vertex_set.hpp"

namespace menger {

/// The most vertices that the smaller side of a cut below k can have, by the expansion of `own`,
/// which is any part of the graph; 1 if it cannot have two. Both sides must have a vertex of degree
/// k or more. `degrees` are the whole graph's. The bound is as sure as `steps` of Lanczos make it.
Vertex largest_smaller_side(const Graph& own, std::span<const Vertex> degrees, Vertex k,
                            Vertex steps, Random& random);

/// The same for a smaller side that lies within `rows` and has at most `largest` vertices.
Vertex largest_side_within(const Graph& own, const std::vector<Vertex>& rows, Vertex k,
                           Vertex largest, Vertex steps, Random& random);

}  // namespace menger
