#include <fmt/format.h>

#include <cmath>
#include "core/codes/graph_codes.hpp"
#include "core/text.hpp"
#include "options/method_options.hpp"
#include "options/own_problem.hpp"
#include "streaming/simulate.hpp"
#include "streaming/spooled_core.hpp"
#include "tools/explain/follow.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/problem_flags.hpp"
#include "tools/flags/stream_simulation.hpp"
#include "tools/reports/matching_report.hpp"
#include "tools/reports/stream_report.hpp"
#include "tools/reports/verdict_report.hpp"

namespace menger {
namespace {

Problem streamed_problem_from(const Options& options, const GraphProblems& own) {
  constexpr std::array<std::string_view, 2> kProblems{"connectivity", "matching"};
  if (options.choice("problem", problem_names(kProblems, own)) != "matching")
    return cut_problem_from(options);
  for (const Flag& flag : query_flags()) {
    if (!options.has(flag.name)) continue;
    throw InputError(fmt::format("--{} asks about a cut, not --problem matching", flag.name));
  }
  return Problem::matching;
}

void report_finding(Report& report, const SpooledGraph& graph, const Simulation& simulation,
                    const StreamResult& result) {
  report.notes(graph.notes);
  report.notes(result.notes);
  if (result.value) {
    report.numeric_answer(report.options().text("problem"), graph.names.size(), graph.edges.size(),
                          {*result.value, result.answer.error_bound});
  } else if (result.matching && simulation.matching) {
    report_matching(report, graph.names, graph.edges.size(), *result.matching,
                    simulation.matching->epsilon);
  } else {
    report.answer(graph.names, graph.edges.size(), simulation.query, result.answer);
  }
}

void report_yardsticks(Report& report, const SpooledGraph& graph, const ReplayOptions& replay) {
  const Vertex n = graph.names.size();
  const std::uint64_t as_list = 2 * graph.edges.size() * std::bit_width(n - 1);
  report.field("bit_matrix_bits", pair_count(n));
  report.field("edge_list_bits", as_list);
  // No code can name each graph of n vertices and m edges in fewer bits.
  const auto entropy = static_cast<std::uint64_t>(std::ceil(
      log2_binomial(pair_count(n), std::min<std::uint64_t>(graph.edges.size(), pair_count(n)))));
  report.field("entropy_bits", entropy);
  report.line(
      "whole graph",
      fmt::format("{} of entropy, {} as a bit matrix (one a pair), {} as an edge list",
                  with_commas(entropy, "bit"), with_commas(pair_count(n)), with_commas(as_list)));
  const auto [repeats, sorts, seconds] = graph.preparation;
  if (graph.has_deletions()) {
    const std::uint64_t deletions = (graph.length() - graph.edges.size()) / 2;
    report.field("insertions", graph.length() - deletions);
    report.field("deletions", deletions);
    report.line("updates", with_commas(graph.length() - deletions, "insertion") + " and " +
                               with_commas(deletions, "deletion"));
  }
  report.field("order", replay.order);
  report.field("preparation",
               Json{{"repeats_dropped", repeats}, {"sorts", sorts}, {"seconds", seconds}});
  report.line(
      "not counted",
      fmt::format("{:.3f} s and {} on disk to make the stream ({} order, {} dropped)", seconds,
                  counted(sorts, "sort"), replay.order, counted(repeats, "repeat")));
  if (core_from(report.options())) report.line("", "and to cut it down to the part asked about");
}

int stream(const Invocation& call, Explainer& explainer) {
  const Options& options = call.options;
  const std::string path = required(options, "graph", "the graph file");
  const Problem problem = streamed_problem_from(options, call.extensions.problems);
  const GraphProblem* own = own_problem_from(options, call.extensions.problems);
  const StreamTable table =
      own != nullptr ? stream_table_for(*own) : stream_table(call.extensions.algorithms);
  const MethodInfo method = method_from(table, options, "algorithm", problem);
  Simulation simulation = stream_simulation_from(options, call.extensions);
  simulation.algorithm = method.name;
  simulation.settings.seed = seed_from(options);
  check_epsilon(options, problem);
  const std::optional<Vertex> core = core_from(options);
  ReplayOptions replay{options.choice("order", kOrderNames), simulation.settings.seed,
                       options.has("assume-simple")};
  std::optional<Ticker> ticker;
  replay.progress = [&](std::uint64_t edges) {
    if (!ticker) ticker.emplace(call.console);
    ticker->set("making the stream: " + with_commas(edges, "edge"));
  };

  Stopwatch stopwatch;
  std::optional<int> status;
  spool_graphs(path, read_options_from(options), replay, [&](SpooledGraph& graph) {
    if (graph.names.size() == 0) throw InputError(path + " holds no vertices");
    if (core) keep_core(graph, *core);
    simulation.query = query_from(options, graph.names);
    follow_stream(explainer, graph, simulation);
    simulation.progress = [&](std::size_t pass, std::string_view purpose, std::uint64_t edges) {
      const std::uint64_t percent = 100 * edges / graph.length();
      ticker.value().set(percent < 100 ? fmt::format("pass {} ({}): {}%", pass, purpose, percent)
                                       : fmt::format("computing after pass {}", pass));
    };
    const auto [result, costs] = simulate(graph, simulation, call.extensions.algorithms);
    ticker.reset();
    if (status && !call.wants_json()) call.console.print("\n");
    Report report(call);
    report.set_own_method(call.extensions.algorithms.contains(method.name));
    report_finding(report, graph, simulation, result);
    report.seed(replay.seed);
    report.seconds(std::exchange(stopwatch, {}).seconds());
    report_stream_costs(report, result.algorithm, costs);
    report_yardsticks(report, graph, replay);
    if (options.has("check"))
      report_check(report, judge_stream(loaded_graph(graph), simulation, result));
    explainer.finish(report);
    status = std::max(status.value_or(0), report.print());
  });
  if (!status) throw InputError(path + " holds no graph");
  return *status;
}

}  // namespace

Command stream_command(const Extensions& extensions) {
  return {"stream",
          "Replay a file in passes; print the cut or matching, the passes and the space",
          "menger stream examples/bridge.txt --algorithm sketch --order random",
          {{graph_flag(),
            json_flag(),
            check_flag(),
            problem_flag("connectivity (default), or matching in a bipartite graph", extensions),
            epsilon_flag(),
            {"order", "NAME", "Of the edges: file (default), random or sorted"},
            {"assume-simple", "", "Promise that no edge occurs twice, and skip the check"},
            {"max-space", "BITS", "Exit 4 past this; auto and absorb take more passes to fit"},
            {"max-passes", "N", "Exit 4 past this; auto and absorb take more space to fit"}},
           query_flags(),
           search_flags(extensions),
           explain_flags(),
           part_flags(),
           file_flags()},
          explained<stream>};
}

}  // namespace menger
