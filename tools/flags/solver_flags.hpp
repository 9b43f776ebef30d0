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

/// Prints a report for each graph of a file: its notes, what `fill` adds, and the time.
class ReportSeries {
 public:
  explicit ReportSeries(const Invocation& call) : call_(call) {}

  void add(const std::vector<std::string>& notes, const std::function<int(Report&)>& fill);
  /// The highest that `fill` returned.
  int status() const { return status_; }

 private:
  const Invocation& call_;
  Stopwatch stopwatch_;
  int status_ = 0;
  std::uint64_t graphs_ = 0;
};

/// Such a series for the graph argument. Returns its status.
int report_on_each_graph(const Invocation& call,
                         const std::function<int(const NamedGraph&, Report&)>& fill);

/// The summary's line on the size of the graph.
void describe_size(Report& report, const Graph& graph);

/// Throws InputError if one of `others` is given beside `what`.
void refuse_beside(const Options& options, std::string_view what,
                   std::initializer_list<std::string_view> others);

}  // namespace menger
