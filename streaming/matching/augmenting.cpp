// The last step of Appendix A.2, with a plain search in place of the reachability that it cites.
#include "search/matching/matching.hpp"
#include "streaming/matching/edge_slots.hpp"
#include "streaming/matching/matchers.hpp"
#include "streaming/matching/matching_pool.hpp"

namespace menger {

void finish_by_augmenting(BipartiteStream& graph, double epsilon, CoveredMatching& best) {
  if (is_within(best.pairs.size(), best.cover.size(), epsilon)) return;
  const Vertex n = graph.vertex_count();
  // The matching and its trees, and an edge a vertex from the pass.
  PackedEdges matched(n, std::uint64_t{3} * n, graph.memory());
  for (const auto [u, v] : best.pairs) matched.add(u, v);
  MatchingPool pool(graph, std::move(matched));

  while (!is_within(pool.matching_size(), best.cover.size(), epsilon)) {
    // The trees from the free left vertices hold the left vertices outside this cover, and the
    // right vertices inside it.
    VertexSet cover = pool.cover(Nearest::starts);
    EdgeSlots parents(graph);
    const auto on_edge = [&](Vertex u, Vertex v) {
      if (cover.contains(v) || parents.is_filled(v)) return;
      if (!cover.contains(u) || parents.is_filled(pool.mate(u))) parents.fill(v, u);
    };
    graph.pass("augmenting paths", on_edge, parents.checked());
    cover |= parents.filled();
    if (cover.size() < best.cover.size()) best.cover = std::move(cover);
    pool.refill(
        0, [](Vertex, Vertex) { return 0; }, [&](PackedEdges& edges) { parents.add_to(edges); });
    graph.notes()("Alternating trees bring the matching to {}, against a cover of {}.",
                  how_many(pool.matching_size(), "edge"), best.cover.size(), cited("Appendix A.2"));
  }
  best.pairs = pool.matching();
}

}  // namespace menger
