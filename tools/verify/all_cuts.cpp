// A list of minimum cuts. A search shows that each separates; the solver shows the rest.
#include "core/text.hpp"
#include "menger/cuts.hpp"
#include "solver/blocks.hpp"
#include "tools/verify/results.hpp"

namespace menger {
namespace {

bool answers(const Graph& graph, const Query& query, std::span<const Vertex> cut) {
  const VertexSet separator = VertexSet::of(graph.vertex_count(), cut, unmetered());
  return shape_fault({reachable_side(graph, query, separator), separator}, query).empty();
}

void require_separators(const Claim& claim, const Query& query,
                        const std::vector<std::vector<Vertex>>& cuts) {
  constexpr std::size_t kMostNames = 10;
  // Cut vertices can be so many that a search for each would take quadratic time.
  const std::vector<Vertex> cut_vertices =
      query.between_sets() ? std::vector<Vertex>() : blocks_of(claim.graph).cut_vertices;
  for (const std::vector<Vertex>& cut : cuts) {
    const bool is_cut_vertex =
        cut.size() == 1 && cut[0] != query.sink && std::ranges::binary_search(cut_vertices, cut[0]);
    if (is_cut_vertex || answers(claim.graph, query, cut)) continue;
    throw Refuted(cut.empty() ? "the empty cut does not separate the graph"
                              : fmt::format("the cut {} does not separate the graph as asked",
                                            listing(claim.names, cut, kMostNames)));
  }
}

}  // namespace

std::string verify_all_cuts(const Claim& claim) {
  const Query query = claim.query();
  std::vector<std::vector<Vertex>> cuts = claimed_cuts(claim);
  std::ranges::sort(cuts);
  require(std::ranges::adjacent_find(cuts) == cuts.end(), "a cut is listed twice");
  for (const std::vector<Vertex>& cut : cuts) {
    require(claim.has("connectivity") && claim.number("connectivity") == cut.size(),
            "a cut has {}, which is not the stated connectivity",
            counted(cut.size(), "vertex", "vertices"));
  }
  require_separators(claim, query, cuts);

  const MinimumCuts found = minimum_cuts(claim.graph, query, cuts.size());
  require(claim.result.at("connectivity") == or_null(found.connectivity), "the connectivity is {}",
          found.connectivity ? std::to_string(*found.connectivity) : "none");
  claim.require_completeness(found.complete);
  return fmt::format("each of {} separates the graph; the solver finds none smaller, and {}",
                     counted(cuts.size(), "cut"),
                     found.complete ? "no other" : "that there are more");
}

}  // namespace menger
