// The exact solver.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "menger/query.hpp"

namespace menger {

struct SolveOptions {
  /// The answer does not depend on it. A graph in metered memory always gets one.
  unsigned threads = 1;
  /// Called often, on the caller's thread, with the vertices settled and their total. It should be
  /// quick. If it throws, all threads stop and the exception reaches the caller.
  std::function<void(std::uint64_t, std::uint64_t)> progress;
  /// By default every release gives the same cut, so that a protocol which announces it replays.
  /// With this another of the same size may come back, which is faster on long thin graphs.
  bool any_minimum_cut = false;
};

/// The exact answer, with the smaller side, by Even's algorithm (docs/algorithms/solver.md). Memory
/// is linear in the graph. Throws InputError if the query does not fit the graph.
Answer solve(const Graph& graph, const Query& query = {}, const SolveOptions& options = {});

/// A largest family of paths from `query.from` to `query.to` that share no inner vertex. By
/// Menger's theorem there are as many as a smallest separator has vertices. None for adjacent ends.
std::vector<std::vector<Vertex>> disjoint_paths(const Graph& graph, const Query& query);

}  // namespace menger
