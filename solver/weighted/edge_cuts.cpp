// Minimum cuts of edges, directed or not and with any weights. Between two ends this is one flow.
// For a sink it is a flow from each other vertex to the growing set of sinks, and most of those
// flows are local or not needed. A cut of the whole graph has any chosen root on one side, so it is
// a cut for that sink in the graph or in its reverse.
#include "solver/weighted/edge_network.hpp"
#include "solver/weighted/push_relabel.hpp"

namespace menger::weighted {
namespace {

std::vector<Weight> weighted_degrees(const WeightedGraph& graph, Heading heading) {
  std::vector<Weight> degrees(graph.vertex_count(), 0);
  for_each_arc(graph, heading, [&](Vertex tail, Vertex, std::size_t place) {
    degrees[tail] += graph.edge_weight(place);
  });
  return degrees;
}

void offer_single_vertices(std::span<const Weight> degrees, Heading heading,
                           std::optional<Vertex> sink, BestCut& best) {
  for (Vertex v = 0; v < degrees.size(); ++v) {
    if (v != sink && degrees[v] < best.below()) best.replace(degrees[v], {{v}, heading});
  }
}

void search_edges_towards(const WeightedGraph& graph, Vertex root, Heading heading, BestCut& best,
                          ProgressCallback& on_progress) {
  if (best.is_final()) return;
  EdgeNetwork network(graph, heading);
  BlockingFlow flow(network, on_progress);
  GrowingSinks sinks(network, on_progress);
  sinks.start_at(root);
  for (Vertex source = 0; (source = sinks.next_source(best.below())) != kNoVertex;) {
    on_progress.set_done(sinks.members().size());
    if (const Weight sent = flow.augment(source, best.below()); sent < best.below()) {
      best.replace(sent, {{flow.reached().begin(), flow.reached().end()}, heading});
      if (best.is_final()) return;
    }
    sinks.add(source);
  }
  Side stranded{{}, heading};
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!network.is_sink(v)) stranded.members.push_back(v);
  }
  if (!stranded.members.empty()) best.replace(0, std::move(stranded));
}

Weight capacity_leaving(const WeightedGraph& graph, std::span<const Vertex> members,
                        Heading heading) {
  const VertexSet side = VertexSet::of(graph.vertex_count(), members, unmetered());
  Weight capacity = 0;
  for_each_arc(graph, heading, [&](Vertex tail, Vertex head, std::size_t place) {
    if (side.contains(tail) && !side.contains(head)) capacity += graph.edge_weight(place);
  });
  return capacity;
}

void search_edges_between(const WeightedGraph& graph, const WeightedQuery& query, BestCut& best,
                          ProgressCallback& on_progress) {
  const Heading heading = offer_an_end(query, capacity_leaving(graph, query.from, Heading::forward),
                                       capacity_leaving(graph, query.to, Heading::backward), best);
  if (best.is_final()) return;
  const bool is_forward = heading == Heading::forward;
  EdgeNetwork network(graph, heading);
  for (const Vertex v : is_forward ? query.to : query.from) network.add_sink(v);
  const auto arcs_into = [&](Node v, auto visit) {
    for (const EdgeNetwork::Arc& arc : network.row(v)) {
      if (network.reverse_of(arc).residual > 0) visit(arc.head);
    }
  };
  PushRelabel flow(network, arcs_into, on_progress);
  const VertexSet sources =
      VertexSet::of(graph.vertex_count(), is_forward ? query.from : query.to, unmetered());
  for (const Vertex source : sources.members()) {
    flow.add_source(source);
    for (const EdgeNetwork::Arc& arc : network.row(source)) flow.add_excess(arc.head, arc.residual);
  }
  if (const Weight sent = flow.run(best.below()); sent < best.below()) {
    best.replace(sent, {{flow.sink_side().begin(), flow.sink_side().end()}, opposite_of(heading)});
  }
}

/// Takes a flow of unit capacities apart into paths, and drops its cycles.
class PathPeeler {
 public:
  explicit PathPeeler(EdgeNetwork& network)
      : network_(network), cursors_(network.node_count(), 0), on_path_(network.node_count()) {}

  /// Empty if no more flow leaves the source.
  std::vector<Vertex> path_from(Vertex source) {
    std::vector<Vertex> path{source};
    while (!network_.is_sink(path.back())) {
      const Vertex v = take_arc(path.back());
      if (v == kNoVertex) return {};
      on_path_[path.back()] = true;
      if (!on_path_[v]) path.push_back(v);
      for (; path.back() != v; path.pop_back()) on_path_[path.back()] = false;
    }
    for (const Vertex v : path) on_path_[v] = false;
    return path;
  }

 private:
  Vertex take_arc(Vertex u) {
    const std::span<const EdgeNetwork::Arc> row = network_.row(u);
    while (cursors_[u] < row.size()) {
      const EdgeNetwork::Arc& arc = row[cursors_[u]++];
      if (network_.carries_flow(arc)) return arc.head;
    }
    return kNoVertex;
  }

  EdgeNetwork& network_;
  std::vector<Cursor> cursors_;
  std::vector<bool> on_path_;
};

}  // namespace

void search_edge_cuts(const WeightedGraph& graph, const WeightedQuery& query, BestCut& best,
                      ProgressCallback& on_progress) {
  if (query.between_sets()) return search_edges_between(graph, query, best, on_progress);
  if (graph.vertex_count() == 1) return;
  const std::vector<Weight> degrees = weighted_degrees(graph, Heading::forward);
  offer_single_vertices(degrees, Heading::forward, query.sink, best);
  const bool needs_reverse = graph.is_directed() && !query.sink;
  if (needs_reverse) {
    offer_single_vertices(weighted_degrees(graph, Heading::backward), Heading::backward, {}, best);
  }
  const Vertex root =
      query.sink.value_or(static_cast<Vertex>(std::ranges::max_element(degrees) - degrees.begin()));
  search_edges_towards(graph, root, Heading::forward, best, on_progress);
  if (needs_reverse) search_edges_towards(graph, root, Heading::backward, best, on_progress);
}

Paths edge_disjoint_paths(const WeightedGraph& graph, const WeightedQuery& query, Weight most,
                          ProgressCallback& on_progress) {
  EdgeNetwork network(graph, Heading::forward);
  for (const Vertex v : query.to) network.add_sink(v);
  most = std::min({most, capacity_leaving(graph, query.from, Heading::forward),
                   capacity_leaving(graph, query.to, Heading::backward)});
  BlockingFlow(network, on_progress).augment(query.from, most);
  PathPeeler peeler(network);
  Paths paths;
  for (const Vertex source : query.from) {
    for (std::vector<Vertex> path; !(path = peeler.path_from(source)).empty();) {
      on_progress.tick(path.size());
      paths.push_back(path);
    }
  }
  return paths;
}

}  // namespace menger::weighted
