#include "parallel/clustering/clusters.hpp"

#include <map>

#include "parallel/clustering/algorithm1.hpp"
#include "parallel/clustering/cover.hpp"

namespace menger::parallel {
namespace {

bool needs_sink(const Task& task, const Members& members) {
  const Adjacency& adjacency = task.adjacency;
  if (members.size() + task.below <= adjacency.size()) return false;
  return adjacency.closed_neighbourhood(adjacency.set_of(members)).size() == adjacency.size();
}

std::vector<Cluster> with_plans(const Task& task, const CostEstimator& estimator, SideSizes level,
                                std::vector<Members> sets, Origin origin, Meter& meter) {
  for (const Members& set : sets)
    meter.count_edges(Step::clustering, task.adjacency.degree_sum(set));
  std::vector<Cluster> clusters(sets.size());
  run_on_threads(sets.size(), task.settings.threads, [&](std::size_t i, unsigned /*thread*/) {
    const auto size = static_cast<Vertex>(sets[i].size());
    const SideSizes sides{level.least, std::min(level.most, size)};
    const ClusterShape shape{task.adjacency.size(), task.below, size, needs_sink(task, sets[i])};
    const TrialCosts costs = estimator(sets[i], shape);
    TrialPlan plan = plan_trials(shape, sides, costs, task.settings.error);
    clusters[i] = {std::move(sets[i]), origin, sides, shape, costs, std::move(plan)};
  });
  return clusters;
}

/// A component of a level's graph can be searched whole or by its balls.
struct ComponentChoice {
  Cluster whole;
  std::vector<Cluster> balls = {};
  double cost_of_balls = 0;

  bool prefers_whole() const { return whole.plan.cost <= cost_of_balls || balls.empty(); }
  double cost() const { return prefers_whole() ? whole.plan.cost : cost_of_balls; }
};

std::vector<ComponentChoice> choices_at(const Task& task, const CostEstimator& estimator,
                                        const LevelGraphs& graphs, Random& random, Meter& meter) {
  std::vector<ComponentChoice> choices;
  std::vector<std::size_t> choice_of(task.adjacency.size());
  for (Cluster& whole :
       with_plans(task, estimator, graphs.level(), graphs.components(), Origin::component, meter)) {
    for (const Vertex v : whole.members) choice_of[v] = choices.size();
    choices.push_back({std::move(whole)});
  }
  for (Cluster& ball : with_plans(task, estimator, graphs.level(),
                                  cover(task, graphs, random, meter), Origin::cover, meter)) {
    ComponentChoice& choice = choices[choice_of[ball.members.front()]];
    if (ball.members.size() == choice.whole.members.size()) choice.whole.origin = Origin::cover;
    choice.cost_of_balls += ball.plan.cost;
    choice.balls.push_back(std::move(ball));
  }
  return choices;
}

/// Takes the levels from the top. A component that is searched whole holds the components below
/// it, and its trials count for their sides too, so it takes over a level where that is cheaper.
class ClusterChooser {
 public:
  explicit ClusterChooser(const Task& task)
      : error_(task.settings.error), holders_(task.adjacency.size(), kNoHolder) {}

  void add_level(SideSizes level, std::vector<ComponentChoice>& choices) {
    std::map<std::size_t, std::vector<ComponentChoice*>> by_holder;
    for (ComponentChoice& choice : choices) {
      by_holder[holders_[choice.whole.members.front()]].push_back(&choice);
    }
    for (const auto& [holder, held] : by_holder) {
      double cost = 0;
      for (const ComponentChoice* choice : held) cost += choice->cost();
      if (holder != kNoHolder && takes_over(clusters_[holder], level, cost)) continue;
      for (ComponentChoice* choice : held) add(*choice);
    }
  }

  std::vector<Cluster> take() { return std::move(clusters_); }

 private:
  static constexpr std::size_t kNoHolder = ~std::size_t{0};

  bool takes_over(Cluster& holder, SideSizes level, double cost_apart) const {
    const SideSizes sides{level.least, holder.sides.most};
    TrialPlan plan = plan_trials(holder.shape, sides, holder.costs, error_);
    if (plan.cost > holder.plan.cost + cost_apart) return false;
    holder.sides = sides;
    holder.plan = std::move(plan);
    return true;
  }

