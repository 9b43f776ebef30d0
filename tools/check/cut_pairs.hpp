#pragma once

#include "congest/simulate.hpp"

namespace menger {

struct CutPairs {
  std::uint64_t count = 0;
  /// If asked for: sorted, each with u < v.
  std::vector<Edge> list;
};

/// The graph's cut pairs, by a method that the run did not use. The root of `gather` calls the
/// solver, which therefore cannot judge it.
CutPairs expected_cut_pairs(const Graph& graph, const congest::Run& run, bool wants_list);

/// By the definition: the cut vertices of each block without each of its vertices. Takes O(n m).
CutPairs cut_pairs_by_definition(const Graph& graph, bool wants_list);

}  // namespace menger
