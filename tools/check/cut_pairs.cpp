#include "tools/check/cut_pairs.hpp"

#include "congest/answers.hpp"
#include "congest/methods.hpp"
#include "solver/blocks.hpp"
#include "solver/cut_pairs.hpp"
#include "solver/structure/induced.hpp"

namespace menger {

CutPairs cut_pairs_by_definition(const Graph& graph, bool wants_list) {
  CutPairs pairs;
  InducedSubgraphs subgraphs(graph.vertex_count());
  ProgressCallback no_progress;
  for (const std::vector<Vertex>& block : blocks_of(graph).blocks) {
    for (const Vertex u : block) {
      std::vector<Vertex> rest = block;
      std::erase(rest, u);
      for (const Vertex place : blocks_of(subgraphs.of(graph, rest, no_progress)).cut_vertices) {
        if (rest[place] < u) continue;
        ++pairs.count;
        if (wants_list) pairs.list.push_back({u, rest[place]});
      }
    }
  }
  std::ranges::sort(pairs.list, {}, [](Edge pair) { return std::pair(pair.u, pair.v); });
  return pairs;
}

CutPairs expected_cut_pairs(const Graph& graph, const congest::Run& run, bool wants_list) {
  // The definition takes about a second at this n m. `slots` is far quicker on a large graph, but
  // keeps some 100 bytes for each edge and layer, and so is not for deep ones. Those take the
  // definition's O(n m), which is minutes at 100,000 vertices.
  constexpr double kMostQuickSteps = 3e7;
  constexpr double kMostEdgesTimesLayers = 3e7;
  const auto phase = [&run](std::string_view name) {
    const auto found = std::ranges::find(run.costs.phases, name, &congest::PhaseCosts::name);
    return found == run.costs.phases.end() ? nullptr : &*found;
  };
  const congest::PhaseCosts* tree = phase("tree");
  if (tree == nullptr || phase("gather") == nullptr) {
    return {count_cut_pairs(graph), wants_list ? list_cut_pairs(graph) : std::vector<Edge>()};
  }
  const auto edges = static_cast<double>(graph.edge_count());
  const double layers = static_cast<double>(tree->rounds) / 3;
  if (edges * graph.vertex_count() <= kMostQuickSteps || edges * layers > kMostEdgesTimesLayers) {
    return cut_pairs_by_definition(graph, wants_list);
  }
  const congest::Simulation question{.goal = congest::Goal::cut_pairs, .wants_list = wants_list};
  const congest::Run slots = congest::simulate(graph, question, congest::run_slots, {});
  return {congest::pair_count_of(slots),
          wants_list ? congest::pairs_of(slots) : std::vector<Edge>()};
}

}  // namespace menger
