// A sweep as independent shell commands. A batch is a results file whose rows have no outcome yet.
#include <fmt/format.h>

#include <filesystem>

#include "core/random.hpp"
#include "core/text.hpp"
#include "tools/processes/process.hpp"
#include "tools/sweep/grid.hpp"
#include "tools/sweep/runner.hpp"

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

class CommandPrinter {
 public:
  explicit CommandPrinter(const Invocation& call)
      : call_(call), directory_(call.options.text("commands")) {
    std::error_code fault;
    std::filesystem::create_directories(directory_, fault);
    if (fault) {
      throw InputError(
          fmt::format("cannot make the directory {}: {}", directory_.string(), fault.message()));
    }
  }

  void print_run(const ResultRow& run) { print(flags_for(run), stem_for(run.run())); }

  /// Batch `first` of `count` has every count-th run, so that all get some of each size.
  void print_batch(const std::vector<ResultRow>& runs, std::size_t first, std::size_t count) {
    std::string text = csv_header();
    for (std::size_t i = first; i < runs.size(); i += count) {
      if (printable(runs[i]["file"]) != runs[i]["file"])
        throw InputError(quoted_text(runs[i]["file"]) + " cannot stand in a batch; rename it");
      text += csv_line(runs[i]);
    }
    const std::string stem = stem_for(text);
    OutputFile batch(stem + ".runs");
    batch.write(text);
    batch.commit();
    print({"--runs=" + stem + ".runs", "--jobs=" + call_.options.text("jobs", "1")}, stem);
  }

 private:
  /// Files are named after their runs, so that a command resumes and sweeps can share a directory.
  std::string stem_for(std::string_view runs) const {
    return directory_ / fmt::format("{:016x}", Random(0, runs).next());
  }

  void print(std::vector<std::string> words, const std::string& stem) {
    const Options& options = call_.options;
    if (options.has("time-limit")) words.push_back("--time-limit=" + options.text("time-limit"));
    if (options.has("retry-failed")) words.emplace_back("--retry-failed");
    words.push_back("--output=" + stem + ".csv");
    std::string command;
    for (const std::string& word : own_command()) command += shell_word(word) + ' ';
    command += "sweep";
    for (const std::string& word : words) command += ' ' + shell_word(word);
    call_.console.print(command + '\n');
  }

  const Invocation& call_;
  std::filesystem::path directory_;
};

}  // namespace

void print_commands(const Invocation& call, const std::vector<ResultRow>& runs) {
  const std::optional<std::uint64_t> most = call.options.count("batches", 1);
  CommandPrinter printer(call);
  if (!most) {
    for (const ResultRow& run : runs) printer.print_run(run);
    return;
  }
  const std::size_t count = std::min(*most, runs.size());
  for (std::size_t i = 0; i < count; ++i) printer.print_batch(runs, i, count);
}

std::vector<ResultRow> read_batch(const std::string& path) {
  std::vector<ResultRow> runs = read_results(path);
  if (std::ranges::any_of(runs, [](const ResultRow& run) { return !run["status"].empty(); }))
    throw InputError(path + " holds results, not a batch that --commands wrote");
  return runs;
}

}  // namespace menger
