#include "menger/cuts.hpp"

#include <fmt/format.h>

#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/solver_flags.hpp"
#include "tools/reports/weighted_report.hpp"

namespace menger {
namespace {

constexpr std::size_t kMostMembersOfAListedCut = 200;

template <class Cuts, class AnyQuery>
std::string count_in_words(const Cuts& found, const AnyQuery& query) {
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

/// A line for each of the first cuts.
void describe_each_cut(Report& report, std::size_t count,
                       const std::function<std::string(std::size_t)>& line_of) {
  constexpr std::size_t kMostCuts = 100;
  for (std::size_t i = 0; i < std::min(count, kMostCuts); ++i) {
    report.line(fmt::format("cut {}", i + 1), line_of(i));
  }
  if (count <= kMostCuts) return;
  report.line("",
              fmt::format("... and {} more; --json lists them", with_commas(count - kMostCuts)));
}

void describe_cuts(Report& report, const VertexNames& names, const MinimumCuts& found,
                   const Query& query) {
  report.line("connectivity", found.connectivity ? std::to_string(*found.connectivity) : "none");
  report.line("minimum cuts", count_in_words(found, query));
  if (found.connectivity == 0U) return;
  describe_each_cut(report, found.cuts.size(), [&](std::size_t i) {
    return listing(names, found.cuts[i], kMostMembersOfAListedCut);
  });
}

int list_edge_cuts(const Invocation& call, std::uint64_t limit, const SolveOptions& how) {
  return report_on_each_weighted_input(call, [&](const WeightedInput& input, Report& report) {
    const WeightedQuery query = weighted_query_from(call.options, input);
    const MinimumEdgeCuts found = minimum_edge_cuts(input.graph, query, limit, how);
    report_weighted_question(report, input, query);
    report_weighted_connectivity(report, input, found.connectivity);
    if (!call.wants_json()) {
      report.line("minimum cuts", count_in_words(found, query));
      describe_each_cut(
          report, found.connectivity == 0 ? 0 : found.cuts.size(), [&](std::size_t i) {
            return edge_listing(input.names, found.cuts[i], false, kMostMembersOfAListedCut);
          });
      describe_weighted_size(report, input);
      return 0;
    }
    report.field("count", found.cuts.size());
    report.field("complete", found.complete);
    Json cuts = Json::array();
    for (const std::vector<Edge>& cut : found.cuts)
      cuts.push_back(names_of_edges(input.names, cut));
    report.field("cuts", std::move(cuts));
    return 0;
  });
}

int list_cuts(const Invocation& call) {
  const SolveOptions how = solve_options_from(call);
  const std::uint64_t limit =
      call.options.whole("limit", 1, ~std::uint64_t{0}).value_or(kDefaultCutLimit);
  if (removal_from(call.options) == Removal::edges) return list_edge_cuts(call, limit, how);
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
        remove_flag(),
        threads_flag()},
       end_flags(),
       part_flags(),
       file_flags()},
      list_cuts};
}

}  // namespace menger
