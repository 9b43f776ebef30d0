// How many trials of each kind a cluster gets.
#pragma once

#include <optional>

#include "parallel/rules/trials.hpp"

namespace menger::parallel {

/// What a cluster's trials should cost, in any one unit. A kind without a cost is not used, and
/// at least one has a cost. A bad estimate wastes work, and never raises the error.
struct TrialCosts {
  /// Once for the cluster.
  double setup = 0;
  std::optional<double> source;
  /// One flow through the whole cluster, of which an isolating trial takes 1 + log |T|.
  std::optional<double> isolating_flow;
};

struct IsolatingTrials {
  double rate;
  std::uint64_t count;
};

struct TrialPlan {
  std::uint64_t sources = 0;
  std::vector<IsolatingTrials> isolating;
  double cost = 0;
  /// A bound on the chance that all trials miss a given side.
  double miss_chance = 0;

  std::uint64_t isolating_count() const;
};

/// Trials that miss a side of any of these sizes with a chance of at most `error`. A trial counts
/// for every size, by its chance there. Requires sides.most <= cluster.size.
TrialPlan plan_trials(const ClusterShape& cluster, SideSizes sides, const TrialCosts& costs,
                      double error);

}  // namespace menger::parallel
