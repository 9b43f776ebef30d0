// Cut pairs on one machine, for gather's root and for checking answers.
#pragma once

#include <vector>

#include "menger/graph.hpp"

namespace menger {

/// Counts the pairs of vertices of one block whose removal disconnects that block, in O(m log n)
/// time, however many there are. Appends them to `list`, unless that is null, each with u < v.
std::uint64_t count_cut_pairs(const Graph& graph, std::vector<Edge>* list = nullptr);

/// The list, sorted.
std::vector<Edge> list_cut_pairs(const Graph& graph);

}  // namespace menger
