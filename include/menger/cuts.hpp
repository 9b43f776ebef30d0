// Every minimum cut (docs/how-to/structure.md).
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "menger/solve.hpp"

namespace menger {

/// Calls `use` once for each minimum cut of the query, with its vertices sorted, until it returns
/// false. Returns the connectivity, as `connectivity` in query.hpp does. A disconnected graph has
/// one cut, which is empty; a complete graph and adjacent ends have none. The order does not depend
/// on the threads. Memory is linear in the graph and the cuts given so far. Throws InputError if
/// the query does not fit the graph or has `at_least`.
std::optional<Vertex> for_each_minimum_cut(const Graph& graph, const Query& query,
                                           const std::function<bool(std::span<const Vertex>)>& use,
                                           const SolveOptions& options = {});

inline constexpr std::uint64_t kDefaultCutLimit = 10'000;

struct MinimumCuts {
  std::optional<Vertex> connectivity;
  /// Each is sorted, and so is the list.
  std::vector<std::vector<Vertex>> cuts;
  /// False only if there is a further cut.
  bool complete = true;
};

/// The same as a list of at most `limit` cuts. They can be exponentially many.
MinimumCuts minimum_cuts(const Graph& graph, const Query& query = {},
                         std::uint64_t limit = kDefaultCutLimit, const SolveOptions& options = {});

}  // namespace menger
