#include "tools/sweep/runner.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "tools/processes/process.hpp"
#include "tools/sweep/grid.hpp"

namespace menger {
namespace {

struct Running {
  ResultRow run;
  Stopwatch stopwatch;
  bool is_overdue = false;
};

std::optional<ResultRow> reported_row(const Exit& exit) {
  if (exit.status != 0 || !exit.output.starts_with(csv_header())) return std::nullopt;
  try {
    std::vector<ResultRow> rows = parse_results(exit.output, "a run's report");
    if (rows.size() == 1 && exit.output.ends_with('\n')) return std::move(rows[0]);
  } catch (const InputError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

std::string cause_of_failure(const Running& finished, const Exit& exit) {
  if (finished.is_overdue) return "over the time limit";
  return exit.status == 0 ? "the algorithm printed to standard output, or ended the process"
                          : exit.cause;
}

ResultRow row_for(Running finished, const Exit& exit) {
  if (std::optional<ResultRow> row = reported_row(exit)) return std::move(*row);
  finished.run.set("status", "failed");
  finished.run.set("cause", cause_of_failure(finished, exit));
  finished.run.set("version", program_version());
  return std::move(finished.run);
}

}  // namespace

void run_all(const std::vector<ResultRow>& runs, RunLimits limits, Journal& journal,
             Console& console) {
  const File no_input = File::scratch();
  Supervisor supervisor;
  std::map<pid_t, Running> running;
  for (std::size_t started = 0; started < runs.size() || !running.empty();) {
    for (; started < runs.size() && running.size() < limits.jobs; ++started) {
      if (journal.has(runs[started])) continue;
      std::vector<std::string> arguments = flags_for(runs[started]);
      arguments.insert(arguments.begin(), {kOwnProgram, "sweep-run"});
      running[supervisor.start(arguments, no_input)].run = runs[started];
    }
    if (const std::optional<Exit> exit = supervisor.wait(running.empty() ? 0 : 0.1)) {
      journal.add(row_for(running.extract(exit->child).mapped(), *exit));
    }
    for (auto& [child, job] : running) {
      job.is_overdue = job.stopwatch.seconds() > limits.seconds;
      if (job.is_overdue) supervisor.kill(child);
    }
    if (console.wants_progress()) {
      console.show_progress(
          fmt::format("{} of {} done", started - running.size(), counted(runs.size(), "run")));
    }
  }
}

}  // namespace menger
