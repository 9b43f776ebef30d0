#pragma once

#include "core/random.hpp"

namespace menger {

/// A random subgraph of about n · degree / 2 edges, in which every vertex expects at least
/// degree / 2 edges or all of its own. A larger `degree` only adds edges.
inline bool in_edge_sample(std::uint64_t salt, Edge edge, double degree_u, double degree_v,
                           double degree) {
  return 2 * edge_coin(salt, edge.u, edge.v) * degree_u * degree_v < degree * (degree_u + degree_v);
}

}  // namespace menger
