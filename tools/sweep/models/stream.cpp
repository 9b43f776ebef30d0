#include "streaming/simulate.hpp"
#include "tools/cli/flags.hpp"
#include "tools/cli/input.hpp"
#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {
namespace {

/// The stream is the one that the stream command would make of the file, or of gen's.
void spool_trial(const Trial& trial, const std::function<void(SpooledGraph&)>& use) {
  const ResultRow& row = trial.row();
  ReplayOptions replay{row["order"], trial.settings().seed};
  if (row["family"].empty()) {
    spool_graphs(row["file"], read_options_from(trial.options()), replay, use);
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

void measure_stream(Trial& trial) {
  spool_trial(trial, [&](SpooledGraph& graph) {
    const Stopwatch stopwatch;
    const auto [result, costs] =
        simulate(graph, {trial.row()["algorithm"], trial.query(), trial.settings(), {}, {}},
                 trial.extensions().algorithms);
    trial.set_seconds(stopwatch.seconds());
    trial.set("ran", result.algorithm);
    trial.set("passes", costs.passes.size());
    trial.set("space_bits", costs.peak_space_bits);
    trial.judge_cut(result.answer);
  });
}

}  // namespace

SweepModel stream_sweep_model() {
  return {
      .name = kStreamModel,
      .methods = [](const Extensions& own) -> MethodList { return stream_table(own.algorithms); },
      .settings = sketch_flags(),
      .axis = "order",
      .axis_values = kOrderNames,
      .reads_files = true,
      .costs = {"space_bits", "passes"},
      .measure = measure_stream};
}

}  // namespace menger
