// The two standard steps before any flow, which `auto` and its baselines share.
#pragma once

#include "parallel/methods.hpp"

namespace menger::parallel {

/// Doubling starts here, as settle_small_cuts has looked for the cuts below 3.
inline constexpr Vertex kFirstDoubledBound = 4;

/// The answer, if it follows from the cut vertices and, without a sink, the cut pairs. Depth-first
/// search stands in for the parallel algorithms of Tarjan and Vishkin and of Fussell, Ramachandran
/// and Thurimella, and is charged their linear work. The graph must be connected.
std::optional<Finding> settle_small_cuts(const Task& task, Meter& meter);

/// A task for the cuts below k <= whole.below. Its graph is a sparse certificate, if that is wanted
/// and sure to be smaller. A side that is found there has the same cut in the whole graph.
class BoundedTask {
 public:
  BoundedTask(const Task& whole, Vertex k, bool wants_certificate, Meter& meter);
  BoundedTask(const BoundedTask&) = delete;
  BoundedTask& operator=(const BoundedTask&) = delete;

  const Task& task() const { return task_; }

 private:
  std::optional<Graph> certificate_;
  std::optional<Adjacency> adjacency_;
  Task task_;
};

}  // namespace menger::parallel
