#include "parallel/simulate.hpp"

#include <fmt/format.h>

#include "core/cut.hpp"
#include "core/incumbent.hpp"
#include "core/notes.hpp"
#include "menger/error.hpp"
#include "parallel/clustering/distance_sketches.hpp"
#include "solver/incremental/local_walk.hpp"

namespace menger::parallel {
namespace {

void check_size(Vertex n, Vertex most, std::string_view what) {
  if (n <= most) return;
  throw LimitError(fmt::format("{} vertices are over the limit of {} for {}", n, most, what));
}

Query query_with_places(Query query, std::span<const Vertex> places) {
  for (Vertex& v : query.from) v = places[v];
  for (Vertex& v : query.to) v = places[v];
  if (query.sink) query.sink = places[*query.sink];
  return query;
}

Finding search_between_ends(const Adjacency& adjacency, const Query& query, const Method& method,
                            const Settings& settings, Meter& meter) {
  const VertexSet eligible = ~adjacency.closed_neighbourhood(adjacency.set_of(query.to));
  if (!(adjacency.set_of(query.from) - eligible).empty()) return {};
  const Vertex below = query.at_least.value_or(adjacency.size());
  return method.between_ends({adjacency, query, settings, eligible, below}, meter);
}

/// Those that have a vertex to be cut off from: the sink, if there is one.
VertexSet eligible_vertices(const Adjacency& adjacency, std::optional<Vertex> sink) {
  if (sink) return ~adjacency.closed_neighbourhood(*sink);
  VertexSet eligible = adjacency.set_of();
  for (Vertex v = 0; v < adjacency.size(); ++v) {
    if (adjacency.graph().degree(v) + 1 < adjacency.size()) eligible.insert(v);
  }
  return eligible;
}

/// The best side that needs no flow: what the root cannot reach, or else a vertex of least degree.
Side plain_side(const Adjacency& adjacency, const VertexSet& eligible, Vertex root) {
  const Graph& graph = adjacency.graph();
  VertexSet unreached = ~adjacency.set_of();
  take_component(adjacency, root, unreached);
  if (!unreached.empty()) return {0, members_of(unreached)};
  const Vertex v = least_degree_vertex(
      adjacency.size(), [&](Vertex u) { return graph.degree(u); },
      [&](Vertex u) { return eligible.contains(u); });
  return {graph.degree(v), {v}};
}

void tell_side(Notes note, const Adjacency& adjacency, const Side& side, std::string_view how) {
  if (!note) return;
  const VertexSet cut = neighbourhood(adjacency.graph(), adjacency.set_of(side.members));
  note("{} a cut of {}: {}. It cuts off {}.", how, how_many(side.cut_size, "vertex", "vertices"),
       named(cut), named(side.members), as_best_cut(cut, side.members));
}

Finding search(const Adjacency& adjacency, const Query& query, const Method& method,
               const Settings& settings, Meter& meter) {
  if (query.between_sets()) return search_between_ends(adjacency, query, method, settings, meter);
  const VertexSet eligible = eligible_vertices(adjacency, query.sink);
  if (eligible.empty()) return {};
  meter.count_edges(Step::scans, adjacency.graph().edge_count());
  const Side plain = plain_side(adjacency, eligible, query.sink.value_or(0));
  tell_side(settings.note, adjacency, plain, "Without any flow, it has");
  if (plain.cut_size < query.at_least) return {plain};

  Finding finding;
  // A connected graph has no cut below 1.
  if (const Vertex below = query.at_least.value_or(plain.cut_size); below > 1) {
    finding = method.run({adjacency, query, settings, eligible, below}, meter);
    if (finding.side) {
      tell_side(settings.note, adjacency, *finding.side, "The result of the search is");
    } else {
      settings.note("The search finds no cut below {}.", below);
    }
  } else {
    settings.note("No smaller cut is left to look for.");
  }
  // Any cut settles a bound, and in a connected graph a cut of one vertex is minimum.
  if (finding.side && (query.at_least || finding.side->cut_size == 1)) finding.error_bound = 0;
  if (!finding.side && !query.at_least) finding.side = plain;
  return finding;
}

/// The cut is taken from the graph, so it is real whatever the method did.
Answer answer_from(const Finding& finding, const Graph& graph, const Query& query) {
  if (!finding.side) return {std::nullopt, finding.error_bound};
  const VertexSet side = VertexSet::of(graph.vertex_count(), finding.side->members, unmetered());
  const Cut cut{side, neighbourhood(graph, side)};
  std::string fault = shape_fault(cut, query);
  if (cut.size() != finding.side->cut_size) fault = "its size is not the one that was found";
  if (!fault.empty()) throw std::logic_error("the algorithm gave a false cut: " + fault);
  return to_answer(cut, finding.error_bound);
}

}  // namespace

double Result::flow_volume(const Graph& graph) const {
  if (graph.edge_count() == 0) return 0;
  return static_cast<double>(work.flow_edges) / static_cast<double>(graph.edge_count());
}

Result simulate(const Graph& graph, const Query& query, std::string_view method,
                const Settings& settings) {
  const Vertex n = graph.vertex_count();
  check_query(query, n);
  const Method chosen = method_table()[method];
  check_size(n, chosen.most_vertices, fmt::format("the {} algorithm", method));
  if (settings.paper_constants) check_size(n, kMostSketchedVertices, "--constants paper");

  // In the solver's local order, neighbours have nearby numbers if the graph allows it. That makes
  // flows several times faster on bands and meshes.
  ProgressCallback silent;
  const std::vector<Vertex> originals = local_order(graph, 0, silent);
  const std::vector<Vertex> places = inverse_of(originals);
  const auto restore = [&](Members& members) {
    for (Vertex& v : members) v = originals[v];
    std::ranges::sort(members);
  };
  const Graph renumbered = with_places(graph, places);
  const Adjacency adjacency(renumbered);
  RenumberedNotebook notebook(settings.note, originals);
  Settings renumbered_settings = settings;
  renumbered_settings.note = notebook.notes();
  Meter meter(settings.on_batch);
  Finding finding =
      search(adjacency, query_with_places(query, places), chosen, renumbered_settings, meter);
  ClusterSurvey survey;
  if (settings.reports_clusters) {
    survey = survey_clusters(adjacency, std::move(finding.clusters), settings.threads);
  }
  if (finding.side) restore(finding.side->members);
  for (MeasuredCluster& measured : survey.clusters) restore(measured.cluster.members);
  return {answer_from(finding, graph, query),
          chosen.unit,
          meter.work(),
          meter.depth(),
          std::move(survey),
          std::string(finding.ran.empty() ? method : finding.ran)};
}

}  // namespace menger::parallel
