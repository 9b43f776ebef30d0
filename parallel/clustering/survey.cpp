#include "parallel/clustering/survey.hpp"

#include "parallel/per_thread.hpp"

namespace menger::parallel {
namespace {

Vertex overlap_of(const std::vector<Cluster>& clusters, Vertex n) {
  Vertex overlap = 0;
  for (const SideSizes level : levels_up_to(n)) {
    std::vector<Vertex> holders(n);
    for (const Cluster& cluster : clusters) {
      if (cluster.sides.least > level.most || cluster.sides.most < level.least) continue;
      for (const Vertex v : cluster.members) overlap = std::max(overlap, ++holders[v]);
    }
  }
  return overlap;
}

void measure_diameter(MeasuredCluster& measured, Distances& distances) {
  constexpr std::size_t kSampledOrigins = 64;
  const Members& members = measured.cluster.members;
  measured.diameter_is_exact = members.size() <= kLargestFullyMeasured;
  const std::size_t step = measured.diameter_is_exact ? 1 : members.size() / kSampledOrigins;
  for (std::size_t i = 0; i < members.size(); i += step) {
    distances.measure_from(members[i]);
    for (const Vertex v : std::span(members).subspan(i)) {
      measured.diameter = std::max(measured.diameter, distances.to(v));
    }
  }
}

}  // namespace

ClusterSurvey survey_clusters(const Adjacency& adjacency, std::vector<Cluster> clusters,
                              unsigned threads) {
  ClusterSurvey survey{{}, overlap_of(clusters, adjacency.size())};
  for (Cluster& cluster : clusters) survey.clusters.push_back({std::move(cluster)});
  PerThread<Distances> distances(adjacency, threads);
  run_on_threads(survey.clusters.size(), threads, [&](std::size_t i, unsigned thread) {
    measure_diameter(survey.clusters[i], distances[thread]);
  });
  return survey;
}

}  // namespace menger::parallel
