// Step 2 of sections 7.1 and 8.1: the sources of a cluster, and their sinks.
#pragma once

#include "parallel/clustering/clusters.hpp"

namespace menger::parallel {

struct SourceTrial {
  Vertex source;
  /// If the cluster needs one. It takes the place of Lemma 10.4.
  std::optional<Vertex> sink;
};

/// The source must not be adjacent to all other vertices.
SourceTrial trial_from(Vertex source, const Graph& graph, const ClusterShape& shape,
                       Random& random);

/// As many as the plan has. No source comes again before all have come.
std::vector<SourceTrial> draw_sources(const Graph& graph, const Cluster& cluster, Random& random);

std::vector<Vertex> sources_of(std::span<const SourceTrial> trials);

}  // namespace menger::parallel
