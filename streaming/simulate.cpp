#include "streaming/simulate.hpp"

namespace menger {
namespace {

void check_cut(SpooledGraph& graph, const Query& query, const Cut& cut) {
  std::string fault = shape_fault(cut, query);
  const VertexSet far = cut.far_side();
  graph.edges.for_each_edge([&](Edge edge) {
    if ((cut.side.contains(edge.u) && far.contains(edge.v)) ||
        (cut.side.contains(edge.v) && far.contains(edge.u))) {
      fault = "an edge crosses it; if an edge may repeat, leave out --assume-simple";
    }
  });
  if (!fault.empty()) throw InputError("the algorithm gave a false cut: " + fault);
}

}  // namespace

SimulationResult simulate(SpooledGraph& graph, const Simulation& simulation,
                          const StreamAlgorithms& extra) {
  const Vertex n = graph.names.size();
  check_query(simulation.query, n);
  std::size_t passes = 0;
  const auto replay = [&](std::string_view purpose, detail::Pass& pass) {
    ++passes;
    graph.replay(pass, [&](std::uint64_t edges) {
      if (simulation.progress) simulation.progress(passes, purpose, edges);
    });
  };
  MeteredStream stream(n, replay, simulation.limits);
  const SearchSettings& settings = simulation.settings;
  StreamResult result = stream_table(extra)[simulation.algorithm](
      {stream, simulation.query, settings.seed, settings.error, true}, settings);
  if (result.answer.separation) {
    const Cut cut = to_cut(*result.answer.separation, n);
    check_cut(graph, simulation.query, cut);
    result.answer = to_answer(cut, result.answer.error_bound);
  }
  return {std::move(result), stream.costs()};
}

}  // namespace menger
