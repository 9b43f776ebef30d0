// Checks a query, hands it to its search, and lists the cut that the search knows by one side.
#include "core/check.hpp"
#include "core/cut.hpp"
#include "menger/error.hpp"
#include "solver/weighted/basics.hpp"

namespace menger {
namespace {

using weighted::BestCut;
using weighted::Heading;
using weighted::kUnbounded;

std::vector<Vertex> sorted_members(const VertexSet& set) {
  const Vec<Vertex> members = set.members();
  return {members.begin(), members.end()};
}

WeightedCut cut_around(const WeightedGraph& graph, Removal remove, const weighted::Side& side) {
  const VertexSet inside = VertexSet::of(graph.vertex_count(), side.members, unmetered());
  VertexSet removed(graph.vertex_count(), unmetered());
  WeightedCut cut;
  weighted::for_each_arc(graph, side.heading, [&](Vertex tail, Vertex head, std::size_t place) {
    if (!inside.contains(tail) || inside.contains(head)) return;
    if (remove == Removal::vertices) return removed.insert(head);
    cut.edges.push_back(graph.edges()[place]);
    cut.weight += graph.edge_weight(place);
  });
  cut.vertices = sorted_members(removed);
  for (const Vertex v : cut.vertices) cut.weight += graph.vertex_weight(v);
  cut.source_side = sorted_members(side.heading == Heading::forward ? inside : ~(inside | removed));
  return cut;
}

/// `solve` is faster where it applies, above all on dense graphs.
void search_plain_graph(const WeightedGraph& graph, const WeightedQuery& query, BestCut& best,
                        const SolveOptions& options) {
  const Vertex n = graph.vertex_count();
  Query plain = weighted::plain_query(query);
  if (query.at_least) plain.at_least = static_cast<Vertex>(std::min<Weight>(*query.at_least, n));
  const Answer answer = solve(Graph(n, graph.edges()), plain, options);
  if (!answer.separation) return;
  const Cut cut = to_cut(*answer.separation, n);
  const bool is_sink_side = query.sink && cut.side.contains(*query.sink);
  best.replace(cut.size(), {sorted_members(is_sink_side ? cut.far_side() : cut.side)});
}

}  // namespace

std::optional<WeightedCut> minimum_cut(const WeightedGraph& graph, const WeightedQuery& query,
                                       const SolveOptions& options) {
  check_query(weighted::plain_query(query), graph.vertex_count());
  const Weight below = std::min(query.at_least.value_or(kUnbounded), kUnbounded);
  // Between two ends the cut is always minimum, so that paths can prove it.
  BestCut best(below, query.at_least && !query.between_sets());
  ProgressCallback on_progress(options.progress, graph.vertex_count());
  if (query.remove == Removal::edges) {
    weighted::search_edge_cuts(graph, query, best, on_progress);
  } else if (graph.is_directed() || !graph.vertex_weights().empty() || query.between_sets()) {
    weighted::search_vertex_cuts(graph, query, best, on_progress);
  } else {
    search_plain_graph(graph, query, best, options);
  }
  const std::optional<weighted::Side>& side = best.side();
  if (!side) return std::nullopt;
  WeightedCut cut = cut_around(graph, query.remove, *side);
  MENGER_CHECK(query.at_least ? cut.weight < below : cut.weight == best.below());
  return cut;
}

std::optional<Weight> connectivity_without_cut(const WeightedGraph& graph,
                                               const WeightedQuery& query) {
  const Vertex n = graph.vertex_count();
  check_query(weighted::plain_query(query), n);
  if (n == 1) return 0;
  if (query.between_sets() || query.remove == Removal::edges) return std::nullopt;
  std::uint64_t arcs = 0;
  weighted::for_each_arc(graph, Heading::forward, [&](Vertex, Vertex head, std::size_t) {
    if (!query.sink || head == *query.sink) ++arcs;
  });
  if (arcs != std::uint64_t{n - 1} * (query.sink ? 1 : n)) return std::nullopt;

  const std::span<const Weight> weights = graph.vertex_weights();
  const Vertex kept =
      query.sink.value_or(static_cast<Vertex>(std::ranges::max_element(weights) - weights.begin()));
  Weight total = 0;
  for (Vertex v = 0; v < n; ++v) {
    if (v != kept) total = weighted::capped_sum(total, weighted::capacity_of(graph, v));
  }
  return total < kUnbounded ? std::optional(total) : std::nullopt;
}

std::vector<std::vector<Vertex>> disjoint_paths(const WeightedGraph& graph,
                                                const WeightedQuery& query,
                                                const SolveOptions& options) {
  check_query(weighted::plain_query(query), graph.vertex_count());
  if (!query.between_sets()) throw InputError("disjoint paths need two ends");
  const bool removes_edges = query.remove == Removal::edges;
  if (!(removes_edges ? graph.edge_weights() : graph.vertex_weights()).empty()) {
    throw InputError("disjoint paths need a cut without weights");
  }
  ProgressCallback on_progress(options.progress, graph.vertex_count());
  const Weight most = query.at_least.value_or(kUnbounded);
  return removes_edges ? weighted::edge_disjoint_paths(graph, query, most, on_progress)
                       : weighted::vertex_disjoint_paths(graph, query, most, on_progress);
}

}  // namespace menger
