// The CONGEST algorithms. Each is the program of one node.
#pragma once

#include <map>

#include "congest/simulate.hpp"
#include "core/method.hpp"

namespace menger::congest {

/// What only some algorithms take. Every node knows it, as part of its program.
struct Settings {
  /// The constants as printed, where tuned ones are the default.
  bool uses_paper_constants = false;
  /// In place of the number that follows from the allowed error.
  std::optional<Vertex> repetitions = {};
  /// local-flows: the chance that a vertex is a hub.
  std::optional<double> hub_rate = {};
  /// reduction: whether section 7.2's hosts and relays are used.
  bool uses_hosting = true;
};

Task<> run_auto(Node& node, const Settings& settings);
Task<> run_auto_connectivity(Node& node, const Settings& settings);
Task<> run_auto_small_cuts(Node& node, const Settings& settings);
Task<> run_slots(Node& node, const Settings& settings);
/// `cycle-space` for cut vertices, and `span` for pairs.
Task<> run_labels(Node& node, const Settings& settings);
Task<> run_gather(Node& node, const Settings& settings);
Task<> run_fans(Node& node, const Settings& settings);
Task<> run_absorb(Node& node, const Settings& settings);
Task<> run_local_flows(Node& node, const Settings& settings);
Task<> run_reduction(Node& node, const Settings& settings);
Task<> run_sketch(Node& node, const Settings& settings);
Task<> run_mirror_prox(Node& node, const Settings& settings);

using NodePrograms = std::map<std::string, NodeProgram>;
using Method = std::function<Task<>(Node&, const Settings&)>;
using CongestTable = MethodTable<Method>;

/// The built-in algorithms and then the user's. `own` must outlive the table.
CongestTable congest_table(const NodePrograms& own);

inline Run simulate(const Graph& graph, const Simulation& simulation, const Method& method,
                    const Settings& settings) {
  return simulate(graph, simulation, [&](Node& node) { return method(node, settings); });
}

}  // namespace menger::congest
