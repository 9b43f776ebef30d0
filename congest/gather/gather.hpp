// `gather`, the baseline for every problem: the root learns the edges, and solves the problem
// alone. It takes O(D + m) rounds, and fewer with many links at the root
// (docs/algorithms/congest-cuts.md).
#pragma once

#include "congest/parts/reporting.hpp"

namespace menger::congest {

/// A node's links towards the root and away from it. Together they have no cycle.
struct Routes {
  std::vector<Port> up;
  std::vector<Port> down;
};

struct GatherPlan {
  /// The far ends of the edges that this node sends, increasing.
  std::vector<Vertex> edges;
  Routes routes;
};

/// The field of an estimate, which is cut down to what `width` bits can hold.
inline void capped_field(Wire& wire, Round& rounds, unsigned width) {
  width = std::min(width, 63U);
  Round capped = std::min(rounds, (Round{1} << width) - 1);
  wire.fixed(capped, width);
  if (wire.is_reading()) rounds = capped;
}

/// Every edge, over every shortest path. It takes no round to make.
GatherPlan plain_plan(const Node& node, const Tree& tree);

/// Whether all know, from n and the greatest degree, that planning would take more than it saves.
bool is_light(const Node& node, const Tree& tree);

/// Returns, at the root alone, what `gather` would take by that plan. About height rounds.
Task<Round> estimate_gather(Node& node, const Tree& tree, const GatherPlan& plan);

/// Measures a plan with plain routes in about 2 height rounds. Where that saves rounds, goes on to
/// thin the graph to a certificate and to even out the root's links. Begins and ends in step.
Task<GatherPlan> plan_gather(Node& node, const Tree& tree, GatherPlan plan);
/// The same for every edge, unless the graph `is_light`.
Task<GatherPlan> plan_gather(Node& node, const Tree& tree);

/// Returns the planned edges at the root, and none elsewhere. Begins as `gather` does.
Task<std::vector<Edge>> gather_edges(Node& node, const Tree& tree, const GatherPlan& plan);

/// After gathering: all put the root's cut in their output, unless it is empty. Ends in step.
Task<> announce_cut(Node& node, const Tree& tree, std::vector<Vertex> cut);

/// Answers the node's question, and sets its output. Begins in step, with no mail under way.
Task<> gather(Node& node, const Tree& tree, const GatherPlan& plan);

}  // namespace menger::congest
