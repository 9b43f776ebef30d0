#pragma once

#include "search/search.hpp"

namespace menger {

/// A numbered list of flow problems.
class FlowTasks {
 public:
  virtual ~FlowTasks() = default;
  virtual std::size_t count() const = 0;
  virtual Terminals terminals(std::size_t task) const = 0;
  /// Adds to the pool, for free, up to `most` edges across its minimum cut that are known in some
  /// other form. False if there were none.
  virtual bool reveal_crossing_edges(EdgePool& pool, const Terminals& terminals, Vertex most) = 0;
};

/// An oracle that is also one of these solves the flows in its own way.
class FlowSolver {
 public:
  virtual ~FlowSolver() = default;
  /// Offers `best` a minimum cut of each task that might beat it.
  virtual void settle(FlowTasks& tasks, Incumbent& best) = 0;
};

/// Lazy s-t cuts. A task is done once the pool holds `best.below` of its paths. Until then the
/// oracle is asked about the pool's minimum cut, and either crosses it or proves it.
void settle_flows(Oracle& oracle, FlowTasks& tasks, Incumbent& best);

}  // namespace menger
