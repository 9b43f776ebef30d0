#pragma once

#include "congest/local_flows/hubs/hubs.hpp"

namespace menger::congest {

/// A walk through the residual graph, which all nodes know by the hubs that it passes.
struct Walk {
  /// From the source on; empty if the flow has no walk. kNobody stands for any end.
  std::vector<Vertex> stops;
  /// Whether the last stop is to become an end.
  bool draws_end = false;
  /// For each leg, the hops within which it lies.
  std::vector<Vertex> depths = {};
};

/// Sections 5.6 and 5.7: finds each leg, makes the walk a simple path, and augments along it.
Task<> augment_along(const HubTurn& turn, HubFlows& flows, const std::vector<Walk>& walks);

}  // namespace menger::congest
