// The exact solver (docs/algorithms/solver.md): the neighbours of a vertex of least degree, then a
// depth-first search for a cut of under two vertices, then Even's algorithm in the form that suits
// the graph.
#include "menger/solve.hpp"

#include "core/flow/dense_flow.hpp"
#include "core/flow/sparse_flow.hpp"
#include "core/incumbent.hpp"
#include "menger/error.hpp"
#include "solver/exact.hpp"
#include "solver/incremental/incremental_search.hpp"

namespace menger {
namespace {

template <class Flow>
std::optional<Cut> finish_flow(Flow& flow, const Terminals& terminals, Vertex below,
                               ProgressCallback& on_progress) {
  if (flow.augment(below, on_progress) >= below) return std::nullopt;
  return terminals.complete(flow.minimum_cut(Nearest::starts));
}

std::optional<Cut> cut_between(const Graph& graph, const Query& query, Vertex below,
                               ProgressCallback& on_progress) {
  const Terminals terminals = terminals_between(graph, query);
  if (terminals.adjacent()) return std::nullopt;
  if (suits_bit_rows(graph.vertex_count(), graph.edge_count())) {
    const BitMatrix adjacency(graph);
    DenseFlow flow(adjacency);
    flow.start(terminals.starts, terminals.ends);
    return finish_flow(flow, terminals, below, on_progress);
  }
  SparseFlow flow(graph);
  flow.start(terminals.starts.members(), terminals.ends, terminals.ends.members());
  return finish_flow(flow, terminals, below, on_progress);
}

std::optional<Cut> search_even(EvenSearch search) {
  if (suits_incremental_flow(search)) {
    std::optional<Cut> cut = search_incrementally(search);
    if (!cut || search.options.any_minimum_cut) return cut;
    // Transcripts pin the cut of the searches below. It is the first of this size that they meet.
    search.good_enough = std::max(search.good_enough, cut->size());
  }
  const Graph& graph = search.graph;
  return suits_bit_rows(graph.vertex_count(), graph.edge_count()) ? search_dense(search)
                                                                  : search_sparse(search);
}

}  // namespace

std::optional<Cut> smallest_cut_below(const Graph& graph, const Query& query, Vertex below,
                                      const SolveOptions& options) {
  const Vertex n = graph.vertex_count();
  ProgressCallback on_progress(options.progress, n);
  if (query.between_sets()) return cut_between(graph, query, below, on_progress);
  Incumbent best{below, query.at_least.has_value()};
  const Vertex lightest = offer_least_degree_cut(
      best, n, [&](Vertex v) { return graph.degree(v); },
      [&](Vertex v) { return !(query.sink && graph.has_edge(*query.sink, v)); },
      [&](Vertex v) { return VertexSet::of(n, graph.neighbours(v), graph.memory()); });
  if (lightest == kNoVertex || best.is_final()) return std::move(best.cut);

  below = best.below;
  std::optional<Cut> smaller =
      cut_below_two(graph, query.sink.value_or(0), !query.sink, on_progress);
  if (!smaller && below > 2) {
    smaller = search_even({graph, query.sink, below, query.at_least ? below - 1 : 2, options});
  }
  return smaller && smaller->size() < below ? smaller : best.cut;
}

Answer solve(const Graph& graph, const Query& query, const SolveOptions& options) {
  check_query(query, graph.vertex_count());
  const Vertex below = query.at_least.value_or(graph.vertex_count());
  return to_answer(smallest_cut_below(graph, query, below, options));
}

std::vector<std::vector<Vertex>> disjoint_paths(const Graph& graph, const Query& query) {
  return disjoint_paths(graph, query, {});
}

std::vector<std::vector<Vertex>> disjoint_paths(const Graph& graph, const Query& query,
                                                const SolveOptions& options) {
  check_query(query, graph.vertex_count());
  if (!query.between_sets()) throw InputError("disjoint paths need two ends");
  const Terminals terminals = terminals_between(graph, query);
  if (terminals.adjacent()) return {};
  const Vec<Vertex> starts = terminals.starts.members();
  SparseFlow flow(graph);
  flow.start(starts, terminals.ends, terminals.ends.members());
  ProgressCallback on_progress(options.progress, graph.vertex_count());
  flow.augment(query.at_least.value_or(graph.vertex_count()), on_progress);

  const auto neighbour_in = [&](const VertexSet& set, Vertex v) {
    return *std::ranges::find_if(graph.neighbours(v), [&](Vertex w) { return set.contains(w); });
  };
  std::vector<std::vector<Vertex>> paths;
  for (const Vertex start : starts) {
    std::vector<Vertex> path = flow.path_from(start);
    if (path.empty()) continue;
    path.push_back(neighbour_in(terminals.sinks, path.back()));
    path.insert(path.begin(), neighbour_in(terminals.sources, start));
    paths.push_back(std::move(path));
  }
  return paths;
}

}  // namespace menger
