#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "core/text.hpp"
#include "formats/collector.hpp"
#include "solver/tiny_graphs.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/solver_flags.hpp"
#include "tools/reports/weighted_report.hpp"

namespace menger {
namespace {

void report_paths(Report& report, const VertexNames& names,
                  const std::vector<std::vector<Vertex>>& found) {
  Json paths = Json::array();
  for (const std::vector<Vertex>& path : found) {
    paths.push_back(names_of(names, path));
    report.line(
        fmt::format("path {}", paths.size()),
        printable(fmt::format("{}", fmt::join(paths.back().get<std::vector<std::string>>(), " "))));
  }
  report.field("paths", std::move(paths));
}

/// Counts the graphs of a file by their connectivity.
class ConnectivityTally {
 public:
  explicit ConnectivityTally(const Invocation& call)
      : call_(call), how_(solve_options_from(call)) {}

  void read() {
    const Options& options = call_.options;
    if (is_weighted_question(options)) {
      refuse_beside(options, "--tally", {"weights", "vertex-weights"});
      for_each_weighted_input(options, [&](const WeightedInput& input) {
        const std::optional<WeightedCut> cut = minimum_cut(input.graph, {input.remove}, how_);
        add(cut ? static_cast<Vertex>(cut->weight) : input.names.size() - 1, input.notes);
      });
      return;
    }
    if (core_from(options)) {
      for_each_input_graph(options, [&](const NamedGraph& input) {
        add(connectivity_of(input.graph), input.notes);
      });
      return;
    }
    // Building a Graph would take longer than all else on a tiny one.
    const std::string path = required(options, "graph", "the graph file");
    const auto take = [&](ParsedGraph parsed) {
      const Vertex n = parsed.names.size();
      if (n == 0) throw InputError(path + " holds no vertices");
      for (Edge& edge : parsed.edges) edge = {parsed.renumber(edge.u), parsed.renumber(edge.v)};
      add(n <= kTinyVertices ? tiny_connectivity(n, parsed.edges)
                             : connectivity_of(Graph(n, parsed.edges)),
          parsed.notes);
    };
    parse_graphs(File::open_to_read(path), read_options_from(options), {take, {}});
    if (graphs_ == 0) throw InputError(path + " holds no graph");
  }

  void fill(Report& report) const {
    report.notes({notes_.begin(), notes_.end()});
    if (const std::optional<Vertex> core = core_from(call_.options)) report.field("core", *core);
    report.field("graphs", graphs_);
    report.line("graphs", with_commas(graphs_));
    Json by_connectivity = Json::object();
    std::string_view label = "connectivity";
    for (std::size_t value = 0; value < counts_.size(); ++value) {
      if (counts_[value] == 0) continue;
      by_connectivity[std::to_string(value)] = counts_[value];
      report.line(std::exchange(label, ""),
                  fmt::format("{} for {}", value, with_commas(counts_[value])));
    }
    report.field("by_connectivity", std::move(by_connectivity));
  }

 private:
  Vertex connectivity_of(const Graph& graph) const {
    return connectivity(solve(graph, {}, how_), {}, graph.vertex_count()).value_or(0);
  }

  void add(Vertex value, const std::vector<std::string>& notes) {
    constexpr std::size_t kMostNotes = 10;
    constexpr std::uint64_t kGraphsPerLookAtTheClock = 64;
    if (value >= counts_.size()) counts_.resize(value + 1);
    ++counts_[value];
    if (!notes.empty() && notes_.size() < kMostNotes) notes_.insert(notes.begin(), notes.end());
    if (++graphs_ % kGraphsPerLookAtTheClock == 0 && call_.console.wants_progress())
      call_.console.show_progress(with_commas(graphs_) + " graphs");
  }

  const Invocation& call_;
  SolveOptions how_;
  std::uint64_t graphs_ = 0;
  std::vector<std::uint64_t> counts_;
  std::set<std::string> notes_;
};

int tally_graphs(const Invocation& call) {
  refuse_beside(call.options, "--tally", {"from", "to", "sink", "at-least", "paths"});
  const Stopwatch stopwatch;
  ConnectivityTally tally(call);
  tally.read();
  Report report(call);
  tally.fill(report);
  report.seconds(stopwatch.seconds());
  return report.print();
}

/// Whoever gives --weights mostly wants capacities, and would take a count of vertices for one.
int solve_weighted_graphs(const Invocation& call, const SolveOptions& how) {
  return report_on_each(
      call, for_each_weighted_input, [&](const WeightedInput& input, Report& report) {
        const WeightedQuery query = weighted_query_from(call.options, input);
        std::optional<std::vector<std::vector<Vertex>>> paths;
        if (call.options.has("paths")) paths = proving_paths(input, query, how);
        report_weighted_cut(report, input, query, minimum_cut(input.graph, query, how));
        if (paths) report_paths(report, input.names, *paths);
      });
}

int solve_graphs(const Invocation& call) {
  const Options& options = call.options;
  if (options.has("tally")) return tally_graphs(call);
  if (options.has("paths") && !options.has("from"))
    throw InputError("--paths needs --from and --to");
  const SolveOptions how = solve_options_from(call);
  if (is_weighted_question(options)) return solve_weighted_graphs(call, how);
  return report_on_each(call, for_each_input_graph, [&](const NamedGraph& input, Report& report) {
    const Query query = query_from(options, input.names);
    report.answer(input.names, input.graph.edge_count(), query, solve(input.graph, query, how));
    if (options.has("paths")) report_paths(report, input.names, disjoint_paths(input.graph, query));
  });
}

}  // namespace

Command solve_command() {
  return {
      "solve",
      "Compute the answer locally, with no chance of error",
      "menger solve examples/bridge.txt --from a1 --to b1 --paths",
      {{graph_flag(),
        json_flag(),
        threads_flag(),
        {"paths", "", "With --from and --to, also give disjoint paths that prove the cut minimum"},
        {"tally", "", "For a file of many graphs: only count them by connectivity"}},
       query_flags(),
       weighted_flags(),
       part_flags(),
       file_flags()},
      solve_graphs};
}

}  // namespace menger
