// Isolating cuts within a cluster (Definition 5.1 and section 6).
#pragma once

#include "core/random.hpp"
#include "parallel/flows/flows.hpp"

namespace menger::parallel {

/// Line 6 of Algorithm 2. Those that have a neighbour among the drawn are dropped, so the set is
/// independent.
Members draw_terminals(const Adjacency& adjacency, const Members& cluster, double rate,
                       Random& random);

/// For each terminal, the best side within the cluster that has no other terminal in it or beside
/// it, if its cut is under `below`. Takes ⌈log |T|⌉ flows through the cluster, and then flows in
/// disjoint parts of it. There must be a terminal.
std::vector<std::optional<Side>> isolating_cuts(Flows& flows, const Members& cluster,
                                                const Members& terminals, Vertex below,
                                                Meter& meter);

}  // namespace menger::parallel
