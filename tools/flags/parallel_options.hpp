// The flags of the parallel model, for its command and for sweeps.
#pragma once

#include "parallel/task.hpp"
#include "tools/cli/command.hpp"

namespace menger {

/// Those that change what a method does.
std::vector<Flag> parallel_method_flags();

/// `auto`, or `reduction` if one of its own flags is given, as before there was an `auto`.
std::string_view default_parallel_method(const Options& options);

/// From those, --seed and --error.
parallel::Settings parallel_settings_from(const Options& options);

}  // namespace menger
