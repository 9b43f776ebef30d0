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
  /// Set by `auto` to the method that it chose.
  std::string_view ran = {};
};

Finding by_automatic(const Task& task, Meter& meter);
Finding by_reduction(const Task& task, Meter& meter);
Finding by_embedding(const Task& task, Meter& meter);
Finding by_even(const Task& task, Meter& meter);
Finding by_growing_certificates(const Task& task, Meter& meter);
Finding by_random_sinks(const Task& task, Meter& meter);

/// The two halves of by_reduction. The clusters' plans say what their trials will cost.
std::vector<Cluster> plan_reduction(const Task& task, Meter& meter);
Finding run_reduction(const Task& task, std::vector<Cluster> clusters, Meter& meter);

/// Between the two ends of the query, one flow or one embedding is enough.
Finding by_one_flow(const Task& task, Meter& meter);
Finding by_one_embedding(const Task& task, Meter& meter);

/// What a method's work and depth are counted in.
enum class WorkUnit { flows, field_operations };

struct Method {
  Finding (*run)(const Task&, Meter&);
  WorkUnit unit = WorkUnit::flows;
  Vertex most_vertices = kMaxVertices;
  /// In place of `run`, if the query has two ends.
  Finding (*between_ends)(const Task&, Meter&) = by_one_flow;
};

MethodTable<Method> method_table();

}  // namespace menger::parallel
