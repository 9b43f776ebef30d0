// Even's algorithm with one incremental flow, for graphs whose paths have to be long.
#pragma once

#include "solver/exact.hpp"

namespace menger {

/// Whether the graph is like a band or a mesh, judged around two vertices.
bool is_long_and_thin(const Graph& graph, ProgressCallback& on_progress);

/// Whether the incremental flow is the faster search: the graph is long and thin, and many
/// paths are needed. Never under a meter, where speed is worth no memory.
bool suits_incremental_flow(const EvenSearch& search);

/// Runs on one thread. Its cut has the size of the other searches', but need not be theirs.
std::optional<Cut> search_incrementally(const EvenSearch& search);

}  // namespace menger
