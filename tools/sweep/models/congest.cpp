#include "congest/answers.hpp"
#include "congest/own_problem.hpp"
#include "solver/cut_pairs.hpp"
#include "tools/flags/congest_run.hpp"
#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {
namespace {

void measure_congest(Trial& trial) {
  // Pairs are compared one by one, unless they are too many to hold.
  constexpr std::uint64_t kMostListedPairs = 10'000'000;
  const Graph& graph = trial.input().graph;
  CongestRequest request = congest_request_from(trial.options(), trial.extensions());
  congest::Simulation& simulation = request.simulation;
  simulation.query = trial.query();
  simulation.wants_list =
      simulation.goal == congest::Goal::cut_pairs && count_cut_pairs(graph) <= kMostListedPairs;
  const congest::CongestTable table = congest_table_from(trial.options(), trial.extensions());

  const Stopwatch stopwatch;
  const congest::Run run =
      congest::simulate(graph, simulation, table[request.algorithm], request.settings);
  trial.set_seconds(stopwatch.seconds());
  trial.set("ran", congest::algorithm_of(run, request.algorithm));
  trial.set("link_bits", run.costs.link_bits);
  trial.set("rounds", run.costs.rounds);
  trial.set("messages", run.costs.messages);
  trial.set("bits", run.costs.bits);
  trial.set("congestion", run.costs.congestion);
  for (const congest::PhaseCosts& phase : run.costs.phases)
    trial.add_phase(phase.name, phase.rounds);
  trial.record(
      judge_nodes(graph, simulation, trial.own_problem(), run, trial.known_connectivity()));
}

}  // namespace

SweepModel congest_sweep_model() {
  std::vector<Flag> settings = congest_setting_flags();
  for (Flag& flag : settings) {
    if (flag.name == "link-bits" || flag.name == "epsilon") flag.kind = Flag::Kind::repeated;
  }
  return {.name = "congest",
          .methods = [](const Extensions& own, const GraphProblem* problem) -> MethodList {
            return problem != nullptr ? congest::congest_table_for(*problem)
                                      : congest::congest_table(own.node_programs);
          },
          .settings = settings,
          .check_settings = [](const Options& options) { congest_settings_from(options); },
          .costs = {"rounds", "messages", "bits", "congestion"},
          .phase_unit = "rounds",
          .measure = measure_congest};
}

}  // namespace menger
