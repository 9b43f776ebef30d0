#include <fmt/format.h>

#include <filesystem>

#include "core/text.hpp"
#include "core/threads.hpp"
#include "tools/cli/flags.hpp"
#include "tools/cli/process.hpp"
#include "tools/cli/report.hpp"
#include "tools/sweep/grid.hpp"
#include "tools/sweep/journal.hpp"

namespace menger {
namespace {

std::string shell_word(const std::string& word) {
  if (word.find('\n') != std::string::npos)
    throw InputError(quoted_text(word) + " cannot stand in a command of one line");
  if (word.find_first_not_of(
          "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_=:./") ==
      std::string::npos)
    return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return quoted + "'";
}

/// Each command is a sweep of one run into a file of its own, named after the run.
int print_commands(const Invocation& call, const std::vector<ResultRow>& runs) {
  const std::filesystem::path directory = call.options.text("commands");
  std::error_code fault;
  std::filesystem::create_directories(directory, fault);
  if (fault)
    throw InputError(
        fmt::format("cannot make the directory {}: {}", directory.string(), fault.message()));
  for (const ResultRow& run : runs) {
    std::vector<std::string> words = flags_for(run);
    if (call.options.has("time-limit"))
      words.push_back("--time-limit=" + call.options.text("time-limit"));
    words.push_back(fmt::format(
        "--output={}",
        (directory / fmt::format("{:016x}.csv", Random(0, run.run()).next())).string()));
    std::string command = shell_word(own_program()) + " sweep";
    for (const std::string& word : words) command += ' ' + shell_word(word);
    call.console.print(command + '\n');
  }
  return 0;
}

struct Running {
  ResultRow run;
  Stopwatch stopwatch;
  bool is_overdue = false;
};

ResultRow row_for(Running finished, const Exit& exit) {
  if (exit.status == 0 && exit.output.starts_with(csv_header()))
    return parse_results(exit.output, "a run's report").at(0);
  finished.run.cells.insert(
      {{"status", "failed"},
       {"cause", finished.is_overdue ? "over the time limit"
                 : exit.status == 0  ? "the algorithm printed to standard output"
                                     : exit.cause},
       {"version", std::string(program_version())}});
  return std::move(finished.run);
}

void run_all(const Invocation& call, const std::vector<ResultRow>& runs, std::size_t jobs,
             double time_limit, Journal& journal) {
  const File no_input = File::scratch();
  Supervisor supervisor;
  std::map<pid_t, Running> running;
  for (std::size_t started = 0; started < runs.size() || !running.empty();) {
    for (; started < runs.size() && running.size() < jobs; ++started) {
      if (journal.has(runs[started])) continue;
      std::vector<std::string> arguments = flags_for(runs[started]);
      arguments.insert(arguments.begin(), {own_program(), "sweep-run"});
      running[supervisor.start(arguments, no_input)].run = runs[started];
    }
    if (const std::optional<Exit> exit = supervisor.wait(running.empty() ? 0 : 0.1)) {
      journal.add(row_for(running.extract(exit->child).mapped(), *exit));
    }
    for (auto& [child, job] : running) {
      job.is_overdue = job.stopwatch.seconds() > time_limit;
      if (job.is_overdue) supervisor.kill(child);
    }
    if (call.console.wants_progress())
      call.console.show_progress(
          fmt::format("{} of {} runs done", started - running.size(), runs.size()));
  }
}

int report_totals(const Invocation& call, const Journal& journal, std::size_t earlier) {
  const auto count = [&](const char* column, const char* value) {
    return std::ranges::count_if(journal.rows(),
                                 [&](const ResultRow& row) { return row[column] == value; });
  };
  Report report(call);
  report.field("rows", journal.rows().size());
  report.field("new_rows", journal.rows().size() - earlier);
  report.field("failed", count("status", "failed"));
  report.field("wrong", count("correct", "false"));
  report.line("rows",
              fmt::format("{} in {} ({} new, {} failed, {} wrong)", journal.rows().size(),
                          printable(call.options.text("output")), journal.rows().size() - earlier,
                          count("status", "failed"), count("correct", "false")));
  constexpr std::size_t kMostRemarks = 10;
  std::set<std::string> remarks;
  for (const ResultRow& row : std::span(journal.rows()).subspan(earlier)) {
    const std::string remark = row["cause"] + row["notes"];
    if (!remark.empty() && remarks.size() < kMostRemarks)
      remarks.insert(row["family"] + row["file"] + ": " + remark);
  }
  report.notes({remarks.begin(), remarks.end()});
  report.print();
  return 0;
}

int sweep(const Invocation& call) {
  const Options& options = call.options;
  if (options.has("merge") != options.has("parts"))
    throw InputError("--merge goes with a list of result files, and only it does");
  const std::size_t jobs = options.count("jobs", 1, 1024).value_or(available_threads());
  const double time_limit = options.real("time-limit", 0.01, 1e9).value_or(1e9);
  std::vector<ResultRow> merged;
  for (const std::string& path : options.all("parts")) {
    std::ranges::move(parse_results(File::open_to_read(path).read_all(), path),
                      std::back_inserter(merged));
  }
  const std::vector<ResultRow> runs =
      options.has("merge") ? std::vector<ResultRow>() : grid_from(options, call.extensions);
  if (options.has("commands")) return print_commands(call, runs);
  if (required(options, "output", "--output FILE") == "-")
    throw InputError("--output must be a file, so that the sweep can resume");

  Journal journal(options.text("output"));
  const std::size_t earlier = journal.rows().size();
  for (const ResultRow& row : merged) journal.add(row);
  run_all(call, runs, jobs, time_limit, journal);
  return report_totals(call, journal, earlier);
}

}  // namespace

Command sweep_command() {
  std::vector<std::vector<Flag>> flags = grid_flags();
  flags.push_back(
      {{"output", "FILE", "The CSV file; runs that it already has are skipped"},
       {"jobs", "N", "Runs at a time (all cores)"},
       {"time-limit", "SECONDS", "A longer run becomes a failed row"},
       {"commands", "DIR", "Run nothing; print one shell command a run, each writing into DIR"},
       {"merge", "", "Run nothing; add the rows of the listed files to --output"},
       {"parts", "FILE", "The files to --merge", Flag::Kind::positionals},
       json_flag()});
  return {
      "sweep", "Run a grid of experiments into CSV; run it again to resume",
      "menger sweep --family gnp --n 256,512,1024 --protocol auto,send-all --seeds 1-3 --output "
      "runs.csv",
      flags, sweep};
}

}  // namespace menger
