#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/text.hpp"
#include "core/threads.hpp"
#include "menger/solve.hpp"
#include "tools/cli/flags.hpp"
#include "tools/cli/input.hpp"
#include "tools/cli/report.hpp"

namespace menger {
namespace {

void report_paths(Report& report, const NamedGraph& input, const Query& query) {
  Json paths = Json::array();
  for (const std::vector<Vertex>& path : disjoint_paths(input.graph, query)) {
    paths.push_back(names_of(input.names, path));
    report.line(
        fmt::format("path {}", paths.size()),
        printable(fmt::format("{}", fmt::join(paths.back().get<std::vector<std::string>>(), " "))));
  }
  report.field("paths", std::move(paths));
}

int solve_graphs(const Invocation& call) {
  const Options& options = call.options;
  if (options.has("paths") && !options.has("from"))
    throw InputError("--paths needs --from and --to");
  const SolveOptions how{options.count("threads", 1, 1024).value_or(available_threads()),
                         [&](std::uint64_t done, std::uint64_t total) {
                           if (!call.console.wants_progress()) return;
                           call.console.show_progress(fmt::format(
                               "settled {} of {} vertices", with_commas(done), with_commas(total)));
                         }};
  Stopwatch stopwatch;
  int status = 0;
  std::uint64_t graphs = 0;
  for_each_input_graph(options, [&](const NamedGraph& input) {
    const Query query = query_from(options, input.names);
    if (graphs++ > 0 && !call.wants_json()) call.console.print("\n");
    Report report(call);
    report.notes(input.notes);
    status = std::max(status, report.answer(input.names, input.graph.edge_count(), query,
                                            solve(input.graph, query, how)));
    if (options.has("paths")) report_paths(report, input, query);
    report.seconds(std::exchange(stopwatch, {}).seconds());
    report.print();
    if (graphs > 1 && call.console.wants_progress())
      call.console.show_progress(with_commas(graphs) + " graphs");
  });
  return status;
}

}  // namespace

Command solve_command() {
  return {
      "solve",
      "Compute the answer locally, with no chance of error",
      "menger solve examples/bridge.txt --from a1 --to b1 --paths",
      {{graph_flag(),
        json_flag(),
        {"threads", "N", "Threads to use (all cores); the answer does not depend on it"},
        {"paths", "", "With --from and --to, also give disjoint paths that prove the cut minimum"}},
       query_flags(),
       part_flags(),
       file_flags()},
      solve_graphs};
}

}  // namespace menger
