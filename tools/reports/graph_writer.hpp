#pragma once

#include "core/instance.hpp"
#include "tools/cli/command.hpp"
#include "tools/reports/report.hpp"

namespace menger {

struct WrittenEdges {
  std::uint64_t total = 0;
  std::uint64_t alices = 0;
};

/// Writes the edges to those of --output, --alice and --bob that are given, the last two divided by
/// `instance.gives_alice`. The files appear only once all are complete.
WrittenEdges write_graph_files(const Options& options, const VertexNames& names,
                               const Instance& instance);

inline Flag churn_flag() {
  return {"churn", "X",
          "Write updates, in which X further edges come and go for each that stays; Alice gets "
          "the first half and Bob the rest"};
}

/// As write_graph_files, under --churn. It counts updates, not edges.
WrittenEdges write_update_files(const Options& options, const VertexNames& names,
                                const Graph& graph, std::uint64_t seed);
void report_updates(Report& report, const Options& options, const Graph& graph,
                    WrittenEdges updates);

/// Throws InputError if only one of --alice and --bob is given, or a file is named twice. Clears
/// standard output if a file goes there.
void check_graph_files(const Options& options, Console& console);

}  // namespace menger
