// Runs a parallel method on a graph, and counts its work and depth (docs/algorithms/parallel.md).
#pragma once

#include "parallel/clustering/survey.hpp"
#include "parallel/methods.hpp"

namespace menger::parallel {

struct Result {
  Answer answer;
  WorkUnit unit;
  Work work;
  Depth depth;
  /// Empty unless Settings::reports_clusters.
  ClusterSurvey survey;
  /// The method that gave the answer, which `auto` may have chosen.
  std::string algorithm = {};

  /// The edges of all flows over those of the graph.
  double flow_volume(const Graph& graph) const;
};

/// Throws InputError if the query does not fit the graph or no method has the name, and LimitError
/// before any work if the graph is too large for the method. The graph's memory is not metered.
Result simulate(const Graph& graph, const Query& query, std::string_view method,
                const Settings& settings);

}  // namespace menger::parallel
