// The files of a sweep, each of which may hold many graphs.
#pragma once

#include "tools/sweep/axes.hpp"

namespace menger {

/// Throws InputError unless each run could open the file anew.
void require_sweep_file(const std::string& path);

/// A row for each --file, or for each of its graphs if it has several or --graphs picks some.
Rows rows_for_files(const Options& options, bool counts_graphs);

/// The graph that the row's `file` and `graph` name.
NamedGraph read_graph_of(const ResultRow& run, const ReadOptions& read);

}  // namespace menger
