#include "streaming/simulate.hpp"

#include "streaming/heap_gauge.hpp"

namespace menger {
namespace {

void check_cut(SpooledGraph& graph, const Query& query, const Cut& cut) {
  std::string fault = shape_fault(cut, query);
  const VertexSet far = cut.far_side();
  graph.edges.for_each_edge([&](Edge edge) {
    if ((cut.side.contains(edge.u) && far.contains(edge.v)) ||
        (cut.side.contains(edge.v) && far.contains(edge.u))) {
      fault = graph.preparation.sorts > 0
                  ? "an edge crosses it"
                  : "an edge crosses it; if an edge may repeat, leave out --assume-simple";
    }
  });
  if (!fault.empty()) throw InputError("the algorithm gave a false cut: " + fault);
}

void check_matching(SpooledGraph& graph, const Matching& matching) {
  const Vertex n = graph.names.size();
  std::vector<Vertex> mates(n, kNoVertex);
  for (const auto [u, v] : matching.pairs) {
    mates[u] = v;
    mates[v] = u;
  }
  const VertexSet cover = VertexSet::of(n, matching.cover, unmetered());
  VertexSet paired(n, unmetered());
  bool is_cover = true;
  graph.edges.for_each_edge([&](Edge edge) {
    if (mates[edge.u] == edge.v && mates[edge.v] == edge.u) paired.insert(std::min(edge.u, edge.v));
    if (!cover.contains(edge.u) && !cover.contains(edge.v)) is_cover = false;
  });
  if (!is_cover || paired.size() != matching.pairs.size()) {
    throw InputError("the algorithm gave a false matching or cover");
  }
}

}  // namespace

SimulationResult simulate(SpooledGraph& graph, const Simulation& simulation,
                          const StreamAlgorithms& extra) {
  const Vertex n = graph.names.size();
  check_query(simulation.query, n);
  std::size_t passes = 0;
  // Only a user's algorithm can have forgotten the meter.
  std::optional<HeapGauge> heap;
  const auto replay = [&](std::string_view purpose, detail::Pass& pass) {
    ++passes;
    graph.replay(pass, [&](std::uint64_t edges) {
      if (simulation.progress) simulation.progress(passes, purpose, edges);
    });
    if (heap) heap->look(pass);
  };
  MeteredStream stream(n, replay, simulation.limits, graph.has_deletions());
  stream.note = simulation.note;
  stream.on_pass = simulation.on_pass;
  const SearchSettings& settings = simulation.settings;
  StreamResult result;
  const StreamTable table =
      simulation.problem != nullptr ? stream_table_for(*simulation.problem) : stream_table(extra);
  const bool is_own = simulation.problem != nullptr
                          ? simulation.problem->algorithms.contains(simulation.algorithm)
                          : extra.contains(simulation.algorithm);
  // An explanation's steps are on the heap too, and would be taken for the algorithm's.
  if (is_own && !simulation.note) heap.emplace();
  try {
    result =
        table[simulation.algorithm]({stream, simulation.query, settings.seed, settings.error, true},
                                    {settings, simulation.matching, &stream});
  } catch (const DeletionsRefused&) {
    throw refusal_of_deletions(simulation.algorithm);
  } catch (const NotBipartite& odd) {
    throw NotBipartite(odd.edge, graph.names[odd.edge.u], graph.names[odd.edge.v]);
  }
  if (const auto note = heap ? heap->note(stream.costs().peak_space_bits) : std::nullopt)
    result.notes.push_back(*note);
  if (result.matching) check_matching(graph, *result.matching);
  if (result.answer.separation) {
    const Cut cut = to_cut(*result.answer.separation, n);
    check_cut(graph, simulation.query, cut);
    result.answer = to_answer(cut, result.answer.error_bound);
  }
  return {std::move(result), stream.costs()};
}

}  // namespace menger
