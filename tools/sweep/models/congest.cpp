#include "congest/answers.hpp"
#include "search/matching/matching.hpp"
#include "solver/blocks.hpp"
#include "solver/cut_pairs.hpp"
#include "tools/flags/congest_run.hpp"
#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {
namespace {

void judge_congest_run(Trial& trial, const congest::Simulation& asked, const congest::Run& run) {
  const Graph& graph = trial.input().graph;
  const double bound = congest::error_bound_of(run);
  if (asked.goal == congest::Goal::cut_vertices) {
    const std::vector<Vertex> found = congest::cut_vertices_of(run);
    const std::vector<Vertex> expected = blocks_of(graph).cut_vertices;
    trial.judge_count(found.size(), expected.size(), found == expected, bound);
  } else if (asked.goal == congest::Goal::cut_pairs) {
    const std::uint64_t found = congest::pair_count_of(run);
    const std::uint64_t expected = count_cut_pairs(graph);
    const bool is_right =
        found == expected && (!asked.wants_list || congest::pairs_of(run) == list_cut_pairs(graph));
    trial.judge_count(found, expected, is_right, bound);
  } else if (asked.goal == congest::Goal::matching) {
    const std::size_t found = congest::matching_of(run, graph).size();
    const bool is_right = is_within(found, congest::cover_of(run, graph).size(), asked.epsilon);
    trial.judge_count(found, largest_matching(graph).pairs.size(), is_right, bound);
  } else {
    trial.judge_cut(congest::cut_of(run, graph, trial.query()));
  }
}

void measure_congest(Trial& trial) {
  // Pairs are compared one by one, unless they are too many to hold.
  constexpr std::uint64_t kMostListedPairs = 10'000'000;
  const Graph& graph = trial.input().graph;
  CongestRequest request = congest_request_from(trial.options(), trial.extensions());
  congest::Simulation& simulation = request.simulation;
  simulation.query = trial.query();
  simulation.wants_list =
      simulation.goal == congest::Goal::cut_pairs && count_cut_pairs(graph) <= kMostListedPairs;
  const congest::CongestTable table = congest::congest_table(trial.extensions().node_programs);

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
  judge_congest_run(trial, simulation, run);
}

}  // namespace

SweepModel congest_sweep_model() {
  std::vector<Flag> settings = congest_setting_flags();
  for (Flag& flag : settings) {
    if (flag.name == "link-bits" || flag.name == "epsilon") flag.kind = Flag::Kind::repeated;
  }
  return {.name = "congest",
          .methods = [](const Extensions& own) -> MethodList {
            return congest::congest_table(own.node_programs);
          },
          .settings = settings,
          .check_settings = [](const Options& options) { congest_settings_from(options); },
          .costs = {"rounds", "messages", "bits", "congestion"},
          .phase_unit = "rounds",
          .measure = measure_congest};
}

}  // namespace menger
