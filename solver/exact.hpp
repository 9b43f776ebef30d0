// The exact solver's parts. Each looks for a cut of fewer than `below` vertices.
#pragma once

#include <optional>

#include "core/cut.hpp"
#include "core/progress_callback.hpp"
#include "menger/solve.hpp"

namespace menger {

/// A smallest cut for the query among those under `below`; with `at_least`, any of them.
std::optional<Cut> smallest_cut_below(const Graph& graph, const Query& query, Vertex below,
                                      const SolveOptions& options = {});

/// disjoint_paths, with the options' progress callback.
std::vector<std::vector<Vertex>> disjoint_paths(const Graph& graph, const Query& query,
                                                const SolveOptions& options);

/// A cut of no vertex or else of one, in linear time. The root is not in it.
std::optional<Cut> cut_below_two(const Graph& graph, Vertex root, bool root_may_be_cut,
                                 ProgressCallback& on_progress);

/// What Even's algorithm is asked. No vertex that could be on a side has a degree under `below`.
struct EvenSearch {
  const Graph& graph;
  std::optional<Vertex> sink;
  Vertex below;
  /// A cut of this size or less ends the search.
  Vertex good_enough;
  const SolveOptions& options;
};

std::optional<Cut> search_sparse(const EvenSearch& search);
std::optional<Cut> search_dense(const EvenSearch& search);
/// The same on one thread, for a graph that is held only as bit rows. Requires below > 0.
std::optional<Cut> search_bit_rows(BitMatrix rows, std::span<const Vertex> degrees,
                                   const Query& query, Vertex below);

}  // namespace menger
