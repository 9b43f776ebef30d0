// Cut pairs on one machine, for gather's root and for checking answers.
#pragma once

#include <optional>
#include <vector>

#include "menger/graph.hpp"

namespace menger {

/// Counts the pairs of vertices of one block whose removal disconnects that block, in O(m log n)
/// time, however many there are. Appends them to `list`, unless that is null, each with u < v.
std::uint64_t count_cut_pairs(const Graph& graph, std::vector<Edge>* list = nullptr);

/// One of them, without listing the rest.
std::optional<Edge> some_cut_pair(const Graph& graph);

/// The list, sorted.
std::vector<Edge> list_cut_pairs(const Graph& graph);

}  // namespace menger
