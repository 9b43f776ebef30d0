// The four steps of the schematic in section 5.2.
#include "congest/local_flows/hubs/virtual_graph.hpp"

namespace menger::congest {
namespace {

Task<ActiveHubs> announce_active_hubs(const HubTurn& turn, const HubFlows& flows) {
  std::vector<ForFlow<ActiveHub>> active;
  for (std::size_t f = 0; f < flows.size(); ++f) {
    if (flows[f].is_active) active.push_back({f, {turn.node.id(), flows[f].cluster}});
  }
  active = co_await tell_everyone(turn.node, turn.tree, std::move(active));
  ActiveHubs hubs(flows.size());
  for (const auto& [f, hub] : active) hubs[f].push_back(hub);
  co_return hubs;
}

/// T_h and T'_h of every active hub, and one reversed tree from all of T.
void start_trees(const HubTurn& turn, const HubFlows& flows, Waves& waves) {
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const HubFlow& flow = flows[f];
    if (flow.is_active) {
      waves.start({f, turn.node.id(), false}, out_side, turn.depth());
      waves.start({f, turn.node.id(), true}, out_side, turn.depth());
    } else if (flow.is_hub || flow.is_end) {
      waves.start(terminal_wave(turn.node, f), flow.is_end ? in_side : out_side, turn.depth());
    }
  }
}

/// Only the root needs the virtual graph. The others hear its routes.
Task<std::vector<Route>> agree_on_routes(const HubTurn& turn, const HubFlows& flows,
                                         const ActiveHubs& hubs, const Waves& waves) {
  HubReports reports = virtual_edge_reports(turn, flows, hubs, waves);
  reports = co_await relay(turn.node, turn.tree, Towards::root, std::move(reports));
  std::vector<Route> routes;
  for (std::size_t f = 0; f < flows.size() && turn.tree.is_root(); ++f) {
    routes.push_back(find_route(turn, f, flows[f].source, hubs[f], reports));
  }
  co_return co_await relay(turn.node, turn.tree, Towards::leaves, std::move(routes));
}

/// Which of a vertex's sides the source reaches.
struct ReachedSides {
  bool in = false;
  bool out = false;

  void fields(Wire& wire) { wire.record(in, out); }
};

/// Case 4: the trees of the hubs that the source reaches, if no arc leaves them, give a cut.
Task<std::optional<FoundCut>> cut_around(const HubTurn& turn, const HubFlow& flow, std::size_t f,
                                         const Route& route, const Waves& waves) {
  const auto is_reached = [&](Face face) {
    return std::ranges::any_of(route.hubs, [&](Vertex hub) {
      return waves.at({f, hub}, face) != nullptr;
    });
  };
  const ReachedSides own{is_reached(in_side), is_reached(out_side)};
  Post<ReachedSides> post(turn.node, turn.tree);
  post.send_to_all(own);
  bool leaks = own.in && flow.is_end;
  const auto compare = [&](Port port, ReachedSides theirs) {
    const bool is_source = turn.node.neighbours()[port] == flow.source;
    leaks = leaks || (own.out && !theirs.in && !is_source) ||
            (own.in && port == flow.predecessor && !theirs.out);
  };
  co_await post.deliver(compare);
  leaks = co_await at_any_node(turn.node, turn.tree, leaks);
  if (leaks) co_return std::nullopt;
  co_return FoundCut{flow.paths, own.in && !own.out};
}

Walk walk_of(const HubTurn& turn, const Route& route, const std::vector<ActiveHub>& hubs) {
  if (route.kind == Route::Kind::closed) return {};
  const auto cluster_of = [&](Vertex id) {
    const auto hub = std::ranges::find(hubs, id, &ActiveHub::id);
    return hub == hubs.end() ? kNobody : hub->cluster.id;
  };
  // An edge of type 4 is three trees long, and one within a cluster has no bound.
  Walk walk{route.hubs, route.kind == Route::Kind::to_drawn_hub};
  for (std::size_t leg = 0; leg + 1 < route.hubs.size(); ++leg) {
    const bool is_in_cluster = cluster_of(route.hubs[leg]) == cluster_of(route.hubs[leg + 1]);
    walk.depths.push_back(is_in_cluster ? 2 * turn.node.vertex_count() : 3 * turn.depth());
  }
  return walk;
}

/// Case 3: a walk that stops at a hub h0 which is not active goes on to a random hub before it.
Task<> draw_earlier_hubs(const HubTurn& turn, const HubFlows& flows, std::vector<Walk>& walks) {
  Node& node = turn.node;
  std::vector<ForFlow<Cluster>> late;
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const bool stops_here = !walks[f].stops.empty() && walks[f].stops.back() == node.id();
    if (stops_here && !walks[f].draws_end && !flows[f].is_end)
      late.push_back({f, flows[f].cluster});
  }
  late = co_await tell_everyone(node, turn.tree, std::move(late));
  if (late.empty()) co_return;

