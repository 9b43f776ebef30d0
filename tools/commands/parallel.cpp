#include <fmt/format.h>

#include "core/text.hpp"
#include "core/threads.hpp"
#include "options/method_options.hpp"
#include "parallel/simulate.hpp"
#include "tools/explain/follow.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/parallel_options.hpp"
#include "tools/reports/verdict_report.hpp"

namespace menger {
namespace {

void report_work_and_depth(Report& report, const parallel::Result& result, const Graph& graph) {
  const parallel::Work& work = result.work;
  const parallel::Depth& depth = result.depth;
  std::string chain;
  report.field("work", work.total());
  report.line("work", with_commas(work.total(), "operation"));
  Json steps{{"flows", work.flow_edges}, {"field_operations", work.field_operations}};
  for (std::size_t i = 0; i < parallel::kStepNames.size(); ++i) {
    steps[parallel::kStepNames[i]] = work.edges_read[i];
    if (work.edges_read[i] == 0) continue;
    report.line("", fmt::format("{} read for {}", with_commas(work.edges_read[i], "edge"),
                                parallel::kStepNames[i]));
  }
  report.field("work_by_step", std::move(steps));
  if (result.unit == parallel::WorkUnit::flows) {
    report.field("flow_calls", work.flow_calls);
    report.field("flow_edges", work.flow_edges);
    report.field("flow_volume", result.flow_volume(graph));
    report.field("batches", depth.batches);
    report.line("", fmt::format("{} on {} in all, {:.1f} times the graph's",
                                with_commas(work.flow_calls, "flow"),
                                with_commas(work.flow_edges, "edge"), result.flow_volume(graph)));
    chain = counted(depth.batches, "batch", "batches") + " of flows";
  } else {
    report.field("field_operations", work.field_operations);
    report.field("pivot_depth", depth.pivots);
    report.line("", with_commas(work.field_operations, "multiply-add") + " in the field");
    chain = counted(depth.pivots, "pivot");
  }
  report.field("thinning_matchings", work.matchings);
  report.field("search_layers", depth.search_layers);
  if (work.matchings > 0)
    report.line("", counted(work.matchings, "matching") + " to thin boundaries");
  if (depth.search_layers > 0) {
    chain += fmt::format(", after {} of clustering", counted(depth.search_layers, "layer"));
  }
  report.line("depth", chain);
  // Otherwise a run that needs no flow would seem to have no depth at all.
  report.line("not counted", "the depth of scans, certificates and matchings");
}

std::string_view origin_name(parallel::Origin origin) {
  if (origin == parallel::Origin::cover) return "cover";
  return origin == parallel::Origin::component ? "component" : "algorithm-1";
}

void report_clusters(Report& report, const parallel::ClusterSurvey& survey,
                     const VertexNames& names) {
  constexpr std::size_t kMostClusterLines = 16;
  constexpr std::size_t kMostClusterNames = 6;
  Vertex largest = 0;
  for (const auto& measured : survey.clusters) largest = std::max(largest, measured.diameter);
  report.field("overlap", survey.overlap);
  report.field("diameter", largest);
  report.line("clusters",
              fmt::format("{}, with overlap {} and diameter {}",
                          with_commas(survey.clusters.size()), survey.overlap, largest));
  Json list = Json::array();
  for (const auto& [cluster, diameter, is_exact] : survey.clusters) {
    list.push_back({{"least_side", cluster.sides.least},
                    {"most_side", cluster.sides.most},
                    {"origin", origin_name(cluster.origin)},
                    {"diameter", diameter},
                    {"diameter_is_exact", is_exact},
                    {"source_trials", cluster.plan.sources},
                    {"isolating_trials", cluster.plan.isolating_count()},
                    {"vertices", names_of(names, cluster.members)}});
    if (list.size() > kMostClusterLines) continue;
    report.line("", fmt::format("sides {} to {}, diameter {}{}: {}", cluster.sides.least,
                                cluster.sides.most, diameter, is_exact ? "" : " or more",
                                listing(names, cluster.members, kMostClusterNames)));
  }
  if (list.size() > kMostClusterLines) report.line("", "... (--json lists all clusters)");
  report.field("clusters", std::move(list));
}

int run_parallel(const Invocation& call, Explainer& explainer) {
  const Options& options = call.options;
  Options named = options;
  if (!named.has("algorithm"))
    named.add("algorithm", std::string(default_parallel_method(options)));
  const MethodInfo method =
      method_from(parallel::method_table(), named, "algorithm", cut_problem_from(options));
  parallel::Settings settings = parallel_settings_from(options);
  settings.seed = seed_from(options);
  settings.threads = options.count("threads", 1, 1024).value_or(available_threads());
  settings.reports_clusters = options.has("clusters");

  Stopwatch stopwatch;
  int status = 0;
  std::uint64_t graphs = 0;
  for_each_input_graph(options, [&](const NamedGraph& input) {
    const Query query = query_from(options, input.names);
    follow_parallel(explainer, input, settings);
    std::optional<Ticker> ticker(call.console);
    ticker->set(fmt::format("{} on graph {}", method.name, with_commas(++graphs)));
    const parallel::Result result = parallel::simulate(input.graph, query, method.name, settings);
    ticker.reset();
    if (graphs > 1 && !call.wants_json()) call.console.print("\n");
    Report report(call);
    report.notes(input.notes);
    report.answer(input.names, input.graph.edge_count(), query, result.answer);
    report.seed(settings.seed);
    report.seconds(std::exchange(stopwatch, {}).seconds());
    report.field("algorithm", result.algorithm);
    report.line("algorithm", result.algorithm);
    report_work_and_depth(report, result, input.graph);
    if (settings.reports_clusters) report_clusters(report, result.survey, input.names);
    if (options.has("check")) report_check(report, judge_cut(input.graph, query, result.answer));
    explainer.finish(report);
    status = std::max(status, report.print());
  });
  return status;
}

}  // namespace

Command parallel_command() {
  return {"parallel",
          "Find the cut as a parallel machine would; print the work and the depth",
          "menger parallel examples/bridge.txt --algorithm reduction --clusters",
          {{graph_flag(),
            json_flag(),
            check_flag(),
            {"algorithm", "NAME", "The algorithm:" + method_help(parallel::method_table())},
            seed_flag(),
            {"error", "P", "Bound on the chance that the cut is not minimum (1e-6)"},
            {"threads", "N", "Threads to use (all cores); neither answer nor counts depend on it"},
            {"clusters", "", "Also list the clusters, with their overlap and diameters"}},
           parallel_method_flags(),
           query_flags(),
           explain_flags(),
           part_flags(),
           file_flags()},
          explained<run_parallel>};
}

}  // namespace menger
