// Carrying out the runs of a sweep, here or on other machines.
#pragma once

#include "tools/cli/command.hpp"
#include "tools/sweep/journal.hpp"

namespace menger {

struct RunLimits {
  /// Runs at a time.
  std::size_t jobs;
  double seconds;
};

/// Adds a row for each of the runs that has none. A run that fails gets a row with its cause.
void run_all(const std::vector<ResultRow>& runs, RunLimits limits, Journal& journal,
             Console& console);

/// For --commands: prints shell commands that together make the runs, each into a file of its own.
void print_commands(const Invocation& call, const std::vector<ResultRow>& runs);

/// The runs of a batch that print_commands wrote.
std::vector<ResultRow> read_batch(const std::string& path);

struct UnfinishedBatch {
  std::string path;
  std::size_t runs;
  /// The runs that have no row.
  std::size_t missing;
  std::string command;
};

/// Of the batches in the folders that `parts` name or lie in, those with runs that the journal
/// lacks.
std::vector<UnfinishedBatch> unfinished_batches(const std::vector<std::string>& parts,
                                                const Journal& journal);

}  // namespace menger
