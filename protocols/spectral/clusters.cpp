#include "protocols/spectral/clusters.hpp"

#include "menger/union_find.hpp"

namespace menger {

std::vector<Cluster> clusters_of(SideFilter& filter) {
  const Vec<Vertex> candidates = filter.candidates().members();
  UnionFind components(filter.candidates().universe(), unmetered());
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    filter.for_each_partner(candidates[i], std::span(candidates).first(i),
                            [&](const SideFilter::Partner& partner) {
                              components.unite(candidates[i], partner.vertex);
                            });
  }
  std::vector<Cluster> clusters(filter.candidates().universe());
  for (const Vertex v : candidates) clusters[components.find(v)].push_back(v);
  std::erase_if(clusters, [](const Cluster& cluster) { return cluster.empty(); });
  return clusters;
}

ClusterReach::ClusterReach(const Graph& own, const Cluster& cluster)
    : reached_(cluster.size() + 2, 0) {
  std::vector<Vertex> beside(own.vertex_count(), 0);
  for (const Vertex u : cluster) {
    ++beside[u];
    for (const Vertex w : own.neighbours(u)) ++beside[w];
  }
  for (const Vertex count : beside) ++reached_[cluster.size() + 1 - count];
  std::partial_sum(reached_.begin(), reached_.end(), reached_.begin());
}

void narrow_cluster(const Cluster& cluster, const ClusterReach& reach, const Opening& opening,
                    Vertex largest, Vec<SideFilter::Sizes>& sizes) {
  const Vertex k = opening.best.below;
  const auto least_side = [&](Vertex v) {
    return std::max<Vertex>(sizes[v].least, opening.least_side_with(v));
  };
  const auto largest_side = [&](Vertex v) { return std::min<Vertex>(sizes[v].most, largest); };

  std::vector<int> joining(largest + 2, 0);
  for (const Vertex v : cluster) {
    if (least_side(v) > largest_side(v)) continue;
    ++joining[least_side(v)];
    --joining[largest_side(v) + 1];
  }
  std::vector<ShortVertex> possible;
  int members = 0;
  for (ShortVertex side = 2; side <= static_cast<ShortVertex>(largest); ++side) {
    members += joining[side];
    if (members >= side && reach.least_cut(side) < k) possible.push_back(side);
  }
  for (const Vertex v : cluster) {
    const auto first = std::ranges::lower_bound(possible, least_side(v));
    const auto last = std::ranges::upper_bound(possible, largest_side(v));
    sizes[v] = first < last ? SideFilter::Sizes{*first, *(last - 1)} : SideFilter::Sizes{0, 0};
  }
}

}  // namespace menger
