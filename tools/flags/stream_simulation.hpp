// A run over a stream as flags, for its command, sweeps and checks.
#pragma once

#include "streaming/simulate.hpp"
#include "tools/cli/command.hpp"

namespace menger {

/// From --max-space and --max-passes.
StreamLimits stream_limits_from(const Options& options);

/// All but the query. The options must have been held against the table of algorithms.
Simulation stream_simulation_from(const Options& options, const Extensions& extensions);

/// The whole graph in memory, as --check and --page need it.
Graph loaded_graph(SpooledGraph& spooled);

}  // namespace menger
