// Sections 5.4 and 5.5: the partial virtual graph on the active hubs, and the route that it gives.
#pragma once

#include "congest/local_flows/hubs/waves.hpp"

namespace menger::congest {

struct ActiveHub {
  Vertex id = 0;
  Cluster cluster;

  void fields(Wire& wire) { wire(id, cluster); }
};
/// By flow.
using ActiveHubs = std::vector<std::vector<ActiveHub>>;

/// The wave that runs backwards from all of T: the ends and the hubs that are not active.
inline Waves::Name terminal_wave(const Node& node, std::size_t flow) {
  return {flow, node.vertex_count(), true};
}

/// What a node tells the root about the virtual edges at one hub.
struct HubReport {
  enum class Kind : std::uint8_t {
    /// The hub reaches the hub `target` (types 2 and 3).
    edge,
    /// The hub reaches `target`, a member of T (type 5).
    terminal,
    /// The hub's cluster has its centre at `position` on `path` (type 4).
    centre
  };
  /// How much of a centre a wave has reached.
  enum Contact : std::uint8_t { no_side, easier_side, harder_side };

  std::size_t flow = 0;
  Kind kind = Kind::edge;
  Vertex hub = 0;
  Vertex target = 0;
  std::size_t path = 0;
  std::uint64_t position = 0;
  /// To and From of type 4: by the hub's wave, and by its reversed wave.
  Contact to = no_side;
  Contact from = no_side;

  void fields(Wire& wire) {
    wire.record(flow, kind, hub);
    if (kind == Kind::centre) {
      wire(path, position, to, from);
    } else {
      wire(target);
    }
  }
};
using HubReports = std::vector<HubReport>;

/// This node's reports on the edges of types 2 to 5.
HubReports virtual_edge_reports(const HubTurn& turn, const HubFlows& flows, const ActiveHubs& hubs,
                                const Waves& waves);

struct Route {
  enum class Kind { to_drawn_hub, to_terminal, closed };
  Kind kind = Kind::closed;
  /// From the source on. For a closed route, all the hubs that the source reaches.
  std::vector<Vertex> hubs;

  void fields(Wire& wire) { wire.record(kind, hubs); }
};

/// At the root: cases 1 to 4 for one flow.
Route find_route(const HubTurn& turn, std::size_t flow, Vertex source,
                 const std::vector<ActiveHub>& hubs, const HubReports& reports);

}  // namespace menger::congest
