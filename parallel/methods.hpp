// The parallel algorithms.
#pragma once

#include "core/method.hpp"
#include "parallel/clustering/clusters.hpp"

namespace menger::parallel {

/// The inverse takes 800 MB here.
inline constexpr Vertex kMostEmbeddedVertices = 10'000;

struct Finding {
  /// The best side whose cut is below task.below.
  std::optional<Side> side;
  double error_bound = 0;
  std::vector<Cluster> clusters = {};
};

Finding by_reduction(const Task& task, Meter& meter);
Finding by_embedding(const Task& task, Meter& meter);
Finding by_even(const Task& task, Meter& meter);

/// Between the two ends of the query, which is a single flow for any method that has flows.
Finding by_one_flow(const Task& task, Meter& meter);

/// What a method's work and depth are counted in.
enum class WorkUnit { flows, field_operations };

struct Method {
  Finding (*run)(const Task&, Meter&);
  WorkUnit unit = WorkUnit::flows;
  Vertex most_vertices = kMaxVertices;
};

MethodTable<Method> method_table();

}  // namespace menger::parallel