  void add(ComponentChoice& choice) {
    const bool is_whole = choice.prefers_whole();
    for (const Vertex v : choice.whole.members)
      holders_[v] = is_whole ? clusters_.size() : kNoHolder;
    if (is_whole) {
      clusters_.push_back(std::move(choice.whole));
    } else {
      std::ranges::move(choice.balls, std::back_inserter(clusters_));
    }
  }

  double error_;
  /// By vertex, the cluster that searches its whole component at the last level.
  std::vector<std::size_t> holders_;
  std::vector<Cluster> clusters_;
};

std::vector<Cluster> tuned_clusters(const Task& task, const CostEstimator& estimator,
                                    Meter& meter) {
  Random random(task.settings.seed, "cover");
  LevelGraphs graphs(task);
  meter.count_edges(Step::distances, graphs.distance_work());
  std::vector<std::vector<ComponentChoice>> choices(graphs.levels().size());
  meter.fork(choices.size(), [&](std::size_t level, Meter& own) {
    graphs.advance();
    choices[level] = choices_at(task, estimator, graphs, random, own);
  });
  ClusterChooser chooser(task);
  for (std::size_t level = choices.size(); level-- > 0;) {
    chooser.add_level(graphs.levels()[level], choices[level]);
  }
  return chooser.take();
}

std::vector<Members> printed_clusters_at(const Task& task, SideSizes level,
                                         DistanceSketches& sketches, Random& random, Meter& meter) {
  std::vector<Members> clusters;
  // Line 3
  for (ClusterRound& round : common_neighbourhood_clustering(task.adjacency.graph(), 2 * level.most,
                                                             sketches, random, meter)) {
    for (Members& cluster : round.clusters) {
      std::erase_if(cluster, [&](Vertex v) { return !task.eligible.contains(v); });  // Line 4
      clusters.push_back(std::move(cluster));
    }
  }
  tidy_clusters(clusters, level);
  return clusters;
}

/// Algorithm 1 holds a side only with a chance that has no usable bound. So the balls of the cover
/// that lie in none of its clusters are added.
std::vector<Cluster> printed_clusters(const Task& task, const CostEstimator& estimator,
                                      Meter& meter) {
  const Settings& settings = task.settings;
  DistanceSketches sketches(task.adjacency, settings.error, {settings.seed, "distance sketches"});
  meter.count_edges(Step::distances, 2 * task.adjacency.graph().edge_count() * sketches.width());
  Random random(settings.seed, "algorithm 1");
  LevelGraphs graphs(task);
  meter.count_edges(Step::distances, graphs.distance_work());
  std::vector<Cluster> clusters;
  meter.fork(graphs.levels().size(), [&](std::size_t /*level*/, Meter& own) {
    graphs.advance();
    std::vector<Members> printed = printed_clusters_at(task, graphs.level(), sketches, random, own);
    std::vector<Members> balls = cover(task, graphs, random, own);
    std::erase_if(balls, [&](const Members& ball) {
      return std::ranges::any_of(
          printed, [&](const Members& cluster) { return std::ranges::includes(cluster, ball); });
    });
    const auto add = [&](std::vector<Members> sets, Origin origin) {
      std::ranges::move(with_plans(task, estimator, graphs.level(), std::move(sets), origin, own),
                        std::back_inserter(clusters));
    };
    add(std::move(printed), Origin::algorithm1);
    add(std::move(balls), Origin::cover);
  });
  return clusters;
}

}  // namespace

std::vector<Cluster> choose_clusters(const Task& task, const CostEstimator& estimator,
                                     Meter& meter) {
  if (task.settings.paper_constants) return printed_clusters(task, estimator, meter);
  return tuned_clusters(task, estimator, meter);
}

double miss_chance(const std::vector<Cluster>& clusters) {
  double chance = 0;
  for (const Cluster& cluster : clusters) chance = std::max(chance, cluster.plan.miss_chance);
  return chance;
}

}  // namespace menger::parallel
