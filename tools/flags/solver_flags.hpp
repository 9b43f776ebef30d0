// What the commands of the local solver share.
#pragma once

#include "menger/solve.hpp"
#include "tools/reports/report.hpp"

namespace menger {

Flag threads_flag();
/// --from, --to and --sink.
std::vector<Flag> end_flags();

/// From --threads, with progress on a terminal.
SolveOptions solve_options_from(const Invocation& call);

/// Prints a report for each graph that `for_each` reads: its notes, what `fill(input, report)`
/// adds, and the time. Returns the highest exit status.
template <class Input, class Fill>
int report_on_each(const Invocation& call,
                   void (*for_each)(const Options&, const std::function<void(Input)>&), Fill fill) {
  Stopwatch stopwatch;
  int status = 0;
  std::uint64_t graphs = 0;
  for_each(call.options, [&](const Input& input) {
    if (graphs++ > 0 && !call.wants_json()) call.console.print("\n");
    Report report(call);
    report.notes(input.notes);
    if (call.options.has("weights") && call.options.text("remove") != "edges") {
      report.notes(
          {"--weights only drops the edges of weight 0 here; solve and cuts take the weights "
           "as capacities with --remove edges"});
    }
    fill(input, report);
    report.seconds(std::exchange(stopwatch, {}).seconds());
    status = std::max(status, report.print());
    if (graphs > 1 && call.console.wants_progress())
      call.console.show_progress(with_commas(graphs) + " graphs");
  });
  return status;
}

/// Throws InputError if one of `others` is given beside `what`.
void refuse_beside(const Options& options, std::string_view what,
                   std::initializer_list<std::string_view> others);

}  // namespace menger
