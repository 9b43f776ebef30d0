#pragma once

#include "core/vertex_set.hpp"

namespace menger {

/// The k-core: what is left when vertices of degree under k are removed again and again.
VertexSet core_of(const Graph& graph, Vertex k);

}  // namespace menger
