// Algorithm 2 of Blikstad et al. (section 5.1): a global or sink cut, minimum but for a chance of
// `error`, by two batches of flows. The smaller side of a cut lies in one cluster of vertices with
// similar neighbourhoods, where random sources and isolating cuts find it. They prove m^(1+o(1))
// edges for all flows together; docs/algorithms/parallel.md lists our departures.
#include "parallel/flows/isolating_cuts.hpp"
#include "parallel/flows/near_clique.hpp"
#include "parallel/methods.hpp"
#include "parallel/per_thread.hpp"

namespace menger::parallel {
namespace {

/// In edges. A source's cost is the mean of a few instances.
TrialCosts flow_costs(const Task& task, const Members& members, const ClusterShape& shape) {
  constexpr std::size_t kSamples = 3;
  const Adjacency& adjacency = task.adjacency;
  const Region whole(adjacency, adjacency.set_of(members));
  TrialCosts costs;
  if (task.settings.trials != TrialKinds::sources) {
    costs.isolating_flow = static_cast<double>(whole.volume);
  }
  if (task.settings.trials != TrialKinds::isolating) {
    Random random(task.settings.seed + members.front(), "prices");
    std::uint64_t edges = 0;
    for (std::size_t i = 0; i < kSamples; ++i) {
      const SourceTrial trial =
          trial_from(members[random.below(members.size())], adjacency.graph(), shape, random);
      edges += instance_edges(adjacency, adjacency.only(trial.source),
                              trial.sink ? region_for(adjacency, members, trial) : whole);
    }
    costs.source = static_cast<double>(edges) / kSamples;
  }
  return costs;
}

/// What a thread takes at a time: some source trials, or else one isolating trial.
struct Branch {
  const Cluster* cluster;
  std::vector<SourceTrial> sources;
  double terminal_rate = 0;
  std::uint64_t terminal_seed = 0;
};

std::vector<Branch> draw_branches(const Task& task, const std::vector<Cluster>& clusters) {
  // More sources share one matching, but keep more of the boundary, and balance threads worse.
  constexpr std::size_t kSourcesAThinning = 128;  // `tuning-work`
  Random random(task.settings.seed, "trials");
  std::vector<Branch> branches;
  for (const Cluster& cluster : clusters) {
    for (const IsolatingTrials& trials : cluster.plan.isolating) {
      for (std::uint64_t i = 0; i < trials.count; ++i) {
        branches.push_back({&cluster, {}, trials.rate, random.next()});
      }
    }
    const std::size_t together = is_worth_thinning(cluster.shape) ? kSourcesAThinning : 1;
    const std::vector<SourceTrial> sources = draw_sources(task.adjacency.graph(), cluster, random);
    for (std::size_t i = 0; i < sources.size(); ++i) {
      if (i % together == 0) branches.push_back({&cluster, {}});
      branches.back().sources.push_back(sources[i]);
    }
  }
  return branches;
}

std::vector<std::optional<Side>> run_branch(const Branch& branch, Flows& flows, Meter& meter) {
  const Members& members = branch.cluster->members;
  const ClusterShape& shape = branch.cluster->shape;
  if (!branch.sources.empty()) {
    return sides_around_sources(flows, members, shape, branch.sources, meter);  // Line 9
  }

  Random random(branch.terminal_seed, "terminals");
  const Adjacency& adjacency = flows.adjacency();
  const Members terminals = draw_terminals(adjacency, members, branch.terminal_rate, random);
  if (terminals.empty()) return {};
  if (terminals.size() > 1) {
    return isolating_cuts(flows, members, terminals, shape.below, meter);  // Lines 7 and 8
  }
  // No second terminal stands for the far side, so the one is a source.
  const SourceTrial trial = trial_from(terminals.front(), adjacency.graph(), shape, random);
  return sides_around_sources(flows, members, shape, {&trial, 1}, meter);
}

}  // namespace

// Lines 1 to 4
std::vector<Cluster> plan_reduction(const Task& task, Meter& meter) {
  std::vector<Cluster> clusters = choose_clusters(
      task, [&](const Members& c, const ClusterShape& shape) { return flow_costs(task, c, shape); },
      meter);
  task.note(
      "Finds {} of vertices with similar neighbourhoods. If a minimum cut is below {}, its smaller "
      "side lies within one.",
      how_many(clusters.size(), "cluster"), task.below, cited("Algorithm 2, lines 1 to 4"));
  return clusters;
}

Finding run_reduction(const Task& task, std::vector<Cluster> clusters, Meter& meter) {
  for (const Cluster& cluster : clusters) {
    task.note("Searches a cluster of {} vertices for sides of {} to {}, by {} and {}.",
              cluster.members.size(), cluster.sides.least, cluster.sides.most,
              how_many(cluster.plan.sources, "random source"),
              how_many(cluster.plan.isolating_count(), "round of isolating cuts",
                       "rounds of isolating cuts"),
              highlighted(cluster.members, Note::Kind::cluster),
              cited("Algorithm 2, lines 5 to 9"));
  }
  // Lines 5 to 9, for all levels and repetitions at once
  const std::vector<Branch> branches = draw_branches(task, clusters);
  PerThread<Flows> flows(task.adjacency, task.settings.threads);
  BestSide best;
  meter.fork(branches.size(), task.settings.threads,
             [&](std::size_t i, unsigned thread, Meter& own) {
               for (std::optional<Side>& side : run_branch(branches[i], flows[thread], own)) {
                 best.offer(std::move(side), i);
               }
             });

  // Line 10, which belongs after the loop over the levels
  return {best.take(), miss_chance(clusters), std::move(clusters)};
}

Finding by_reduction(const Task& task, Meter& meter) {
  return run_reduction(task, plan_reduction(task, meter), meter);
}

}  // namespace menger::parallel
