// --remove, --directed and --vertex-weights, and the graph and the question as they shape them.
#pragma once

#include "menger/weighted.hpp"
#include "tools/reports/report.hpp"

namespace menger {

Flag remove_flag();
/// All three.
std::vector<Flag> weighted_flags();

/// Those of the three that a command lacks. It takes them unlisted, to refuse them by name.
std::vector<Flag> weighted_flags_missing_from(const Command& command);
void refuse_weighted_flags(const Command& command, const Options& options);

Removal removal_from(const Options& options);
/// Whether the question is any other than for unweighted vertices of an undirected graph.
bool is_weighted_question(const Options& options);

struct WeightedInput {
  VertexNames names;
  /// It has only the weights of what is removed.
  WeightedGraph graph;
  Removal remove;
  /// A weight of 1 in the graph stands for 10^-decimals.
  unsigned decimals;
  std::vector<std::string> notes;

  bool has_weights() const {
    return !graph.edge_weights().empty() || !graph.vertex_weights().empty();
  }
};

/// Applies --remove, --vertex-weights, --largest-component and --core to what was read.
WeightedInput weighted_input_of(NamedArcs arcs, const Options& options);

/// As for_each_input_graph.
void for_each_weighted_input(const Options& options, const std::function<void(WeightedInput)>& use);

/// The least weight in the graph's units that is not below a decimal number.
std::optional<Weight> weight_not_below(std::string_view number, unsigned decimals);

/// From --from, --to, --sink and --at-least, which may have decimals.
WeightedQuery weighted_query_from(const Options& options, const WeightedInput& input);

/// For --paths. Throws InputError if the cut has weights.
std::vector<std::vector<Vertex>> proving_paths(const WeightedInput& input,
                                               const WeightedQuery& query, const SolveOptions& how);

}  // namespace menger
