// Groups of candidates that hold every side whole, and what the leader's own edges say about them.
#pragma once

#include "search/side_filter.hpp"

namespace menger {

using Cluster = std::vector<Vertex>;

/// The connected components of the filter's partners.
std::vector<Cluster> clusters_of(SideFilter& filter);

/// How many vertices a side within one cluster must reach by the leader's own edges. A side of l of
/// the cluster's q vertices reaches every vertex that more than q - l of them are or are adjacent
/// to.
class ClusterReach {
 public:
  ClusterReach(const Graph& own, const Cluster& cluster);

  /// A lower bound on the cut around any `side` vertices of the cluster.
  Vertex least_cut(Vertex side) const { return reached_[side] - std::min(side, reached_[side]); }

 private:
  /// By the size of the side.
  std::vector<Vertex> reached_;
};

/// Takes from the cluster's `sizes` those at which a side cannot have a cut below the opening's:
/// by the degrees, for want of members, by `reach`, or for being over `largest`.
void narrow_cluster(const Cluster& cluster, const ClusterReach& reach, const Opening& opening,
                    Vertex largest, Vec<SideFilter::Sizes>& sizes);

}  // namespace menger
