#pragma once

#include "streaming/replay.hpp"

namespace menger {

/// Cuts the stream down to the largest component of its k-core, in the same order. This is
/// preparation, outside the meter, in passes over the spool and a few words a vertex. With
/// deletions it is the core of the final graph.
void keep_core(SpooledGraph& graph, Vertex k);

}  // namespace menger
