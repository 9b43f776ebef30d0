#include "parallel/clustering/cover.hpp"

#include "parallel/per_thread.hpp"

namespace menger::parallel {
namespace {

Vertex largest_side_of(const Task& task) {
  if (task.query.sink) return task.eligible.size();
  return largest_smaller_side(task.adjacency.size(), task.below);
}

struct Ball {
  Members members;
  std::vector<Vertex> retiring;
};

class BallSearch {
 public:
  explicit BallSearch(const Adjacency& adjacency)
      : adjacency_(adjacency), distances_(adjacency), seen_(adjacency.set_of()) {}

  Ball grow(Vertex centre, const LevelGraphs& graphs, const VertexSet& live, Meter& meter) {
    distances_.measure_from(centre);
    Ball ball{{centre}, {centre}};
    std::vector<Vertex> tried{centre};
    seen_.insert(centre);
    for (std::size_t done = 0; done < ball.members.size();) {
      meter.count_search_layer();
      for (const std::size_t layer_end = ball.members.size(); done < layer_end; ++done) {
        meter.count_edges(Step::clustering, graphs.graph().degree(ball.members[done]));
        for (const Vertex v : graphs.graph().neighbours(ball.members[done])) {
          if (seen_.contains(v) || !live.contains(v)) continue;
          seen_.insert(v);
          tried.push_back(v);
          const Vertex distance = distances_.to(v);
          if (distance <= cluster_radius(graphs.level())) ball.members.push_back(v);
          if (distance <= retiring_radius(graphs.level())) ball.retiring.push_back(v);
        }
      }
    }
    meter.count_edges(Step::distances, adjacency_.degree_sum(tried));
    for (const Vertex v : tried) seen_.erase(v);
    std::ranges::sort(ball.members);
    return ball;
  }

 private:
  const Adjacency& adjacency_;
  Distances distances_;
  VertexSet seen_;
};

}  // namespace

LevelGraphs::LevelGraphs(const Task& task)
    : levels_(levels_up_to(largest_side_of(task))),
      new_edges_(task.settings.threads, std::vector<std::vector<Edge>>(levels_.size())),
      graph_(task.adjacency.size()),
      connected_(task.adjacency.size(), unmetered()) {
  const Graph& graph = task.adjacency.graph();
  const Vertex largest_side = largest_side_of(task);
  const Members eligible = members_of(task.eligible);
  PerThread<Distances> distances(task.adjacency, task.settings.threads);
  run_on_threads(eligible.size(), task.settings.threads, [&](std::size_t index, unsigned thread) {
    const Vertex u = eligible[index];
    if (least_side_with(graph.degree(u), task.below) > largest_side) return;
    Distances& from_u = distances[thread];
    from_u.measure_from(u);
    std::uint64_t work = graph.degree(u);
    task.adjacency.for_each_neighbour_in(u, task.eligible, [&](Vertex v) {
      // A distance reads the neighbours of v, so an edge is measured from its end of higher degree.
      if (std::pair(graph.degree(v), u) > std::pair(graph.degree(u), v)) return;
      work += graph.degree(v);
      const Vertex side =
          least_side_with(graph.degree(u), graph.degree(v), from_u.to(v), task.below);
      if (side <= largest_side) new_edges_[thread][level_of(side)].push_back({u, v});
    });
    distance_work_ += work;
  });
}

void LevelGraphs::advance() {
  std::vector<Edge> edges;
  for (std::vector<std::vector<Edge>>& by_level : new_edges_) {
    const std::vector<Edge> found = std::move(by_level[levels_done_]);
    edges.insert(edges.end(), found.begin(), found.end());
  }
  ++levels_done_;
  if (!edges.empty()) graph_ = graph_.with_edges(edges);
  for (const auto [u, v] : edges) connected_.unite(u, v);

  components_.assign(graph_.vertex_count(), {});
  for (Vertex v = 0; v < graph_.vertex_count(); ++v) {
    if (graph_.degree(v) > 0) components_[connected_.find(v)].push_back(v);
  }
  tidy_clusters(components_, level());
}

std::vector<Members> cover(const Task& task, const LevelGraphs& graphs, Random& random,
                           Meter& meter) {
  VertexSet live = task.adjacency.set_of();
  for (const Members& component : graphs.components()) {
    for (const Vertex v : component) live.insert(v);
  }

  // The level's graph was read to find its components.
  meter.count_edges(Step::clustering, graphs.graph().edge_count());
  std::vector<Members> clusters;
  PerThread<BallSearch> searches(task.adjacency, task.settings.threads);
  for (unsigned round = 0; !live.empty(); ++round) {
    const double chance = centre_chance(round, task.adjacency.size());
    std::vector<Vertex> centres;
    for_each_member(live, [&](Vertex v) {
      if (random.chance(chance)) centres.push_back(v);
    });
    std::vector<Ball> balls(centres.size());
    meter.fork(centres.size(), task.settings.threads,
               [&](std::size_t i, unsigned thread, Meter& own) {
                 balls[i] = searches[thread].grow(centres[i], graphs, live, own);
               });
    for (Ball& ball : balls) {
      for (const Vertex v : ball.retiring) live.erase(v);
      clusters.push_back(std::move(ball.members));
    }
  }
  tidy_clusters(clusters, graphs.level());
  return clusters;
}

void tidy_clusters(std::vector<Members>& clusters, SideSizes level) {
  std::erase_if(clusters, [&](const Members& cluster) { return cluster.size() < level.least; });
  std::ranges::sort(clusters);
  clusters.erase(std::unique(clusters.begin(), clusters.end()), clusters.end());
}

}  // namespace menger::parallel
