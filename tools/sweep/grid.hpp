// The runs of a sweep.
#pragma once

#include "tools/cli/command.hpp"
#include "tools/sweep/results.hpp"

namespace menger {

std::vector<std::vector<Flag>> grid_flags();

/// Every combination that the flags name, once, as rows with only their run columns. Throws
/// InputError for a name that no run could use.
std::vector<ResultRow> grid_from(const Options& options, const Extensions& extensions);

/// The run of flags_for.
ResultRow single_run_from(const Options& options, const Extensions& extensions);

/// A shell command that makes the row's run again with --check: by the model's own command, if that
/// can make it.
std::string command_for(const ResultRow& run);

/// Files are named after their runs, so that a command resumes and sweeps can share a directory.
std::string stem_for_runs(std::string_view runs);

/// A flag as it stands in the `flags` column, where spaces part the flags.
std::string flags_word(std::string_view name, std::string_view value);

/// The flags whose grid is just this run.
std::vector<std::string> flags_for(const ResultRow& run);

/// Turns --protocol stream:NAME into --protocol stream --algorithm NAME.
void expand_streamed_protocol(Options& options);

/// The options with which the model's own command would make this run, but for the graph.
Options options_of(const ResultRow& run);

/// "planted:side=20:p=0.3" as its name and its parameters.
std::pair<std::string, Options> parse_family(const std::string& specification);

}  // namespace menger
