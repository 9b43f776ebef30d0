#include "tools/flags/solver_flags.hpp"

#include <fmt/format.h>

#include "core/threads.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"

namespace menger {

Flag threads_flag() {
  return {"threads", "N", "Threads to use (all cores); the answer does not depend on it"};
}

std::vector<Flag> end_flags() {
  std::vector<Flag> flags = query_flags();
  std::erase_if(flags, [](const Flag& flag) { return flag.name == "at-least"; });
  return flags;
}

SolveOptions solve_options_from(const Invocation& call) {
  constexpr Vertex kMostThreads = 1024;
  const auto show = [&console = call.console](std::uint64_t done, std::uint64_t total) {
    if (!console.wants_progress()) return;
    console.show_progress(
        fmt::format("settled {} of {} vertices", with_commas(done), with_commas(total)));
  };
  return {.threads = call.options.count("threads", 1, kMostThreads).value_or(available_threads()),
          .progress = show,
          .any_minimum_cut = true};
}

void ReportSeries::add(const std::vector<std::string>& notes,
                       const std::function<int(Report&)>& fill) {
  if (graphs_++ > 0 && !call_.wants_json()) call_.console.print("\n");
  Report report(call_);
  report.notes(notes);
  if (call_.options.has("weights") && call_.options.text("remove") != "edges") {
    report.notes(
        {"--weights only drops the edges of weight 0 here; it gives capacities to "
         "solve and cuts with --remove edges"});
  }
  status_ = std::max(status_, fill(report));
  report.seconds(std::exchange(stopwatch_, {}).seconds());
  report.print();
  if (graphs_ > 1 && call_.console.wants_progress())
    call_.console.show_progress(with_commas(graphs_) + " graphs");
}

int report_on_each_graph(const Invocation& call,
                         const std::function<int(const NamedGraph&, Report&)>& fill) {
  ReportSeries series(call);
  for_each_input_graph(call.options, [&](const NamedGraph& input) {
    series.add(input.notes, [&](Report& report) { return fill(input, report); });
  });
  return series.status();
}

void describe_size(Report& report, const Graph& graph) {
  report.line("graph", fmt::format("{} vertices, {} edges", with_commas(graph.vertex_count()),
                                   with_commas(graph.edge_count())));
}

void refuse_beside(const Options& options, std::string_view what,
                   std::initializer_list<std::string_view> others) {
  for (const std::string_view other : others) {
    if (options.has(other)) throw InputError(fmt::format("--{} does not go with {}", other, what));
  }
}

}  // namespace menger
