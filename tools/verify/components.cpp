// k-components. The solver checks the connectivity of each on its own; that none is missing or
// could be larger is checked by finding them again.
#include <map>

#include "core/text.hpp"
#include "solver/structure/induced.hpp"
#include "tools/draw/outline.hpp"
#include "tools/verify/results.hpp"

namespace menger {
namespace {

Weight connectivity_of_piece(const Graph& piece, Removal remove) {
  if (remove == Removal::vertices) {
    return connectivity(solve(piece), {}, piece.vertex_count()).value_or(0);
  }
  return minimum_cut(WeightedGraph(piece), {remove}).value_or(WeightedCut()).weight;
}

void require_connectivities(const Graph& graph, Removal remove,
                            const std::vector<Component>& components, std::optional<Vertex> level) {
  InducedSubgraphs subgraphs(graph.vertex_count());
  ProgressCallback silent;
  for (std::size_t i = 0; i < components.size(); ++i) {
    const Component& component = components[i];
    require(!level || component.k == level, "component {} is of another level", i);
    const Graph piece = subgraphs.of(graph, component.vertices, silent);
    const Weight actual = connectivity_of_piece(piece, remove);
    require(level ? actual >= component.k : actual == component.k,
            "component {} has connectivity {}, and its k is {}", i, actual, component.k);
  }
}

/// In any order.
void require_the_same(const std::vector<Component>& claimed, const std::vector<Component>& found) {
  std::map<std::vector<Vertex>, std::size_t> unmatched;
  for (std::size_t i = 0; i < found.size(); ++i) unmatched.emplace(found[i].vertices, i);
  std::vector<std::size_t> match_of;
  for (const Component& component : claimed) {
    const auto match = unmatched.find(component.vertices);
    require(match != unmatched.end(), "component {} is not maximal, or is listed twice",
            match_of.size());
    const std::optional<std::size_t> parent = found[match->second].parent;
    require(component.parent ? parent == match_of[*component.parent] : !parent,
            "component {} has the wrong parent", match_of.size());
    match_of.push_back(match->second);
    unmatched.erase(match);
  }
  if (unmatched.empty()) return;
  const Component& missing = found[unmatched.begin()->second];
  throw Refuted(
      fmt::format("a {}-component of {} vertices is missing", missing.k, missing.vertices.size()));
}

}  // namespace

std::string verify_components(const Claim& claim) {
  const std::vector<Component> claimed = claimed_components(claim);
  const std::optional<Vertex> level = claimed_level(claim);
  const Removal remove =
      claim.result.value("remove", "") == "edges" ? Removal::edges : Removal::vertices;
  require_connectivities(claim.graph, remove, claimed, level);
  require_the_same(claimed, components_for(claim.graph, remove, level));
  return fmt::format(
      "the solver confirms the connectivity of {}; none could be larger, and none is missing",
      counted(claimed.size(), "component"));
}

}  // namespace menger
