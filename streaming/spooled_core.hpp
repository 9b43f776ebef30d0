#pragma once

#include "streaming/replay.hpp"

namespace menger {

/// Cuts the stream down to the largest component of its k-core, in the same order. This is
/// preparation, outside the meter, and it holds the edges in memory while it lasts.
void keep_core(SpooledGraph& graph, Vertex k);

}  // namespace menger
