#pragma once

#include "parallel/clustering/distance_sketches.hpp"
#include "parallel/meter.hpp"

namespace menger::parallel {

/// What one execution of line 13 adds: disjoint, connected clusters. If the sketches are right,
/// the open neighbourhoods in each differ by at most 2.9 times the radius.
struct ClusterRound {
  /// 9^t₁ · d.
  double radius;
  std::vector<Members> clusters;
};

/// Algorithm 1 of Blikstad et al., ComNeiClustering(G, ℓ), with its loop limits rounded down.
std::vector<ClusterRound> common_neighbourhood_clustering(const Graph& graph, Vertex difference,
                                                          DistanceSketches& sketches,
                                                          Random& random, Meter& meter);

}  // namespace menger::parallel
