#pragma once

#include "core/instance.hpp"
#include "tools/reports/report.hpp"

namespace menger {

/// Writes the edges to those of --output, --alice and --bob that are given, the last two divided by
/// `instance.gives_alice`. The files appear only once all are complete.
/// Reports the edges, and their division under the name `split` unless that is empty.
void write_and_report_edges(Report& report, const Options& options, const VertexNames& names,
                            const Instance& instance, const std::string& split);

inline Flag churn_flag() {
  return {"churn", "X",
          "Write updates, in which X further edges come and go for each that stays; Alice gets "
          "the first half and Bob the rest"};
}

/// As write_and_report_edges, under --churn.
void write_and_report_updates(Report& report, const Options& options, const VertexNames& names,
                              const Graph& graph, std::uint64_t seed);

/// Throws InputError if only one of --alice and --bob is given, or a file is named twice. Clears
/// standard output if a file goes there.
void check_graph_files(const Options& options, Console& console);

}  // namespace menger
