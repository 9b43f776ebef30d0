// Minimum cuts of vertices, directed or not and with any weights, by Even's algorithm (1975).
//
// A cut has a source side L and a sink side R, with no arc from L to R. Put the vertices in order.
// In the graph or its reverse, the first vertex outside the cut is in R. Then the cut parts the
// first vertex of L from all earlier ones, so a flow from each vertex to those before it finds the
// cut. While the earlier vertices weigh less than the best cut so far, they could all be removed,
// so each of them in turn is kept as a sink. These are the *opening* vertices. With k of them that
// makes O(k² + n) flows, and in a random order most are local.
#include <numeric>

#include "core/random.hpp"
#include "solver/weighted/push_relabel.hpp"
#include "solver/weighted/vertex_network.hpp"

namespace menger::weighted {
namespace {

Weight weight_of(const WeightedGraph& graph, std::span<const Vertex> vertices) {
  Weight total = 0;
  for (const Vertex v : vertices) total = capped_sum(total, capacity_of(graph, v));
  return total;
}

Side side_reached(std::span<const Node> nodes, Heading heading) {
  Side side{{}, heading};
  for (const Node node : nodes) {
    if (VertexNetwork::is_exit(node)) side.members.push_back(node / 2);
  }
  return side;
}

/// The flows of one heading.
class EvenFlows {
 public:
  EvenFlows(const WeightedGraph& graph, const ArcRows& ahead, const ArcRows& behind, BestCut& best,
            ProgressCallback& on_progress)
      : graph_(graph),
        heading_(ahead.heading()),
        behind_(behind),
        best_(best),
        on_progress_(on_progress),
        network_(graph, ahead),
        flow_(network_, on_progress) {}

  void meet_all_cuts(std::span<const Vertex> order) {
    std::size_t opening = 0;
    for (Weight weight = 0; opening < order.size() && weight < best_.below(); ++opening) {
      weight += capacity_of(graph_, order[opening]);
    }
    for (std::size_t i = 0; i + 1 < opening && !best_.is_final(); ++i) {
      set_ends(order.first(i));
      meet_cuts_towards(order[i], order.subspan(i + 1, opening - i - 1));
    }
    set_ends(order.first(opening));
    for (std::size_t i = opening; i < order.size() && !best_.is_final(); ++i) {
      on_progress_.set_done(i);
      settle(order[i]);
    }
  }

  void meet_cuts_towards(Vertex sink, std::span<const Vertex> sources) {
    for (const Vertex v : behind_[sink]) network_.add_end(v);
    for (const Vertex source : sources) {
      if (source != sink) settle(source);
    }
  }

 private:
  void set_ends(std::span<const Vertex> ends) {
    on_progress_.tick();
    network_.clear_ends();
    for (const Vertex v : ends) network_.add_end(v);
  }

  void settle(Vertex source) {
    if (network_.is_end(source) || best_.is_final()) return;
    const Weight sent = flow_.augment(VertexNetwork::exit_of(source), best_.below());
    if (sent < best_.below()) best_.replace(sent, side_reached(flow_.reached(), heading_));
    network_.clear_flow();
    network_.add_end(source);
  }

  const WeightedGraph& graph_;
  Heading heading_;
  const ArcRows& behind_;
  BestCut& best_;
  ProgressCallback& on_progress_;
  VertexNetwork network_;
  BlockingFlow<VertexNetwork> flow_;
};

void offer_neighbourhood(const WeightedGraph& graph, const ArcRows& rows, Vertex v, BestCut& best) {
  if (rows[v].size() + 1 == graph.vertex_count()) return;
  const Weight weight = weight_of(graph, rows[v]);
  if (weight < best.below()) best.replace(weight, {{v}, rows.heading()});
}

std::vector<Vertex> shuffled_vertices(Vertex n) {
  std::vector<Vertex> order(n);
  std::iota(order.begin(), order.end(), 0);
  Random(0, "order of the sources").shuffle(order);
  return order;
}

/// Heavy vertices make the opening short, and those of high degree are mostly adjacent and need no
/// flow between them. The rest stay in a random order.
std::vector<Vertex> opening_first(const WeightedGraph& graph, const ArcRows& rows, Weight below) {
  std::vector<Vertex> rest = shuffled_vertices(graph.vertex_count());
  const auto is_worse = [&](Vertex u, Vertex v) {
    return std::tuple(capacity_of(graph, u), rows[u].size(), v) <
           std::tuple(capacity_of(graph, v), rows[v].size(), u);
  };
  std::vector<Vertex> heap = rest;
  std::ranges::make_heap(heap, is_worse);
  std::vector<Vertex> order;
  for (Weight weight = 0; !heap.empty() && weight < below; heap.pop_back()) {
    std::ranges::pop_heap(heap, is_worse);
    order.push_back(heap.back());
    weight += capacity_of(graph, heap.back());
  }
  const VertexSet opening = VertexSet::of(graph.vertex_count(), order, unmetered());
  std::ranges::copy_if(rest, std::back_inserter(order),
                       [&](Vertex v) { return !opening.contains(v); });
  return order;
}

void search_with_rows(const WeightedGraph& graph, const ArcRows& out, const ArcRows& in,
                      std::optional<Vertex> sink, BestCut& best, ProgressCallback& on_progress) {
  const Vertex n = graph.vertex_count();
  if (sink) {
    const VertexSet adjacent = VertexSet::of(n, in[*sink], unmetered());
    for (Vertex v = 0; v < n; ++v) {
      if (v != *sink && !adjacent.contains(v)) offer_neighbourhood(graph, out, v, best);
    }
    EvenFlows(graph, out, in, best, on_progress).meet_cuts_towards(*sink, shuffled_vertices(n));
    return;
  }
  for (Vertex v = 0; v < n; ++v) {
    offer_neighbourhood(graph, out, v, best);
    if (graph.is_directed()) offer_neighbourhood(graph, in, v, best);
  }
  const std::vector<Vertex> order = opening_first(graph, out, best.below());
  EvenFlows(graph, out, in, best, on_progress).meet_all_cuts(order);
  if (graph.is_directed()) EvenFlows(graph, in, out, best, on_progress).meet_all_cuts(order);
}

/// The vertices next to the two ends of a query.
struct Surroundings {
  Surroundings(const WeightedGraph& graph, const WeightedQuery& query)
      : next_to_sink(graph.vertex_count(), kNoVertex) {
    const Vertex n = graph.vertex_count();
    const VertexSet from = VertexSet::of(n, query.from, unmetered());
    const VertexSet to = VertexSet::of(n, query.to, unmetered());
    VertexSet is_listed = from;
    for_each_arc(graph, Heading::forward, [&](Vertex tail, Vertex head, std::size_t) {
      if (from.contains(tail) && !is_listed.contains(head)) {
        is_listed.insert(head);
        after_from.push_back(head);
      }
      if (!to.contains(head) || to.contains(tail) || next_to_sink[tail] != kNoVertex) return;
      next_to_sink[tail] = head;
      before_to.push_back(tail);
      are_adjacent |= from.contains(tail);
    });
  }

