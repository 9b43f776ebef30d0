// Lines 1 to 4 of Algorithm 2: the clusters of all levels, each with the trials that it gets.
#pragma once

#include "core/random.hpp"
#include "parallel/meter.hpp"
#include "parallel/rules/plan.hpp"
#include "parallel/task.hpp"

namespace menger::parallel {

enum class Origin {
  /// A ball of the cover.
  cover,
  /// A whole component of a level's graph, which was cheaper than its balls.
  component,
  algorithm1
};

struct Cluster {
  Members members;
  Origin origin;
  /// The sides that it is searched for.
  SideSizes sides;
  ClusterShape shape;
  TrialCosts costs;
  TrialPlan plan;
};

/// A method's estimate for a cluster. Several threads call it.
using CostEstimator = std::function<TrialCosts(const Members&, const ClusterShape&)>;

/// Every connected side of a cut below task.below (for the global cut, every smaller side) lies in
/// a cluster whose `sides` include its size.
std::vector<Cluster> choose_clusters(const Task& task, const CostEstimator& estimator,
                                     Meter& meter);

/// One side has to be found, in one cluster, so this is the largest of their chances.
double miss_chance(const std::vector<Cluster>& clusters);

}  // namespace menger::parallel
