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

std::string cut_in_words(const VertexNames& names, std::span<const Vertex> cut) {
  return listing(names, cut, kMostMembersOfAListedCut);
}

std::string cut_in_words(const VertexNames& names, std::span<const Edge> cut) {
  return edge_listing(names, cut, false, kMostMembersOfAListedCut);
}

/// The summary has a line for each of the first cuts.
template <class Cuts, class AnyQuery>
void report_cuts(const Invocation& call, Report& report, const VertexNames& names,
                 const Cuts& found, const AnyQuery& query) {
  constexpr std::size_t kMostCuts = 100;
  const std::size_t count = found.cuts.size();
  if (call.wants_json()) {
    report.field("count", count);
    report.field("complete", found.complete);
    Json cuts = Json::array();
    for (const auto& cut : found.cuts) cuts.push_back(names_of(names, cut));
    report.field("cuts", std::move(cuts));
    return;
  }
  report.line("minimum cuts", count_in_words(found, query));
  if (found.connectivity == 0U) return;
  for (std::size_t i = 0; i < std::min(count, kMostCuts); ++i) {
    report.line(fmt::format("cut {}", i + 1), cut_in_words(names, found.cuts[i]));
  }
  if (count <= kMostCuts) return;
  report.line("",
              fmt::format("... and {} more; --json lists them", with_commas(count - kMostCuts)));
}

int list_edge_cuts(const Invocation& call, std::uint64_t limit, const SolveOptions& how) {
  return report_on_each(
      call, for_each_weighted_input, [&](const WeightedInput& input, Report& report) {
        const WeightedQuery query = weighted_query_from(call.options, input);
        const MinimumEdgeCuts found = minimum_edge_cuts(input.graph, query, limit, how);
        report_weighted_question(report, input, query);
        report_weighted_connectivity(report, input, found.connectivity);
        report_cuts(call, report, input.names, found, query);
        describe_weighted_size(report, input);
      });
}

int list_cuts(const Invocation& call) {
  const SolveOptions how = solve_options_from(call);
  const std::uint64_t limit =
      call.options.whole("limit", 1, ~std::uint64_t{0}).value_or(kDefaultCutLimit);
  if (removal_from(call.options) == Removal::edges) return list_edge_cuts(call, limit, how);
  return report_on_each(call, for_each_input_graph, [&](const NamedGraph& input, Report& report) {
    const Query query = query_from(call.options, input.names);
    const MinimumCuts found = minimum_cuts(input.graph, query, limit, how);
    report.graph_fields(input.names.size(), input.graph.edge_count());
    report.ends(input.names, query);
    report.field("connectivity", or_null(found.connectivity));
    report.line("connectivity", found.connectivity ? std::to_string(*found.connectivity) : "none");
    report_cuts(call, report, input.names, found, query);
    report.describe_size(input.names.size(), input.graph.edge_count());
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
