// Every pass enlarges the matching or one of its alternating forests, so O(n²) passes are certain
// to suffice. What makes them few is the exact solving between passes, and the random edges.
#include "core/random.hpp"
#include "search/matching/matching.hpp"
#include "streaming/matching/edge_slots.hpp"
#include "streaming/matching/matchers.hpp"
#include "streaming/matching/matching_pool.hpp"

namespace menger {
namespace {

/// In edges a vertex. The pool's matching and trees take under 3/2, the known edges 1/2 and a pass
/// brings up to 2, which leaves at least 1 for spare edges.
constexpr std::uint64_t kLazyPoolEdges = 5;
constexpr std::uint64_t kEdgesThatMustFit = 4;

/// One of the pool's minimum covers, and for each vertex a random edge that it misses.
class CoverTrial {
 public:
  CoverTrial(const BipartiteStream& graph, VertexSet cover, std::uint64_t salt)
      : cover_(std::move(cover)), salt_(salt), missed_(graph) {}

  void see(Vertex u, Vertex v) {
    if (cover_.contains(u) || cover_.contains(v)) return;
    offer(u, v);
    offer(v, u);
  }
  EdgeSlots& missed() { return missed_; }

  /// With the ends of the missed edges on one side, it is a cover of the whole graph.
  VertexSet repaired(const VertexSet& left) const {
    const VertexSet bare = missed_.filled();
    const bool left_has_fewer = 2 * count_common(bare, left) <= bare.size();
    return (left_has_fewer ? bare & left : bare - left) | cover_;
  }

 private:
  /// The least hash wins, so neither the order nor repeats matter.
  void offer(Vertex v, Vertex partner) {
    const auto rank = [&](Vertex w) { return edge_coin(salt_ + v, v, w); };
    if (!missed_.is_filled(v) || rank(partner) < rank(missed_.partner(v))) missed_.fill(v, partner);
  }

  VertexSet cover_;
  std::uint64_t salt_;
  EdgeSlots missed_;
};

}  // namespace

CoveredMatching match_lazily(BipartiteStream& graph, const MatcherSettings& settings) {
  const Vertex n = graph.vertex_count();
  Random random(settings.seed, "lazy matching");
  const auto add_known_edges = [&](PackedEdges& edges) {
    graph.for_each_known_edge([&](Vertex u, Vertex v) { edges.add(u, v); });
  };
  PackedEdges known(n, kLazyPoolEdges * n, graph.memory());
  add_known_edges(known);
  MatchingPool pool(graph, std::move(known));
  VertexSet cover = graph.left();

  while (!is_within(pool.matching_size(), cover.size(), settings.epsilon)) {
    CoverTrial near(graph, pool.cover(Nearest::starts), random.next());
    CoverTrial far(graph, pool.cover(Nearest::ends), random.next());
    const auto on_edge = [&](Vertex u, Vertex v) {
      near.see(u, v);
      far.see(u, v);
    };
    graph.pass("missed edges", on_edge, near.missed().checked(), far.missed().checked());
    for (const CoverTrial* trial : {&near, &far}) {
      VertexSet repaired = trial->repaired(graph.left());
      if (repaired.size() < cover.size()) cover = std::move(repaired);
    }

    std::uint64_t room = (kLazyPoolEdges - kEdgesThatMustFit) * n;
    const double share = static_cast<double>(room) / static_cast<double>(pool.edge_count() + 1);
    const auto is_spared = [&](Vertex /*u*/, Vertex /*v*/) {
      if (room == 0 || !random.chance(share)) return false;
      --room;
      return true;
    };
    pool.refill(is_spared, [&](PackedEdges& edges) {
      add_known_edges(edges);
      near.missed().add_to(edges);
      far.missed().add_to(edges);
    });
  }
  return {pool.matching(), std::move(cover)};
}

}  // namespace menger
