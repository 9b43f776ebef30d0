// Many streaming algorithms in the same passes.
#pragma once

#include <functional>

#include "menger/stream.hpp"

namespace menger {

/// Calls `run(i, its_stream)` for each i below `count`. A pass over `stream` serves one pass of
/// every call that has not returned, so the passes are those of the longest call, and the space is
/// the sum. Only one call runs at any moment. The first exception ends them all and is thrown on.
void run_in_shared_passes(EdgeStream& stream, std::size_t count,
                          const std::function<void(std::size_t, EdgeStream&)>& run);

}  // namespace menger
