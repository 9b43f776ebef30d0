#include "congest/local_flows/hubs/virtual_graph.hpp"

namespace menger::congest {
namespace {

/// A report is its flow, its kind, and then what the comment says.
enum ReportKind : std::uint64_t {
  /// Two hubs, of which the first reaches the second.
  edge_report,
  /// A hub, and a member of T that it reaches.
  terminal_report,
  /// A hub, a path, the position of its centre there, and To and From of type 4.
  centre_report
};

/// The order ⪯'_p of type 2.
std::pair<std::uint64_t, int> rank_on(const Cluster& cluster, std::size_t path) {
  const int as_representative = cluster.is_upper ? 2 : 1;
  return {cluster.centres[path], cluster.path == path ? as_representative : 0};
}

/// Types 2 and 3: for each path, the last hub that this one reaches, and the first that reaches it.
void report_upward_edges(const Node& node, std::size_t f, Vertex paths,
                         const std::vector<ActiveHub>& hubs, const Waves& waves, Records& reports) {
  for (std::size_t path = 0; path < paths; ++path) {
    const ActiveHub* last = nullptr;
    const ActiveHub* first = nullptr;
    for (const ActiveHub& hub : hubs) {
      if (hub.cluster.centres[path] == Cluster::kNoCentre) continue;
      const auto rank = rank_on(hub.cluster, path);
      const bool is_reached = waves.at({f, hub.id, true}, out_side) != nullptr;
      const bool reaches = waves.at({f, hub.id, false}, out_side) != nullptr;
      if (is_reached && (last == nullptr || rank > rank_on(last->cluster, path))) last = &hub;
      if (reaches && (first == nullptr || rank < rank_on(first->cluster, path))) first = &hub;
    }
    if (last != nullptr) reports.push_back({f, edge_report, node.id(), last->id});
    if (first != nullptr) reports.push_back({f, edge_report, first->id, node.id()});
  }
}

/// Type 4, from a centre: 2 if the hub's wave got to the side that is harder to reach, else 1 or 0.
void report_as_centre(std::size_t f, const Cluster& own, const std::vector<ActiveHub>& hubs,
                      const Waves& waves, Records& reports) {
  const auto level = [&](Waves::Name wave, Face harder) -> std::uint64_t {
    if (waves.at(wave, harder) != nullptr) return 2;
    return waves.at(wave, opposite(harder)) != nullptr ? 1 : 0;
  };
  for (const ActiveHub& hub : hubs) {
    if (!has_centres_of(hub.cluster, own)) continue;
    const std::uint64_t to = level({f, hub.id, false}, out_side);
    const std::uint64_t from = level({f, hub.id, true}, in_side);
    for (std::size_t path = 0; path < own.centres.size(); ++path) {
      if (own.centres[path] == Cluster::kNoCentre) continue;
      reports.push_back({f, centre_report, hub.id, path, own.centres[path], to, from});
    }
  }
}

struct VirtualGraph {
  VirtualGraph(std::size_t flow, const std::vector<ActiveHub>& hubs, const Records& reports,
               Vertex depth) {
    // Type 1.
    for (const ActiveHub& a : hubs) {
      for (const ActiveHub& b : hubs) {
        if (a.cluster.id == b.cluster.id) edges[a.id].push_back(b.id);
      }
    }
    std::vector<const Numbers*> centres;
    for (const Numbers& report : reports) {
      if (report[0] != flow) continue;
      const auto hub = static_cast<Vertex>(report[2]);
      if (report[1] == edge_report) edges[hub].push_back(static_cast<Vertex>(report[3]));
      if (report[1] == terminal_report) terminals[hub] = static_cast<Vertex>(report[3]);
      if (report[1] == centre_report) centres.push_back(&report);
    }
    for (const Numbers* upper : centres) {
      for (const Numbers* lower : centres) add_downward_edge(*upper, *lower, depth);
    }
  }

  /// Type 4: from one hub to its centre, back along the path, and on to another hub.
  void add_downward_edge(const Numbers& upper, const Numbers& lower, Vertex depth) {
    const std::uint64_t to = upper[5];
    const std::uint64_t from = lower[6];
    if (upper[3] != lower[3] || to == 0 || from == 0 || upper[4] < lower[4]) return;
    const std::uint64_t apart = upper[4] - lower[4];
    if (apart == 0 ? to + from > 2 : apart <= depth) {
      edges[static_cast<Vertex>(upper[2])].push_back(static_cast<Vertex>(lower[2]));
    }
  }

  std::map<Vertex, std::vector<Vertex>> edges;
  std::map<Vertex, Vertex> terminals;
};

}  // namespace

Records virtual_edge_reports(const HubTurn& turn, const HubFlows& flows, const ActiveHubs& hubs,
                             const Waves& waves) {
  Records reports;
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const HubFlow& flow = flows[f];
    if (flow.cluster.is_path_vertex && !flow.is_end)
      report_as_centre(f, flow.cluster, hubs[f], waves, reports);
    if (!flow.is_active) continue;
    report_upward_edges(turn.node, f, flow.paths, hubs[f], waves, reports);
    // Type 5.
    if (const Waves::Reach* reach = waves.at(terminal_wave(turn.node, f), out_side)) {
      reports.push_back({f, terminal_report, turn.node.id(), reach->origin});
    }
  }
  return reports;
}

Route find_route(const HubTurn& turn, std::size_t flow, Vertex source,
                 const std::vector<ActiveHub>& hubs, const Records& reports) {
  VirtualGraph graph(flow, hubs, reports, turn.depth());
  std::vector<Vertex> reached{source};
  std::map<Vertex, Vertex> parents{{source, kNobody}};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const Vertex next : graph.edges[reached[i]]) {
      if (parents.emplace(next, reached[i]).second) reached.push_back(next);
    }
  }
  const auto way_to = [&](Vertex hub) {
    std::vector<Vertex> way;
    for (; hub != kNobody; hub = parents[hub]) way.insert(way.begin(), hub);
    return way;
  };

  // Case 1: a random one of the nearest hubs, other than the source.
  if (reached.size() > turn.enough_hubs()) {
    return {Route::Kind::to_drawn_hub,
            way_to(reached[1 + turn.random("case 1", source).below(turn.enough_hubs())])};
  }
  // Cases 2 and 3.
  for (const Vertex hub : reached) {
    if (!graph.terminals.contains(hub)) continue;
    Route route{Route::Kind::to_terminal, way_to(hub)};
    route.hubs.push_back(graph.terminals[hub]);
    return route;
  }
  return {Route::Kind::closed, reached};
}

}  // namespace menger::congest
