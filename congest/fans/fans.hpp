#pragma once

#include "congest/fans/degree_survey.hpp"

namespace menger::congest {

/// Looks for a cut below k, and puts it in the node's output if there is one. False if the deadline
/// came first. Begins and ends in step.
Task<bool> search_by_fans(Node& node, const Tree& tree, Nearness near, Vertex k,
                          Round deadline = kNever);

/// The frame of the algorithms that sample: the tree, the degrees, and then `search` for a cut
/// below k. Between sets there is only one flow to find and nothing to sample, so fans answer that,
/// as they do all questions if `search` is empty.
using CutSearch = std::function<Task<>(const Tree&, Nearness, Vertex k)>;
Task<> run_cut_search(Node& node, CutSearch search);

}  // namespace menger::congest
