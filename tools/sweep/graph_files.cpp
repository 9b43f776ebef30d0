#include "tools/sweep/graph_files.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "core/file.hpp"
#include "core/text.hpp"
#include "formats/collector.hpp"
#include "tools/flags/input.hpp"

namespace menger {
namespace {

/// Holds no edges. A damaged file counts up to its damage, where a run will then fail with the
/// cause.
std::uint64_t count_graphs_in(const std::string& path, ReadOptions read) {
  read.on_read_as = nullptr;
  std::uint64_t count = 0;
  try {
    parse_graphs(File::open_to_read(path), read,
                 {[&](const ParsedGraph&) { ++count; }, [](std::span<const Edge>) {}});
  } catch (const Error&) {
    ++count;
  }
  return count;
}

}  // namespace

void require_sweep_file(const std::string& path) {
  std::error_code absent;
  if (path == "-" || std::filesystem::is_fifo(path, absent))
    throw InputError(fmt::format("--file {} is a pipe, and each run must read it anew", path));
  if (std::filesystem::is_directory(path, absent))
    throw InputError(fmt::format("--file {} is a directory", path));
  File::open_to_read(path);
}

Rows rows_for_files(const Options& options, bool counts_graphs) {
  if (options.has("graphs") && !options.has("file")) throw InputError("--graphs needs --file");
  for (const std::string& path : options.all("file")) require_sweep_file(path);
  Rows rows;
  for (const std::string& path : options.all("file")) {
    Values graphs = numbers(options, "graphs");
    if (std::ranges::find(graphs, "0") != graphs.end()) throw InputError("--graphs counts from 1");
    const std::uint64_t count =
        counts_graphs && graphs.empty() ? count_graphs_in(path, read_options_from(options)) : 0;
    check_run_count(count);
    for (std::uint64_t i = 1; count > 1 && i <= count; ++i) graphs.push_back(std::to_string(i));
    append_rows(
        rows, times(times(Rows(1), "file", {path}), "graph", graphs.empty() ? Values{""} : graphs));
  }
  return rows;
}

NamedGraph read_graph_of(const ResultRow& run, const ReadOptions& read) {
  if (run["graph"].empty()) return read_graph(run["file"], read);
  struct Enough : std::exception {};
  const std::uint64_t wanted = to_whole(run["graph"]).value_or(0);
  std::uint64_t count = 0;
  NamedGraph found;
  try {
    read_graphs(run["file"], read, [&](NamedGraph graph) {
      if (++count != wanted) return;
      found = std::move(graph);
      throw Enough();
    });
  } catch (const Enough&) {
    return found;
  }
  throw InputError(fmt::format("{} holds only {}", run["file"], counted(count, "graph")));
}

}  // namespace menger
