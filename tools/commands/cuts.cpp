#include "menger/cuts.hpp"

#include <fmt/format.h>

#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/solver_flags.hpp"

namespace menger {
namespace {

std::string count_in_words(const MinimumCuts& found, const Query& query) {
  if (!found.complete) {
    return fmt::format("more than {}; a higher --limit finds more", with_commas(found.cuts.size()));
  }
  if (found.cuts.empty()) {
    if (query.between_sets()) return "none, as the two ends are adjacent";
    return query.sink ? "none, as the sink is adjacent to all other vertices"
                      : "none, as the graph is complete";
  }
  if (found.connectivity != 0U) return with_commas(found.cuts.size());
  return query.between_sets()
             ? "only the empty one, as no path joins the two ends"
             : "only the empty one; --largest-component asks about the graph's main part";
}

void describe_cuts(Report& report, const VertexNames& names, const MinimumCuts& found,
                   const Query& query) {
  constexpr std::size_t kMostCuts = 100;
  constexpr std::size_t kMostNames = 200;
  report.line("connectivity", found.connectivity ? std::to_string(*found.connectivity) : "none");
  report.line("minimum cuts", count_in_words(found, query));
  if (found.connectivity == 0U) return;
  for (std::size_t i = 0; i < std::min(found.cuts.size(), kMostCuts); ++i) {
    report.line(fmt::format("cut {}", i + 1), listing(names, found.cuts[i], kMostNames));
  }
  if (found.cuts.size() <= kMostCuts) return;
  report.line("", fmt::format("... and {} more; --json lists them",
                              with_commas(found.cuts.size() - kMostCuts)));
}

int list_cuts(const Invocation& call) {
  const SolveOptions how = solve_options_from(call);
  const std::uint64_t limit =
      call.options.whole("limit", 1, ~std::uint64_t{0}).value_or(kDefaultCutLimit);
  return report_on_each_graph(call, [&](const NamedGraph& input, Report& report) {
    const Query query = query_from(call.options, input.names);
    const MinimumCuts found = minimum_cuts(input.graph, query, limit, how);
    if (!call.wants_json()) {
      describe_cuts(report, input.names, found, query);
      describe_size(report, input.graph);
      return 0;
    }
    report.graph_fields(input.names.size(), input.graph.edge_count());
    if (query.between_sets()) {
      report.field("from", names_of(input.names, query.from));
      report.field("to", names_of(input.names, query.to));
    }
    if (query.sink) report.field("sink", input.names[*query.sink]);
    report.field("connectivity", or_null(found.connectivity));
    report.field("count", found.cuts.size());
    report.field("complete", found.complete);
    Json cuts = Json::array();
    for (const std::vector<Vertex>& cut : found.cuts) cuts.push_back(names_of(input.names, cut));
    report.field("cuts", std::move(cuts));
    return 0;
  });
}

}  // namespace

Command cuts_command() {
  return {
      "cuts",
      "List every minimum cut",
      "menger cuts examples/bridge.txt --from a1 --to b1",
      {{graph_flag(),
        json_flag(),
        {"limit", "N",
         fmt::format("List at most N, as they can be exponentially many ({})", kDefaultCutLimit)},
        threads_flag()},
       end_flags(),
       part_flags(),
       file_flags()},
      list_cuts};
}

}  // namespace menger
