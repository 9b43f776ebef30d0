// The least neighbourhood around sampled sources (MinNNCC, section 7.1). The answers hold for any
// cluster; only in a near-clique are the instances small.
#pragma once

#include "parallel/clustering/sources.hpp"
#include "parallel/flows/flows.hpp"

namespace menger::parallel {

/// Whether a cluster's sources run in a thinned copy of it. A large cluster is searched in place,
/// since the copy would cost more than the flows.
bool is_worth_thinning(const ClusterShape& shape);

/// The cluster, less the closed neighbourhood of the trial's sink.
Region region_for(const Adjacency& adjacency, const Members& cluster, const SourceTrial& trial);

/// For each trial, the best side around its source in its region, if the cut is under shape.below.
std::vector<std::optional<Side>> sides_around_sources(Flows& flows, const Members& cluster,
                                                      const ClusterShape& shape,
                                                      std::span<const SourceTrial> trials,
                                                      Meter& meter);

}  // namespace menger::parallel
