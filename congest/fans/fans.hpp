// Even's test, from all vertices at once (docs/congest-connectivity.md). It is exact.
#pragma once

#include "congest/fans/degree_survey.hpp"

namespace menger::congest {

/// Looks for a cut below k, and puts it in the node's output if there is one. False if the deadline
/// came first. Begins and ends in step.
Task<bool> search_by_fans(Node& node, const Tree& tree, Nearness near, Vertex k,
                          Round deadline = kNever);

}  // namespace menger::congest
