#include <fmt/format.h>

#include "core/text.hpp"
#include "core/threads.hpp"
#include "tools/flags/flags.hpp"
#include "tools/reports/report.hpp"
#include "tools/sweep/graph_files.hpp"
#include "tools/sweep/grid.hpp"
#include "tools/sweep/runner.hpp"

namespace menger {
namespace {

void report_wrong_runs(Report& report, const Journal& journal) {
  constexpr std::size_t kMostWrongLines = 10;
  Json list = Json::array();
  for (const ResultRow& row : journal.rows()) {
    if (!row.is_wrong()) continue;
    Json run = Json::object();
    for (const auto& [column, cell] : row.run_cells()) run[std::string(column)] = cell;
    run["fault"] = row["fault"];
    run["command"] = command_for(row);
    list.push_back(std::move(run));
    if (list.size() > kMostWrongLines) continue;
    std::string graph =
        row["family"].empty() ? row["file"] : row["family"] + ", n = " + row["size"];
    if (!row["graph"].empty()) graph += ", graph " + row["graph"];
    report.line("wrong", printable(fmt::format("{}{} on {}, seed {}{}{}", row["protocol"],
                                               row["algorithm"], graph, row["seed"],
                                               row["fault"].empty() ? "" : ": ", row["fault"])));
    report.line("", printable(command_for(row)));
  }
  if (list.size() > kMostWrongLines) report.line("", "... (--json lists all wrong runs)");
  report.field("wrong_runs", std::move(list));
}

/// Returns how many runs have no row.
std::size_t report_unfinished_batches(Report& report, const Journal& journal) {
  constexpr std::size_t kMostBatchLines = 10;
  Json list = Json::array();
  std::size_t missing = 0;
  for (const UnfinishedBatch& batch : unfinished_batches(report.options().all("parts"), journal)) {
    missing += batch.missing;
    list.push_back({{"batch", batch.path},
                    {"runs", batch.runs},
                    {"missing", batch.missing},
                    {"command", batch.command}});
    if (list.size() > kMostBatchLines) continue;
    report.line(batch.missing == batch.runs ? "never ran" : "unfinished", printable(batch.command));
  }
  if (list.size() > kMostBatchLines) report.line("", "... (--json lists all batches)");
  if (missing > 0) {
    report.notes(
        {fmt::format("the results lack {}, from {} that never ran or did not finish; run the same "
                     "commands again",
                     counted(missing, "run"), counted(list.size(), "batch", "batches"))});
  }
  report.field("missing", missing);
  report.field("unfinished_batches", std::move(list));
  return missing;
}

/// Returns the exit status.
int report_totals(const Invocation& call, const Journal& journal) {
  const auto failed = std::ranges::count_if(journal.rows(), &ResultRow::has_failed);
  const auto wrong = std::ranges::count_if(journal.rows(), &ResultRow::is_wrong);
  Report report(call);
  report.field("rows", journal.rows().size());
  report.field("new_rows", journal.new_rows().size());
  report.field("failed", failed);
  report.field("wrong", wrong);
  report.line("rows", fmt::format("{} in {} ({} new, {} failed, {} wrong)", journal.rows().size(),
                                  printable(call.options.text("output")), journal.new_rows().size(),
                                  failed, wrong));
  report_wrong_runs(report, journal);
  const std::size_t missing =
      call.options.has("merge") ? report_unfinished_batches(report, journal) : 0;
  constexpr std::size_t kMostRemarks = 10;
  std::set<std::string> remarks;
  for (const ResultRow& row : journal.new_rows()) {
    const std::string remark = row["cause"] + row["notes"];
    if (!remark.empty() && remarks.size() < kMostRemarks)
      remarks.insert(row["family"] + row["file"] + ": " + remark);
  }
  report.notes({remarks.begin(), remarks.end()});
  report.print();
  return call.options.has("check") && (wrong > 0 || failed > 0 || missing > 0) ? 1 : 0;
}

std::string journal_path(const Options& options) {
  std::string path = required(options, "output", "--output FILE");
  if (standard_stream_named(path))
    throw InputError("--output must be a file, so that the sweep can resume");
  return path;
}

/// A run's success takes the place of its failure, wherever each stands.
int merge_results(const Invocation& call) {
  const std::string output = journal_path(call.options);
  std::vector<ResultRow> rows;
  for (const std::string& path : call.options.all("parts"))
    std::ranges::move(read_results(path, output), std::back_inserter(rows));
  std::set<std::string> succeeded;
  for (const ResultRow& row : rows) {
    if (row["status"].empty()) throw InputError("--merge takes results, not batches of runs");
    if (!row.has_failed()) succeeded.insert(row.run());
  }
  Journal journal(output);
  journal.forget_failures(succeeded);
  for (const ResultRow& row : rows) {
    if (!row.has_failed() || !succeeded.contains(row.run())) journal.add(row);
  }
  return report_totals(call, journal);
}

std::vector<ResultRow> runs_from(const Invocation& call) {
  if (!call.options.has("runs")) return grid_from(call.options, call.extensions);
  for (const std::vector<Flag>& group : grid_flags()) {
    for (const Flag& flag : group) {
      if (call.options.has(flag.name))
        throw InputError(fmt::format("--runs does not go with --{}", flag.name));
    }
  }
  require_different_files(call.options.text("runs"), call.options.text("output"));
  std::vector<ResultRow> runs = read_batch(call.options.text("runs"));
  for (const ResultRow& run : runs) {
    if (!run["file"].empty()) require_sweep_file(run["file"]);
  }
  return runs;
}

int sweep(const Invocation& call) {
  const Options& options = call.options;
  if (options.has("merge") != options.has("parts"))
    throw InputError("--merge goes with a list of result files or folders, and only it does");
  if (options.has("batches") && !options.has("commands"))
    throw InputError("--batches needs --commands");
  const RunLimits limits{options.count("jobs", 1, 1024).value_or(available_threads()),
                         options.real("time-limit", 0.01, 1e9).value_or(1e9)};
  if (options.has("merge")) {
    for (const char* flag : {"commands", "runs", "retry-failed"}) {
      if (options.has(flag)) throw InputError(fmt::format("--merge does not go with --{}", flag));
    }
    return merge_results(call);
  }
  const std::vector<ResultRow> runs = runs_from(call);
  if (options.has("commands")) {
    print_commands(call, runs);
    return 0;
  }
  Journal journal(journal_path(options));
  if (options.has("retry-failed")) {
    std::set<std::string> retried;
    for (const ResultRow& run : runs) retried.insert(run.run());
    journal.forget_failures(retried);
  }
  run_all(runs, limits, journal, call.console);
  return report_totals(call, journal);
}

}  // namespace

Command sweep_command() {
  std::vector<std::vector<Flag>> flags = grid_flags();
  flags.push_back(
      {{"output", "FILE", "The CSV file; runs that it already has are skipped"},
       {"retry-failed", "", "Repeat the runs that failed"},
       {"check", "", "Exit 1 if a run in the file is wrong or failed, or missing from a merge"},
       {"jobs", "N", "Runs at a time (all cores; in a batch, 1)"},
       {"time-limit", "SECONDS", "A longer run becomes a failed row"},
       {"commands", "DIR", "Run nothing; print one shell command a run, each writing into DIR"},
       {"batches", "N", "With --commands: divide the runs among at most N commands"},
       {"runs", "FILE", "Run a batch that --commands wrote"},
       {"merge", "", "Run nothing; add the rows of the listed files to --output"},
       {"parts", "FILE", "The files to --merge, or folders of them", Flag::Kind::positionals},
       json_flag()});
  return {
      "sweep", "Run a grid of experiments into CSV; run it again to resume",
      "menger sweep --family gnp --n 256,512,1024 --protocol auto,send-all --seeds 1-3 --output "
      "runs.csv",
      flags, sweep};
}

}  // namespace menger
