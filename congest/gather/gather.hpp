// The baseline: the root learns the graph, and solves the problem alone.
#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

struct GatherPlan {
  /// About what `gather` will take. All nodes have the same figure.
  Round rounds = 0;
};

/// Begins and ends in step, and takes about 2 height rounds.
Task<GatherPlan> plan_gather(Node& node, const Tree& tree);

/// Answers the node's question, and sets its output. Begins in step, with no mail under way.
Task<> gather(Node& node, const Tree& tree, const GatherPlan& plan);

}  // namespace menger::congest
