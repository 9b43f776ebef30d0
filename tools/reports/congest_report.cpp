#include <fmt/format.h>

#include "congest/answers.hpp"
#include "congest/own_problem.hpp"
#include "core/text.hpp"
#include "tools/flags/congest_run.hpp"
#include "tools/reports/matching_report.hpp"

namespace menger {
namespace {

constexpr std::size_t kMostCutVertexNames = 200;

void report_cut_vertices(Report& report, const VertexNames& names, const congest::Run& run) {
  const std::vector<Vertex> found = congest::cut_vertices_of(run);
  report.field("cut_vertices", names_of(names, found));
  report.line("cut vertices", with_commas(found.size()));
  if (!found.empty()) report.line("", listing(names, found, kMostCutVertexNames));
}

void report_cut_pairs(Report& report, const VertexNames& names, const congest::Run& run,
                      bool wants_list) {
  const std::uint64_t count = congest::pair_count_of(run);
  report.field("cut_pairs", count);
  report.line("cut pairs", with_commas(count));
  if (!wants_list) return;
  const std::vector<Edge> pairs = congest::pairs_of(run);
  report.field("pairs", names_of(names, pairs));
  for (const auto [u, v] : pairs) report.line("", listing(names, std::array{u, v}, 2));
}

}  // namespace

void report_congest_answer(Report& report, const NamedGraph& graph, const CongestRequest& request,
                           const congest::Run& run) {
  using congest::Goal;
  const congest::Simulation& asked = request.simulation;
  const std::uint64_t edges = graph.graph.edge_count();
  report.set_own_method(report.extensions().node_programs.contains(request.algorithm));
  report.field("problem", request.problem);
  if (asked.goal == Goal::global_cut) {
    report.answer(graph.names, edges, asked.query, congest::cut_of(run, graph.graph, asked.query));
  } else if (asked.goal == Goal::number) {
    report.numeric_answer(request.problem, graph.names.size(), edges, congest::value_of(run));
  } else if (asked.goal == Goal::matching) {
    const Matching matching{congest::matching_of(run, graph.graph),
                            congest::cover_of(run, graph.graph)};
    report_matching(report, graph.names, edges, matching, asked.epsilon);
  } else {
    report.graph_fields(graph.names.size(), edges);
    if (asked.goal == Goal::cut_vertices) report_cut_vertices(report, graph.names, run);
    if (asked.goal == Goal::cut_pairs) report_cut_pairs(report, graph.names, run, asked.wants_list);
    report.describe_size(graph.names.size(), edges);
    report.error_bound(congest::error_bound_of(run));
  }
}

void report_congest_costs(Report& report, const CongestRequest& request, const congest::Run& run) {
  const congest::Costs& costs = run.costs;
  const std::string algorithm = congest::algorithm_of(run, request.algorithm);
  report.line("algorithm", printable(algorithm));
  report.line("rounds", fmt::format("{}, at {} a link", with_commas(costs.rounds),
                                    counted(costs.link_bits, "bit")));
  Json rounds = Json::object();
  Json bits = Json::object();
  for (const congest::PhaseCosts& phase : costs.phases) {
    rounds[phase.name] = phase.rounds;
    bits[phase.name] = phase.bits;
    report.line("", fmt::format("{:>13}  {} ({})", with_commas(phase.rounds), printable(phase.name),
                                with_commas(phase.bits, "bit")));
  }
  report.line("messages", fmt::format("{}, of {} in all", with_commas(costs.messages),
                                      with_commas(costs.bits, "bit")));
  report.line("congestion", with_commas(costs.congestion, "bit") + " over one edge, one way");
  report.field("algorithm", algorithm);
  report.field("link_bits", costs.link_bits);
  report.field("rounds", costs.rounds);
  report.field("rounds_by_phase", std::move(rounds));
  report.field("messages", costs.messages);
  report.field("bits", Json{{"total", costs.bits}, {"by_phase", std::move(bits)}});
  report.field("congestion", costs.congestion);
}

}  // namespace menger
