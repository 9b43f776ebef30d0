// A sweep as independent shell commands. A batch is a results file whose rows have no outcome yet.
#include <fmt/format.h>

#include <filesystem>

#include "core/text.hpp"
#include "tools/processes/shell.hpp"
#include "tools/sweep/grid.hpp"
#include "tools/sweep/runner.hpp"

namespace menger {
namespace {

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
  std::string stem_for(std::string_view runs) const { return directory_ / stem_for_runs(runs); }

  void print(std::vector<std::string> words, const std::string& stem) {
    const Options& options = call_.options;
    if (options.has("time-limit")) words.push_back("--time-limit=" + options.text("time-limit"));
    if (options.has("retry-failed")) words.emplace_back("--retry-failed");
    if (options.has("check")) words.emplace_back("--check");
    words.push_back("--output=" + stem + ".csv");
    words.insert(words.begin(), "sweep");
    call_.console.print(own_shell_command(words) + '\n');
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

std::vector<UnfinishedBatch> unfinished_batches(const std::vector<std::string>& parts,
                                                const Journal& journal) {
  namespace fs = std::filesystem;
  std::set<fs::path> folders;
  std::error_code absent;
  for (const fs::path part : parts) {
    if (fs::is_directory(part, absent)) {
      folders.insert(part / "");
    } else if (fs::exists(fs::path(part).replace_extension(".runs"), absent)) {
      folders.insert(part.has_parent_path() ? part.parent_path() / "" : fs::path("./"));
    }
  }
  std::set<fs::path> batches;
  for (const fs::path& folder : folders) {
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, absent)) {
      if (entry.path().extension() == ".runs") batches.insert(entry.path());
    }
  }
  std::vector<UnfinishedBatch> unfinished;
  for (const fs::path& path : batches) {
    const std::vector<ResultRow> runs = read_batch(path);
    const auto missing =
        std::ranges::count_if(runs, [&](const ResultRow& run) { return !journal.has(run); });
    if (missing == 0) continue;
    const std::string output = fs::path(path).replace_extension(".csv");
    unfinished.push_back(
        {path, runs.size(), static_cast<std::size_t>(missing),
         own_shell_command({"sweep", "--runs=" + path.string(), "--output=" + output})});
  }
  return unfinished;
}

}  // namespace menger
