#include <fmt/ranges.h>

#include "streaming/simulate.hpp"
#include "streaming/spooled_core.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/reports/matching_report.hpp"
#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {
namespace {

/// The stream is the one that the stream command would make of the file, or of gen's.
void spool_trial(const Trial& trial, const std::function<void(SpooledGraph&)>& use) {
  const ResultRow& row = trial.row();
  ReplayOptions replay{row["order"], trial.settings().seed};
  if (row["family"].empty()) {
    spool_graphs(row["file"], read_options_from(trial.options()), replay, [&](SpooledGraph& graph) {
      if (const std::optional<Vertex> core = core_from(trial.options())) keep_core(graph, *core);
      use(graph);
    });
    return;
  }
  replay.assume_simple = true;
  const auto produce = [&](const GraphSink& sink) {
    trial.for_each_generated_edge([&](Vertex u, Vertex v) {
      sink.take_edges(std::array{Edge{u, v}});
    });
    sink.take_graph({trial.input().names, {}, Vec<Edge>(unmetered()), {}});
  };
  spool(produce, replay, use);
}

std::string notes_with(const std::string& earlier, const std::vector<std::string>& more) {
  return fmt::format("{}{}{}", earlier, earlier.empty() ? "" : "; ", fmt::join(more, "; "));
}

void judge_streamed_matching(Trial& trial, const Matching& matching, double epsilon) {
  const Graph& graph = trial.input().graph;
  const bool is_proved = is_true_matching(graph, matching) &&
                         is_within(matching.pairs.size(), matching.cover.size(), epsilon);
  trial.judge_count(matching.pairs.size(), largest_matching(graph).pairs.size(), is_proved);
}

void measure_stream(Trial& trial) {
  Simulation simulation{trial.row()["algorithm"], trial.query(), trial.settings(), {}, {}};
  const double epsilon = epsilon_from(trial.options(), Problem::matching);
  if (trial.problem() == Problem::matching) simulation.matching = {epsilon};
  spool_trial(trial, [&](SpooledGraph& graph) {
    const Stopwatch stopwatch;
    const auto [result, costs] = simulate(graph, simulation, trial.extensions().algorithms);
    trial.set_seconds(stopwatch.seconds());
    trial.set("ran", result.algorithm);
    trial.set("passes", costs.passes.size());
    trial.set("space_bits", costs.peak_space_bits);
    if (!result.notes.empty()) trial.set("notes", notes_with(trial.row()["notes"], result.notes));
    if (result.matching) return judge_streamed_matching(trial, *result.matching, epsilon);
    trial.judge_cut(result.answer);
  });
}

std::vector<Flag> stream_sweep_flags() {
  std::vector<Flag> flags = sketch_flags();
  flags.push_back(epsilon_flag());
  flags.back().kind = Flag::Kind::repeated;
  return flags;
}

}  // namespace

SweepModel stream_sweep_model() {
  return {
      .name = kStreamModel,
      .methods = [](const Extensions& own) -> MethodList { return stream_table(own.algorithms); },
      .settings = stream_sweep_flags(),
      .check_settings = [](const Options& options) { epsilon_from(options, Problem::matching); },
      .axis = "order",
      .axis_values = kOrderNames,
      .costs = {"space_bits", "passes"},
      .measure = measure_stream};
}

}  // namespace menger
