// A run over a stream as flags, for sweeps and checks.
#pragma once

#include "streaming/simulate.hpp"
#include "tools/cli/command.hpp"

namespace menger {

/// From --max-space and --max-passes.
StreamLimits stream_limits_from(const Options& options);

/// All but the query. The options must name the algorithm, and have been held against its table.
Simulation stream_simulation_from(const Options& options, const Extensions& extensions);

}  // namespace menger
