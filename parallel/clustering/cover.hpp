// Common-neighbourhood clusters that cannot miss a side. The rules are in rules/levels.hpp.
#pragma once

#include <atomic>

#include "core/random.hpp"
#include "menger/union_find.hpp"
#include "parallel/meter.hpp"
#include "parallel/rules/levels.hpp"
#include "parallel/task.hpp"

namespace menger::parallel {

/// The graphs of the edges that could lie within a side, a level at a time. Each holds the one
/// before, and every side of a level is connected in that level's graph.
class LevelGraphs {
 public:
  explicit LevelGraphs(const Task& task);

  const std::vector<SideSizes>& levels() const { return levels_; }
  /// The edges that were read for the distances of all levels.
  std::uint64_t distance_work() const { return distance_work_; }
  /// Moves on to the first level, or the next.
  void advance();

  SideSizes level() const { return levels_[levels_done_ - 1]; }
  const Graph& graph() const { return graph_; }
  /// Those that are large enough for a side.
  const std::vector<Members>& components() const { return components_; }

 private:
  std::vector<SideSizes> levels_;
  /// By thread and level, the edges that are new there.
  std::vector<std::vector<std::vector<Edge>>> new_edges_;
  std::atomic<std::uint64_t> distance_work_ = 0;
  std::size_t levels_done_ = 0;
  Graph graph_;
  UnionFind connected_;
  std::vector<Members> components_;
};

/// Connected clusters of diameter at most 2 · cluster_radius, one of which holds each side of the
/// current level whatever the random choices are.
std::vector<Members> cover(const Task& task, const LevelGraphs& graphs, Random& random,
                           Meter& meter);

/// Drops repeats, and clusters too small for a side.
void tidy_clusters(std::vector<Members>& clusters, SideSizes level);

}  // namespace menger::parallel
