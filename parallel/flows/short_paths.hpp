#pragma once

#include "parallel/meter.hpp"
#include "parallel/task.hpp"

namespace menger::parallel {

/// The tests of Even's algorithm (solver/even_schedule.hpp), in order of falling degree. Most then
/// pass by paths of at most three edges, which a greedy matching finds among a vertex's
/// neighbours. Only the others need a flow on the whole graph. The tests run side by side, but each
/// matching is sequential, and is charged only the edges that it reads before it has k paths.
class ShortPathTests {
 public:
  /// By their places in the order. `other` is kNoVertex for a fan.
  struct Test {
    Vertex place;
    Vertex other;
  };

  ShortPathTests(const Task& task, Meter& meter);

  /// The pairs that the tests for k paths include.
  std::uint64_t pair_count(Vertex k) const;
  /// The tests for which short paths do not make k.
  std::vector<Test> failures(Vertex k, Meter& meter) const;
  /// An upper bound on the edges of their flows.
  std::uint64_t flow_edges(std::span<const Test> tests) const;
  /// Runs their flows as one batch. `task` has the same vertices, and the k that they failed for.
  std::optional<Side> run_flows(const Task& task, std::span<const Test> tests, Meter& meter) const;

 private:
  Vertex opening(Vertex k) const { return cleared_ > 0 ? cleared_ : k; }

  unsigned threads_;
  Vec<Vertex> order_;
  /// With a sink, the size of its closed neighbourhood, which comes first.
  Vertex cleared_;
  /// Numbered by place, so that a vertex's earlier neighbours come first in its list.
  Graph graph_;
  std::vector<std::uint64_t> volumes_;
};

}  // namespace menger::parallel