  std::vector<Vertex> after_from;
  std::vector<Vertex> before_to;
  /// For each vertex of `before_to`, one of `to` that it has an arc to.
  std::vector<Vertex> next_to_sink;
  bool are_adjacent = false;
};

std::vector<Node> exits_of(std::span<const Vertex> vertices) {
  std::vector<Node> exits(vertices.size());
  std::ranges::transform(vertices, exits.begin(), VertexNetwork::exit_of);
  return exits;
}

/// The flow starts in the sources' neighbours, each with its weight, and ends in the sinks'.
void search_vertices_between(const WeightedGraph& graph, const WeightedQuery& query, BestCut& best,
                             ProgressCallback& on_progress) {
  const Surroundings around(graph, query);
  if (around.are_adjacent) return;
  const Heading heading = offer_an_end(query, weight_of(graph, around.after_from),
                                       weight_of(graph, around.before_to), best);
  if (best.is_final()) return;
  const bool is_forward = heading == Heading::forward;
  const std::vector<Vertex>& starts = is_forward ? around.after_from : around.before_to;
  const ArcRows ahead(graph, heading);
  std::optional<ArcRows> reversed;
  const ArcRows& behind =
      graph.is_directed() ? reversed.emplace(graph, opposite_of(heading)) : ahead;
  VertexNetwork network(graph, ahead);
  for (const Vertex v : is_forward ? around.before_to : around.after_from) network.add_end(v);
  const auto arcs_into = [&](Node node, auto visit) {
    network.for_each_arc_into(node, behind, visit);
  };
  PushRelabel flow(network, arcs_into, on_progress);
  for (const Node exit : exits_of(is_forward ? query.from : query.to)) flow.add_source(exit);
  for (const Vertex v : starts) flow.add_excess(VertexNetwork::entry_of(v), capacity_of(graph, v));
  const Weight sent = flow.run(best.below());
  if (sent >= best.below()) return;

  // A start whose entry is on the sink side has sent all its weight, so it is in the cut.
  const VertexSet is_start = VertexSet::of(graph.vertex_count(), starts, unmetered());
  Side side{is_forward ? query.to : query.from, opposite_of(heading)};
  for (const Node node : flow.sink_side()) {
    if (!VertexNetwork::is_exit(node) && !is_start.contains(node / 2))
      side.members.push_back(node / 2);
  }
  best.replace(sent, std::move(side));
}

}  // namespace

void search_vertex_cuts(const WeightedGraph& graph, const WeightedQuery& query, BestCut& best,
                        ProgressCallback& on_progress) {
  if (query.between_sets()) return search_vertices_between(graph, query, best, on_progress);
  const ArcRows out(graph, Heading::forward);
  if (!graph.is_directed()) return search_with_rows(graph, out, out, query.sink, best, on_progress);
  search_with_rows(graph, out, ArcRows(graph, Heading::backward), query.sink, best, on_progress);
}

Paths vertex_disjoint_paths(const WeightedGraph& graph, const WeightedQuery& query, Weight most,
                            ProgressCallback& on_progress) {
  const Surroundings around(graph, query);
  if (around.are_adjacent) return {};
  const ArcRows rows(graph, Heading::forward);
  VertexNetwork network(graph, rows);
  for (const Vertex v : around.before_to) network.add_end(v);
  most = std::min<Weight>({most, around.after_from.size(), around.before_to.size()});
  BlockingFlow(network, on_progress).augment(exits_of(query.from), most);

  Paths paths;
  for (const Vertex source :
       VertexSet::of(graph.vertex_count(), query.from, unmetered()).members()) {
    for (const Vertex first : network.flow_from(source)) {
      std::vector<Vertex> path{source, first};
      while (!network.is_end(path.back())) path.push_back(network.flow_from(path.back()).front());
      path.push_back(around.next_to_sink[path.back()]);
      on_progress.tick(path.size());
      paths.push_back(std::move(path));
    }
  }
  return paths;
}

}  // namespace menger::weighted
