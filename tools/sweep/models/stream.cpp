#include <fmt/ranges.h>

#include "streaming/simulate.hpp"
#include "streaming/spooled_core.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/stream_simulation.hpp"
#include "tools/reports/matching_report.hpp"
#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {
namespace {

constexpr std::array<std::string_view, 4> kSweptOrders{kOrderNames[0], kOrderNames[1],
                                                       kOrderNames[2], kAliceFirst};

/// The stream is the one that the stream command would make of the file, or of gen's.
void spool_trial(const Trial& trial, const std::function<void(SpooledGraph&)>& use) {
  const ResultRow& row = trial.row();
  const bool is_divided = row["order"] == kAliceFirst;
  ReplayOptions replay{is_divided ? "file" : row["order"], trial.settings().seed};
  if (row["family"].empty() && row["graph"].empty() && !is_divided) {
    spool_graphs(row["file"], read_options_from(trial.options()), replay, [&](SpooledGraph& graph) {
      if (const std::optional<Vertex> core = core_from(trial.options())) keep_core(graph, *core);
      use(graph);
    });
    return;
  }
  replay.assume_simple = true;
  const auto produce = [&](const GraphSink& sink) {
    const auto emit = [&](Vertex u, Vertex v) { sink.take_edges(std::array{Edge{u, v}}); };
    if (is_divided) {
      const auto gives_alice = trial.division();
      for (const bool is_alices : {true, false}) {
        trial.for_each_edge([&](Vertex u, Vertex v) {
          if (gives_alice(u, v) == is_alices) emit(u, v);
        });
      }
    } else {
      trial.for_each_edge(emit);
    }
    sink.take_graph({trial.input().names, {}, Vec<Edge>(unmetered()), {}});
  };
  spool(produce, replay, use);
}

std::string notes_with(const std::string& earlier, const std::vector<std::string>& more) {
  return fmt::format("{}{}{}", earlier, earlier.empty() ? "" : "; ", fmt::join(more, "; "));
}

void measure_stream(Trial& trial) {
  Simulation simulation = stream_simulation_from(trial.options(), trial.extensions());
  simulation.query = trial.query();
  spool_trial(trial, [&](SpooledGraph& graph) {
    const Stopwatch stopwatch;
    const auto [result, costs] = simulate(graph, simulation, trial.extensions().algorithms);
    trial.set_seconds(stopwatch.seconds());
    trial.set("ran", result.algorithm);
    trial.set_stream_costs(costs);
    if (!result.notes.empty()) trial.set("notes", notes_with(trial.row()["notes"], result.notes));
    trial.record(judge_stream(trial.input().graph, simulation, result, trial.known_connectivity()));
  });
}

std::vector<Flag> stream_sweep_flags() {
  std::vector<Flag> flags = sketch_flags();
  flags.push_back(epsilon_flag());
  flags.back().kind = Flag::Kind::repeated;
  flags.push_back(
      {"max-space", "LIST", "A stream's limit on space, in bits", Flag::Kind::repeated});
  flags.push_back({"max-passes", "LIST", "A stream's limit on passes", Flag::Kind::repeated});
  flags.push_back(
      {"matcher", "LIST", "sketch in a stream: its matching algorithm", Flag::Kind::repeated});
  return flags;
}

}  // namespace

SweepModel stream_sweep_model() {
  return {.name = kStreamModel,
          .methods = [](const Extensions& own, const GraphProblem* problem) -> MethodList {
            return problem != nullptr ? stream_table_for(*problem) : stream_table(own.algorithms);
          },
          .settings = stream_sweep_flags(),
          .check_settings =
              [](const Options& options) {
                check_epsilon(options, Problem::matching);
                stream_limits_from(options);
              },
          .axis = "order",
          .axis_values = kSweptOrders,
          .costs = {"space_bits", "passes", "passes_times_space"},
          .measure = measure_stream};
}

}  // namespace menger
