// Section 8 of Blikstad et al.: Algorithm 2 with ranks over a prime field in place of flows, in
// O(n³) operations for a cluster of n vertices. A rank is cheap once a cluster is embedded, so all
// trials are source trials.
#include "parallel/clustering/sources.hpp"
#include "parallel/embedding/cluster_embedding.hpp"
#include "parallel/embedding/kernel_side.hpp"
#include "parallel/embedding/pair_ranks.hpp"
#include "parallel/methods.hpp"

namespace menger::parallel {
namespace {

/// In multiply-adds, judged from two members.
TrialCosts rank_costs(const Adjacency& adjacency, const Members& members,
                      const ClusterShape& shape) {
  const VertexSet first = adjacency.closed_neighbourhood(members.front());
  if (shape.needs_sink) return {0, rank_cost(first.size(), first.size()), std::nullopt};
  const VertexSet second = adjacency.closed_neighbourhood(members[members.size() / 2]);
  const VertexSet inside = adjacency.set_of(members);
  const double size = shape.size;
  const double boundary =
      (adjacency.closed_neighbourhood(inside) - inside - (first & second)).size();
  const double difference = 1 + (first - second).size();
  return {size * size * (size / 2 + boundary), rank_cost(difference, difference), std::nullopt};
}

struct RankedTrial {
  const Cluster* cluster;
  SourceTrial trial;
  /// A lower bound on its cut.
  Vertex rank = 0;
};

class EmbeddingSearch {
 public:
  EmbeddingSearch(const Task& task, const std::vector<Cluster>& clusters)
      : task_(task),
        graph_(task.adjacency.graph()),
        field_(task.settings.prime),
        threads_(task.settings.threads),
        random_(task.settings.seed, "embedding") {
    // Step 2
    Random random(task.settings.seed, "trials");
    for (const Cluster& cluster : clusters) {
      Group* group = &pairs_;
      if (!cluster.shape.needs_sink) {
        group = &(cluster.shape.size > kLargestForOneThread ? large_ : small_).emplace_back();
      }
      group->seed = random_.next();
      for (const SourceTrial& trial : draw_sources(graph_, cluster, random)) {
        group->trials.push_back({&cluster, trial});
      }
    }
  }

  std::optional<Side> run(Meter& meter) {
    task_.note(
        "Embeds {} at random over the field of {} elements. A rank there bounds each source's cut "
        "from below.",
        how_many(small_.size() + large_.size() + (pairs_.trials.empty() ? 0U : 1U), "subgraph"),
        task_.settings.prime, cited("section 8.1, steps 2 to 6"));
    // Nothing here waits for anything else. Large matrices only take turns for the memory's sake.
    meter.fork(large_.size() + 2, [&](std::size_t branch, Meter& own) {
      if (branch < large_.size()) return rank_in_cluster(large_[branch], threads_, own);
      if (branch == large_.size()) return rank_pairs(own);
      own.fork(small_.size(), threads_, [&](std::size_t i, unsigned /*thread*/, Meter& inner) {
        rank_in_cluster(small_[i], 1, inner);
      });
    });
    task_.note("All ranks are known, after {} and {} in a row.",
               how_many(meter.work().field_operations, "field operation"),
               how_many(meter.depth().pivots, "pivot"), cited("section 8.1, step 6"));
    return best_side(meter);
  }

 private:
  static constexpr Vertex kLargestForOneThread = 512;

  /// The trials that share an embedding.
  struct Group {
    std::vector<RankedTrial> trials;
    std::uint64_t seed = 0;
  };

  void rank_in_cluster(Group& group, unsigned threads, Meter& meter) const {
    std::vector<Vertex> sources;
    sources.reserve(group.trials.size());
    for (const RankedTrial& ranked : group.trials) sources.push_back(ranked.trial.source);
    // Steps 3 to 5
    const Piece piece =
        thin_boundary(task_.adjacency, group.trials.front().cluster->members, sources, meter);
    for (Vertex& source : sources) source = piece.number_of(source);
    // Step 6. A rank gives the size at once, so there is no search for it.
    Random random(group.seed, "cluster");
    ClusterEmbedding embedding(piece, field_, random, threads, meter);
    if (const std::optional<Vertex> centre = embedding.best_centre(sources)) {
      embedding.centre_on(*centre, threads, meter);
    }
    meter.fork(sources.size(), std::min(threads, blocks_at_once()),
               [&](std::size_t i, unsigned /*thread*/, Meter& own) {
                 group.trials[i].rank = embedding.rank(sources[i], own);
               });
  }

