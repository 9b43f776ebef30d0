#include "parallel/simulate.hpp"
#include "tools/flags/parallel_options.hpp"
#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {
namespace {

/// On one thread, since a sweep gives each run one core.
void measure_parallel(Trial& trial) {
  const Graph& graph = trial.input().graph;
  const std::string method = trial.row()["algorithm"];
  const Stopwatch stopwatch;
  const parallel::Result result =
      parallel::simulate(graph, trial.query(), method, parallel_settings_from(trial.options()));
  trial.set_seconds(stopwatch.seconds());
  trial.set("ran", result.algorithm);
  trial.set("work", result.work.total());
  if (result.unit == parallel::WorkUnit::flows) {
    trial.set("flow_calls", result.work.flow_calls);
    trial.set("flow_volume", result.flow_volume(graph));
    trial.set("batches", result.depth.batches);
  } else {
    trial.set("field_operations", result.work.field_operations);
    trial.set("pivot_depth", result.depth.pivots);
  }
  trial.record(judge_cut(graph, trial.query(), result.answer, trial.known_connectivity()));
}

}  // namespace

SweepModel parallel_sweep_model() {
  return {
      .name = "parallel",
      .methods = [](const Extensions&, const GraphProblem* problem) -> MethodList {
        if (problem != nullptr) return {};
        return parallel::method_table();
      },
      .settings = parallel_method_flags(),
      .check_settings = [](const Options& options) { parallel_settings_from(options); },
      .costs = {"work", "flow_volume", "field_operations", "flow_calls", "batches", "pivot_depth"},
      .measure = measure_parallel};
}

}  // namespace menger