  // The least of a random number, followed by the hub's id.
  const unsigned bits = 2 * node.id_bits() + 8;
  const std::uint64_t id_range = std::uint64_t{1} << node.id_bits();
  Random random = turn.random("case 3", node.id());
  Numbers draws;
  for (const auto& [f, stop] : late) {
    const HubFlow& flow = flows[f];
    const bool may_be_drawn =
        flow.is_hub && flow.source != node.id() && flow.cluster.is_before(stop);
    const std::uint64_t last = (std::uint64_t{1} << bits) - 1;
    draws.push_back(may_be_drawn ? random.next() % (last / id_range) * id_range + node.id() : last);
  }
  const std::vector<Field> fields(late.size(), {bits, Fold::min});
  draws = co_await combine(node, turn.tree, std::move(draws), fields);
  for (std::size_t i = 0; i < late.size(); ++i) {
    Walk& walk = walks[late[i].flow];
    walk.draws_end = !is_at_an_end(node, late[i].value);
    const Vertex drawn = walk.draws_end ? static_cast<Vertex>(draws[i] % id_range) : kNobody;
    if (drawn == walk.stops.back()) continue;
    walk.stops.push_back(drawn);
    walk.depths.push_back(2 * node.vertex_count());
  }
}

}  // namespace

Task<std::optional<FoundCut>> augment_through_hubs(const HubTurn& turn, HubFlows& flows) {
  // Step 1: the clustering, the hubs, and which of them are active.
  turn.node.begin_phase("clustering");
  co_await number_paths(turn, flows);
  std::optional<FoundCut> cut = co_await cluster_around_paths(turn, flows);
  if (cut) co_return cut;
  turn.node.begin_phase("hubs");
  root_notes(turn.node, turn.tree)(
      "The searches from the sources were too short, so sampled hubs extend them.",
      cited("Jiang and Mukhopadhyay, section 5.2"));
  co_await choose_hubs(turn, flows);

  // Step 2: the partial virtual graph.
  const ActiveHubs hubs = co_await announce_active_hubs(turn, flows);
  Waves waves(turn, flows);
  start_trees(turn, flows, waves);
  co_await waves.run();

  // Step 3: a route in it, or a cut.
  const std::vector<Route> routes = co_await agree_on_routes(turn, flows, hubs, waves);
  std::vector<Walk> walks;
  for (std::size_t f = 0; f < flows.size(); ++f) {
    if (routes[f].kind == Route::Kind::closed)
      cut = co_await cut_around(turn, flows[f], f, routes[f], waves);
    if (cut) co_return cut;
    walks.push_back(walk_of(turn, routes[f], hubs[f]));
  }
  co_await draw_earlier_hubs(turn, flows, walks);

  // Step 4: the route as a path of the residual graph.
  co_await augment_along(turn, flows, walks);
  co_return std::nullopt;
}

}  // namespace menger::congest
