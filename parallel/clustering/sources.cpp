#include "parallel/clustering/sources.hpp"

namespace menger::parallel {

SourceTrial trial_from(Vertex source, const Graph& graph, const ClusterShape& shape,
                       Random& random) {
  if (!shape.needs_sink) return {source, std::nullopt};
  while (true) {
    const Vertex sink = random.below(graph.vertex_count());
    if (sink != source && !graph.has_edge(source, sink)) return {source, sink};
  }
}

std::vector<SourceTrial> draw_sources(const Graph& graph, const Cluster& cluster, Random& random) {
  std::vector<SourceTrial> trials;
  std::vector<Vertex> unused;
  while (trials.size() < cluster.plan.sources) {
    if (unused.empty()) unused = cluster.members;
    std::swap(unused[random.below(unused.size())], unused.back());
    trials.push_back(trial_from(unused.back(), graph, cluster.shape, random));
    unused.pop_back();
  }
  return trials;
}

std::vector<Vertex> sources_of(std::span<const SourceTrial> trials) {
  std::vector<Vertex> sources;
  sources.reserve(trials.size());
  for (const SourceTrial& trial : trials) sources.push_back(trial.source);
  return sources;
}

}  // namespace menger::parallel