  void rank_pairs(Meter& meter) {
    if (pairs_.trials.empty()) return;
    Random random(pairs_.seed, "pairs");
    const PairRanks ranks(graph_, field_, random, threads_, meter);
    const unsigned at_once = std::min(threads_, blocks_at_once());
    meter.fork(pairs_.trials.size(), at_once, [&](std::size_t i, unsigned /*thread*/, Meter& own) {
      RankedTrial& ranked = pairs_.trials[i];
      ranked.rank =
          ranks.rank(ranked.trial.source, ranked.trial.sink.value(), threads_ / at_once, own);
    });
  }

  /// So many blocks of the mean degree take about the memory of an n × n matrix.
  unsigned blocks_at_once() const {
    const std::uint64_t n = graph_.vertex_count();
    const std::uint64_t ratio = n / (2 * graph_.edge_count() / n + 1);
    return static_cast<unsigned>(std::min<std::uint64_t>(threads_, ratio * ratio + 1));
  }

  /// Those that promise a cut: the least first, and among equals the cheapest to follow up.
  std::vector<RankedTrial> promising_trials() const {
    std::vector<RankedTrial> promising;
    const auto add = [&](const Group& group) {
      std::ranges::copy_if(group.trials, std::back_inserter(promising),
                           [&](const RankedTrial& ranked) { return ranked.rank < task_.below; });
    };
    std::ranges::for_each(small_, add);
    std::ranges::for_each(large_, add);
    add(pairs_);
    std::ranges::stable_sort(promising, {}, &RankedTrial::rank);
    return promising;
  }

  /// Step 7. Bad luck only lowers a rank, and then the next one gets its turn.
  std::optional<Side> best_side(Meter& meter) {
    const Adjacency& adjacency = task_.adjacency;
    std::optional<Side> best;
    Vertex below = task_.below;
    for (const auto& [cluster, trial, rank] : promising_trials()) {
      if (rank >= below) break;
      const VertexSet region = trial.sink ? ~adjacency.closed_neighbourhood(*trial.sink)
                                          : adjacency.set_of(cluster->members);
      Side side = side_from_kernel(adjacency, adjacency.only(trial.source), region,
                                   {field_, Sweep::forward, threads_}, random_, meter);
      task_.note(
          "The source {} has rank {}. A vector of the kernel gives its side, with a cut of {}.",
          named(trial.source), rank, side.cut_size, highlighted(side.members),
          cited("section 8.1, step 7"));
      if (side.cut_size >= below) continue;
      below = side.cut_size;
      best = std::move(side);
    }
    return best;
  }

  const Task& task_;
  const Graph& graph_;
  Field field_;
  unsigned threads_;
  Random random_;
  std::vector<Group> small_;
  std::vector<Group> large_;
  Group pairs_;
};

}  // namespace

Finding by_one_embedding(const Task& task, Meter& meter) {
  const Settings& settings = task.settings;
  task.note("Embeds the graph at random, and reads the side of {} from a vector of the kernel.",
            named(task.query.from), cited("section 8.1"));
  Random random(settings.seed, "embedding");
  Side side =
      side_from_kernel(task.adjacency, task.adjacency.set_of(task.query.from), task.eligible,
                       {Field(settings.prime), Sweep::forward, settings.threads}, random, meter);
  if (side.cut_size >= task.below) return {};
  return {std::move(side)};
}

Finding by_embedding(const Task& task, Meter& meter) {
  const CostEstimator estimator = [&](const Members& members, const ClusterShape& shape) {
    return rank_costs(task.adjacency, members, shape);
  };
  std::vector<Cluster> clusters = choose_clusters(task, estimator, meter);
  std::optional<Side> side = EmbeddingSearch(task, clusters).run(meter);
  return {std::move(side), miss_chance(clusters), std::move(clusters)};
}

}  // namespace menger::parallel
