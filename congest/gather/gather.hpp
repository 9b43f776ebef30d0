// The baseline: the root learns the graph, and solves the problem alone (docs/congest-cuts.md).
#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

/// A node's links towards the root and away from it. Together they have no cycle.
struct Routes {
  std::vector<Port> up;
  std::vector<Port> down;
};

struct GatherPlan {
  /// About what `gather` will take. After plan_gather, all nodes have the same figure.
  Round rounds = 0;
  /// The far ends of the edges that this node sends, increasing.
  std::vector<Vertex> edges;
  Routes routes;
};

/// Every edge, over every shortest path. It takes no round, and has no price.
GatherPlan plain_plan(const Node& node, const Tree& tree);

/// Whether all know, from n and the greatest degree, that no plan could repay its making.
bool is_light(const Node& node, const Tree& tree);

/// Returns, at the root alone, what `gather` would take by that plan. About height rounds.
Task<Round> price_gather(Node& node, const Tree& tree, const GatherPlan& plan);

/// Prices the plain plan in about 2 height rounds. Where it pays, goes on to thin the graph to a
/// certificate and to even out the root's links. Begins and ends in step.
Task<GatherPlan> plan_gather(Node& node, const Tree& tree);

/// Returns the planned edges at the root, and none elsewhere. Begins as `gather` does.
Task<std::vector<Edge>> gather_edges(Node& node, const Tree& tree, const GatherPlan& plan);

/// Answers the node's question, and sets its output. Begins in step, with no mail under way.
Task<> gather(Node& node, const Tree& tree, const GatherPlan& plan);

}  // namespace menger::congest
