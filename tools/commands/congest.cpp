#include <fmt/format.h>

#include "congest/node_failure.hpp"
#include "core/file.hpp"
#include "core/text.hpp"
#include "options/method_options.hpp"
#include "options/own_problem.hpp"
#include "search/matching/matching.hpp"
#include "tools/explain/follow.hpp"
#include "tools/flags/congest_run.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/problem_flags.hpp"
#include "tools/reports/verdict_report.hpp"
#include "tools/sweep/results.hpp"

namespace menger {
namespace {

std::optional<Vertex> root_from(const Options& options, const VertexNames& names) {
  if (!options.has("root")) return std::nullopt;
  const std::string name = options.text("root");
  if (const std::optional<Vertex> root = names.find(name)) return root;
  throw InputError("--root: no vertex is named " + quoted_text(name));
}

/// Nodes know ids, and a user knows names.
congest::Run simulate_named(const NamedGraph& graph, const CongestRequest& request,
                            const congest::Method& method) {
  try {
    return congest::simulate(graph.graph, request.simulation, method, request.settings);
  } catch (const NotBipartite& odd) {
    throw NotBipartite(odd.edge, graph.names[odd.edge.u], graph.names[odd.edge.v]);
  } catch (const congest::NodeFailure& failure) {
    throw PeerError(failure.told_with([&](Vertex v) { return quoted_text(graph.names[v]); }));
  }
}

int run_congest(const Invocation& call, Explainer& explainer) {
  const Options& options = call.options;
  CongestRequest request = congest_request_from(options, call.extensions);
  congest::Simulation& simulation = request.simulation;
  const congest::CongestTable table = congest_table_from(options, call.extensions);
  std::optional<OutputFile> trace;
  if (options.has("trace")) {
    require_different_files(required(options, "graph", "the graph file"), options.text("trace"));
    call.console.yield_output_to(options.text("trace"));
    trace.emplace(options.text("trace")).write("round,from,to,bits\n");
  }
  simulation.progress = [&](congest::Round round, std::string_view phase) {
    if (!call.console.wants_progress()) return;
    call.console.show_progress(fmt::format("round {} ({})", with_commas(round), printable(phase)));
  };

  std::optional<int> status;
  const auto run_on = [&](const NamedGraph& graph) {
    if (status && trace) throw InputError("--trace takes a file of one graph");
    if (status && !call.wants_json()) call.console.print("\n");
    simulation.query = query_from(options, graph.names);
    simulation.root = root_from(options, graph.names);
    if (trace) {
      simulation.trace = [&](const congest::TraceRow& row) {
        trace->write(fmt::format("{},{},{},{}\n", row.round, csv_field(graph.names[row.from]),
                                 csv_field(graph.names[row.to]), row.bits));
      };
    }
    follow_network(explainer, graph, simulation);
    const Stopwatch stopwatch;
    const congest::Run run = simulate_named(graph, request, table[request.algorithm]);
    const double seconds = stopwatch.seconds();
    Report report(call);
    report.notes(graph.notes);
    report_congest_answer(report, graph, request, run);
    report.seed(simulation.seed);
    report.seconds(seconds);
    report_congest_costs(report, request, run);
    if (options.has("check")) {
      const GraphProblem* own = own_problem_from(options, call.extensions.problems);
      report_check(report, judge_nodes(graph.graph, simulation, own, run));
    }
    explainer.finish(report);
    status = std::max(status.value_or(0), report.print());
  };
  try {
    for_each_input_graph(options, run_on);
  } catch (const PeerError&) {
    // The program failed, and the rounds up to then are the evidence.
    if (trace) trace->commit();
    throw;
  }
  if (trace) trace->commit();
  return status.value_or(0);
}

}  // namespace

Command congest_command(const Extensions& extensions) {
  return {"congest",
          "Run the graph as a network; print the answer and the rounds",
          "menger congest examples/bridge.txt --problem cut-pairs --list",
          {{graph_flag(),
            json_flag(),
            check_flag(),
            problem_flag("connectivity (default), cut-vertices, cut-pairs or matching", extensions),
            {"algorithm", "NAME",
             "The algorithm:" + method_help(congest::congest_table(extensions.node_programs))}},
           congest_setting_flags(),
           {{"list", "", "cut-pairs: name them, as well as counting them"},
            {"root", "V", "The root of the tree, in place of an election"},
            {"trace", "FILE", "Write the bits on each edge in each round, as CSV"},
            seed_flag(),
            {"error", "P", "Bound on the chance of a wrong answer (1e-6)"}},
           query_flags(),
           explain_flags(),
           part_flags(),
           file_flags()},
          explained<run_congest>};
}

}  // namespace menger
