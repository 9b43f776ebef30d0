// Sections 5.4 and 5.5: the partial virtual graph on the active hubs, and the route that it gives.
#pragma once

#include "congest/local_flows/hubs/waves.hpp"

namespace menger::congest {

struct ActiveHub {
  Vertex id;
  Cluster cluster;
};
/// By flow.
using ActiveHubs = std::vector<std::vector<ActiveHub>>;

/// The wave that runs backwards from all of T: the ends and the hubs that are not active.
inline Waves::Name terminal_wave(const Node& node, std::size_t flow) {
  return {flow, node.vertex_count(), true};
}

/// What this node can tell the root about the edges of types 2 to 5.
Records virtual_edge_reports(const HubTurn& turn, const HubFlows& flows, const ActiveHubs& hubs,
                             const Waves& waves);

struct Route {
  enum class Kind { to_drawn_hub, to_terminal, closed };
  Kind kind;
  /// From the source on. For a closed route, all the hubs that the source reaches.
  std::vector<Vertex> hubs;
};

/// At the root: cases 1 to 4 for one flow.
Route find_route(const HubTurn& turn, std::size_t flow, Vertex source,
                 const std::vector<ActiveHub>& hubs, const Records& reports);

}  // namespace menger::congest
