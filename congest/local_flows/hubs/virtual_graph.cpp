#include "congest/local_flows/hubs/virtual_graph.hpp"

#include "congest/local_flows/hubs/cluster_talk.hpp"

namespace menger::congest {
namespace {

using ReportKind = HubReport::Kind;

/// The order ⪯'_p of type 2.
std::pair<std::uint64_t, int> rank_on(const Cluster& cluster, std::size_t path) {
  const int as_representative = cluster.is_upper ? 2 : 1;
  return {cluster.centres[path], cluster.path == path ? as_representative : 0};
}

/// Types 2 and 3: for each path, the last hub that this one reaches, and the first that reaches it.
void report_upward_edges(const Node& node, std::size_t f, Vertex paths,
                         const std::vector<ActiveHub>& hubs, const Waves& waves,
                         HubReports& reports) {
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
    if (last != nullptr) reports.push_back({f, ReportKind::edge, node.id(), last->id});
    if (first != nullptr) reports.push_back({f, ReportKind::edge, first->id, node.id()});
  }
}

/// Type 4, from a centre.
void report_as_centre(std::size_t f, const Cluster& own, const std::vector<ActiveHub>& hubs,
                      const Waves& waves, HubReports& reports) {
  const auto contact = [&](Waves::Name wave, Face harder) {
    if (waves.at(wave, harder) != nullptr) return HubReport::harder_side;
    return waves.at(wave, opposite(harder)) != nullptr ? HubReport::easier_side
                                                       : HubReport::no_side;
  };
  for (const ActiveHub& hub : hubs) {
    if (!has_centres_of(hub.cluster, own)) continue;
    const HubReport::Contact to = contact({f, hub.id, false}, out_side);
    const HubReport::Contact from = contact({f, hub.id, true}, in_side);
    for (std::size_t path = 0; path < own.centres.size(); ++path) {
      if (own.centres[path] == Cluster::kNoCentre) continue;
      reports.push_back({f, ReportKind::centre, hub.id, 0, path, own.centres[path], to, from});
    }
  }
}

struct VirtualGraph {
  VirtualGraph(std::size_t flow, const std::vector<ActiveHub>& hubs, const HubReports& reports,
               Vertex depth) {
    // Type 1.
    for (const ActiveHub& a : hubs) {
      for (const ActiveHub& b : hubs) {
        if (a.cluster.id == b.cluster.id) edges[a.id].push_back(b.id);
      }
    }
    HubReports centres;
    for (const HubReport& report : reports) {
      if (report.flow != flow) continue;
      if (report.kind == ReportKind::edge) edges[report.hub].push_back(report.target);
      if (report.kind == ReportKind::terminal) terminals[report.hub] = report.target;
      if (report.kind == ReportKind::centre) centres.push_back(report);
    }
    for (const HubReport& upper : centres) {
      for (const HubReport& lower : centres) {
        if (leads_down(upper, lower, depth)) edges[upper.hub].push_back(lower.hub);
      }
    }
  }

  /// Type 4: from one hub to its centre, back along the path, and on to another hub. Through a
  /// single centre, one of the two waves must have reached its harder side.
  static bool leads_down(const HubReport& upper, const HubReport& lower, Vertex depth) {
    if (upper.path != lower.path || upper.position < lower.position) return false;
    if (upper.to == HubReport::no_side || lower.from == HubReport::no_side) return false;
    if (upper.position > lower.position) return upper.position - lower.position <= depth;
    return upper.to == HubReport::harder_side || lower.from == HubReport::harder_side;
  }

  std::map<Vertex, std::vector<Vertex>> edges;
  std::map<Vertex, Vertex> terminals;
};

}  // namespace

HubReports virtual_edge_reports(const HubTurn& turn, const HubFlows& flows, const ActiveHubs& hubs,
                                const Waves& waves) {
  HubReports reports;
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const HubFlow& flow = flows[f];
    if (flow.cluster.is_path_vertex && !flow.is_end)
      report_as_centre(f, flow.cluster, hubs[f], waves, reports);
    if (!flow.is_active) continue;
    report_upward_edges(turn.node, f, flow.paths, hubs[f], waves, reports);
    // Type 5.
    if (const Waves::Reach* reach = waves.at(terminal_wave(turn.node, f), out_side)) {
      reports.push_back({f, ReportKind::terminal, turn.node.id(), reach->origin});
    }
  }
  return reports;
}

Route find_route(const HubTurn& turn, std::size_t flow, Vertex source,
                 const std::vector<ActiveHub>& hubs, const HubReports& reports) {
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
