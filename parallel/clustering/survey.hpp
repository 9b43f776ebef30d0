// Measurements of the clusters, for the report. They are no part of the algorithm or its costs.
#pragma once

#include "parallel/clustering/clusters.hpp"

namespace menger::parallel {

/// Up to this size all pairs of a cluster are compared.
inline constexpr std::size_t kLargestFullyMeasured = 1024;

struct MeasuredCluster {
  Cluster cluster;
  /// The largest |N[u] Δ N[v]| within it; if not exact, the largest that was seen.
  Vertex diameter = 0;
  bool diameter_is_exact = true;
};

struct ClusterSurvey {
  std::vector<MeasuredCluster> clusters;
  /// The most clusters that hold one vertex at one level.
  Vertex overlap = 0;
};

ClusterSurvey survey_clusters(const Adjacency& adjacency, std::vector<Cluster> clusters,
                              unsigned threads);

}  // namespace menger::parallel
