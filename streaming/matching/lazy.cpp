// Every pass enlarges the matching or one of its alternating forests, so O(n²) passes are certain
// to suffice. What makes them few is that the pool's scaling says which edges to fetch and to keep.
#include "core/random.hpp"
#include "search/matching/matching.hpp"
#include "streaming/held_edges.hpp"
#include "streaming/matching/edge_slots.hpp"
#include "streaming/matching/matchers.hpp"
#include "streaming/matching/matching_pool.hpp"
#include "streaming/matching/scaling.hpp"

namespace menger {
namespace {

/// In edges a vertex: what the pool holds before a pass adds to it. More take space and save
/// passes.
constexpr std::uint64_t kKeptEdges = 3;  // `tuning-matching`
/// A pass adds one for each of its two covers.
constexpr std::uint64_t kFetchedEdges = 2;
/// Easy graphs end after a few passes, so the scaling starts with few sweeps. More sweeps take
/// time, and choose edges that save passes.
constexpr unsigned kMoreSweepsAPass = 25;  // `tuning-matching`
constexpr unsigned kMostSweeps = 100;      // `tuning-matching`
/// Weights that are within this share of each other are in a random order. Less noise would
/// fetch edges to the same few vertices, and more would ignore the scaling.
constexpr double kWeightNoise = 0.01;  // `tuning-matching`

/// One of the pool's minimum covers, and for each vertex an edge to fetch: one that the cover
/// misses if there is any, and among those the one to the heaviest vertex.
class CoverTrial {
 public:
  CoverTrial(const BipartiteStream& graph, MatchingPool& pool, Nearest nearest,
             const Scaling& scaling, std::uint64_t salt)
      : pool_(pool.edges()),
        scaling_(scaling),
        cover_(pool.cover(nearest)),
        salt_(salt),
        fetched_(graph) {}

  void see(Vertex u, Vertex v) {
    offer(u, v);
    offer(v, u);
  }
  EdgeSlots& fetched() { return fetched_; }

  /// With the ends of the missed edges on one side, it is a cover of the whole graph.
  VertexSet repaired(const VertexSet& left) const {
    VertexSet bare(left.universe(), left.memory());
    for_each_member(fetched_.filled(), [&](Vertex v) {
      if (misses(v, fetched_.partner(v))) bare.insert(v);
    });
    const bool left_has_fewer = 2 * count_common(bare, left) <= bare.size();
    return (left_has_fewer ? bare & left : bare - left) | cover_;
  }

 private:
  bool misses(Vertex u, Vertex v) const { return !cover_.contains(u) && !cover_.contains(v); }

  /// The noise is a hash, so neither the order of the edges nor their repeats matter.
  std::pair<bool, double> rank(Vertex v, Vertex partner) const {
    const double noise = kWeightNoise * edge_coin(salt_ + v, v, partner);
    return {misses(v, partner), scaling_.weight(partner) * (1 + noise)};
  }

  void offer(Vertex v, Vertex partner) {
    if (fetched_.is_filled(v) && rank(v, partner) <= rank(v, fetched_.partner(v))) return;
    if (!pool_.has_edge(v, partner)) fetched_.fill(v, partner);
  }

  const PackedGraph& pool_;
  const Scaling& scaling_;
  VertexSet cover_;
  std::uint64_t salt_;
  EdgeSlots fetched_;
};

}  // namespace

CoveredMatching match_lazily(BipartiteStream& graph, const MatcherSettings& settings) {
  const Vertex n = graph.vertex_count();
  Random random(settings.seed, "lazy matching");
  const auto add_known_edges = [&](PackedEdges& edges) {
    graph.for_each_known_edge([&](Vertex u, Vertex v) { edges.add(u, v); });
  };
  PackedEdges known(n, (kKeptEdges + kFetchedEdges) * n, graph.memory());
  add_known_edges(known);
  MatchingPool pool(graph, std::move(known));
  const std::uint64_t room = kKeptEdges * n - pool.edges().edge_count();
  Scaling scaling(n, graph.memory());
  VertexSet cover = graph.left();
  graph.notes()(
      "Keeps up to {} edges a vertex. Each pass fetches edges that a minimum cover of those "
      "misses.",
      kKeptEdges + kFetchedEdges);

  for (unsigned sweeps = 0; !is_within(pool.matching_size(), cover.size(), settings.epsilon);
       sweeps = std::min(kMostSweeps, sweeps + kMoreSweepsAPass)) {
    scaling.rebalance(pool.edges(), graph.left(), sweeps);
    CoverTrial near(graph, pool, Nearest::starts, scaling, random.next());
    CoverTrial far(graph, pool, Nearest::ends, scaling, random.next());
    const auto on_edge = [&](Vertex u, Vertex v) {
      near.see(u, v);
      far.see(u, v);
    };
    graph.pass("missed edges", on_edge, near.fetched().checked(), far.fetched().checked());
    for (const CoverTrial* trial : {&near, &far}) {
      VertexSet repaired = trial->repaired(graph.left());
      if (repaired.size() < cover.size()) cover = std::move(repaired);
    }
    const auto grade = [&](Vertex u, Vertex v) { return scaling.grade(u, v); };
    pool.refill(room, grade, [&](PackedEdges& edges) {
      add_known_edges(edges);
      near.fetched().add_to(edges);
      far.fetched().add_to(edges);
    });
    if (graph.notes())
      graph.tell_progress(pool.matching_size(), cover.size(), edges_to_tell(pool.edges()));
  }
  return {pool.matching(), std::move(cover)};
}

}  // namespace menger
