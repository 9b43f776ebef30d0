// Every minimum edge cut of an undirected graph. Those between a source and the sinks are the
// closed sets of a maximum flow's residual network (Picard and Queyranne, 1980). For the whole
// graph, each cut is met exactly once as the sinks grow: at the first vertex of the side without
// the root (Karzanov and Timofeev, 1986). A cut costs at most one search for each of its edges.
#include "core/cut.hpp"
#include "menger/blocks.hpp"
#include "menger/error.hpp"
#include "solver/weighted/edge_network.hpp"

namespace menger {
namespace weighted {
namespace {

/// Every part of a minimum cut's side holds a source. So a larger side has a neighbour of the
/// present one, and the sides are told apart by the first such neighbour that they have.
class ClosedSides {
 public:
  ClosedSides(EdgeNetwork& network, std::uint64_t limit, MinimumEdgeCuts& found,
              ProgressCallback& on_progress)
      : network_(network),
        limit_(limit),
        found_(found),
        on_progress_(on_progress),
        places_(network.node_count(), Place::open) {}

  /// Adds the cuts of a maximum flow, whose smallest side is given, until the limit is passed.
  void list_from(std::span<const Vertex> smallest) {
    for (const Vertex v : smallest) take(v);
    enter_side({}, 0);
    while (!frames_.empty() && found_.complete) {
      Frame& frame = frames_.back();
      if (frame.tried == frame.cut.size()) {
        leave_side();
        continue;
      }
      const Vertex v = frame.cut[frame.tried++].v;
      if (is_barred(v)) continue;
      const std::size_t before = side_.size();
      if (close_over(v)) {
        enter_side(frame.cut, before);
      } else {
        retract_to(before);
        bar(v);
      }
    }
  }

 private:
  enum class Place : std::uint8_t { open, inside, barred };

  struct Frame {
    /// Each edge leads from inside to outside.
    std::vector<Edge> cut;
    std::size_t side_before;
    std::size_t barred_before;
    std::size_t tried = 0;
  };

  bool is_barred(Vertex v) const { return places_[v] == Place::barred || network_.is_sink(v); }
  void take(Vertex v) {
    places_[v] = Place::inside;
    side_.push_back(v);
  }
  void bar(Vertex v) {
    places_[v] = Place::barred;
    barred_.push_back(v);
  }
  void retract_to(std::size_t size) {
    for (; side_.size() > size; side_.pop_back()) places_[side_.back()] = Place::open;
  }

  /// Takes in all that v can reach. False if that includes a barred vertex.
  bool close_over(Vertex v) {
    take(v);
    for (std::size_t i = side_.size() - 1; i < side_.size(); ++i) {
      on_progress_.tick();
      for (const EdgeNetwork::Arc& arc : network_.row(side_[i])) {
        if (arc.residual == 0 || places_[arc.head] == Place::inside) continue;
        if (is_barred(arc.head)) return false;
        take(arc.head);
      }
    }
    return true;
  }

  void enter_side(std::vector<Edge> cut, std::size_t before) {
    std::erase_if(cut, [&](Edge edge) { return places_[edge.v] == Place::inside; });
    for (const Vertex u : std::span(side_).subspan(before)) {
      on_progress_.tick();
      for (const EdgeNetwork::Arc& arc : network_.row(u)) {
        if (places_[arc.head] != Place::inside) cut.push_back({u, arc.head});
      }
    }
    found_.complete = found_.cuts.size() < limit_;
    if (found_.complete) found_.cuts.push_back(cut);
    frames_.push_back({std::move(cut), before, barred_.size()});
  }

  void leave_side() {
    const Frame& frame = frames_.back();
    const Vertex entered_by = side_[frame.side_before];
    retract_to(frame.side_before);
    for (; barred_.size() > frame.barred_before; barred_.pop_back()) {
      places_[barred_.back()] = Place::open;
    }
    frames_.pop_back();
    if (!frames_.empty()) bar(entered_by);
  }

  EdgeNetwork& network_;
  std::uint64_t limit_;
  MinimumEdgeCuts& found_;
  ProgressCallback& on_progress_;
  std::vector<Place> places_;
  std::vector<Vertex> side_;
  std::vector<Vertex> barred_;
  std::vector<Frame> frames_;
};

void list_by_flows(const WeightedGraph& graph, const WeightedQuery& query, std::uint64_t limit,
                   MinimumEdgeCuts& found, ProgressCallback& on_progress) {
  const Weight more = found.connectivity + 1;
  EdgeNetwork network(graph, Heading::forward);
  BlockingFlow flow(network, on_progress);
  ClosedSides sides(network, limit, found, on_progress);
  if (query.between_sets()) {
    for (const Vertex v : query.to) network.add_sink(v);
    flow.augment(query.from, more);
    return sides.list_from(flow.reached());
  }
  Vertex root = 0;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (network.row(v).size() > network.row(root).size()) root = v;
  }
  GrowingSinks sinks(network, on_progress);
  sinks.start_at(root);
  for (Vertex source = 0; found.complete && (source = sinks.next_source(more)) != kNoVertex;) {
    on_progress.set_done(sinks.members().size());
    if (flow.augment(source, more) < more) sides.list_from(flow.reached());
    sinks.add(source);
  }
}

void list_known(std::vector<std::vector<Edge>> cuts, std::uint64_t limit, MinimumEdgeCuts& found) {
  found.complete = cuts.size() <= limit;
  found.cuts = std::move(cuts);
  if (!found.complete) found.cuts.resize(limit);
}

/// The sides of bridges can be nested so deeply that flows would take quadratic time.
std::vector<std::vector<Edge>> lightest_bridges(const WeightedGraph& graph,
                                                const SolveOptions& options) {
  std::vector<std::vector<Edge>> cuts;
  for (const Edge bridge :
       block_structure(Graph(graph.vertex_count(), graph.edges()), options).bridges) {
    if (graph.edge_weight(graph.find_edge(bridge.u, bridge.v).value()) == 1)
      cuts.push_back({bridge});
  }
  return cuts;
}

}  // namespace
}  // namespace weighted

MinimumEdgeCuts minimum_edge_cuts(const WeightedGraph& graph, const WeightedQuery& query,
                                  std::uint64_t limit, const SolveOptions& options) {
  if (graph.is_directed()) throw InputError("all minimum cuts are listed for undirected graphs");
  if (query.at_least) throw InputError("a list of minimum cuts takes no bound");
  MinimumEdgeCuts found;
  const std::optional<WeightedCut> one =
      minimum_cut(graph, {Removal::edges, query.from, query.to, query.sink}, options);
  if (!one) return found;
  found.connectivity = one->weight;
  if (one->weight == 0) {
    weighted::list_known(std::vector<std::vector<Edge>>(1), limit, found);
  } else if (one->weight == 1 && !query.between_sets()) {
    weighted::list_known(weighted::lightest_bridges(graph, options), limit, found);
  } else {
    ProgressCallback on_progress(options.progress, graph.vertex_count());
    weighted::list_by_flows(graph, query, limit, found, on_progress);
  }
  for (std::vector<Edge>& cut : found.cuts) {
    for (Edge& edge : cut) edge = {std::min(edge.u, edge.v), std::max(edge.u, edge.v)};
    std::ranges::sort(cut, {}, weighted::arc_key);
  }
  std::ranges::sort(found.cuts, [](const std::vector<Edge>& a, const std::vector<Edge>& b) {
    return std::ranges::lexicographical_compare(a, b, {}, weighted::arc_key, weighted::arc_key);
  });
  return found;
}

}  // namespace menger
