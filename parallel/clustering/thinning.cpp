#include "parallel/clustering/thinning.hpp"

#include "core/flow/sparse_flow.hpp"

namespace menger::parallel {
namespace {

/// The cluster and `reached`, with the edges from the one to the other.
Piece piece_between(const Adjacency& adjacency, const VertexSet& cluster,
                    const VertexSet& reached) {
  Members originals = members_of(cluster | reached);
  const auto size = static_cast<Vertex>(originals.size());
  // Only the entries of the piece are touched, so a small piece of a large graph is cheap.
  const auto numbers = std::make_unique_for_overwrite<Vertex[]>(adjacency.size());
  for (Vertex number = 0; number < size; ++number) numbers[originals[number]] = number;

  VertexSet inner(size, unmetered());
  std::vector<Edge> edges;
  for_each_member(cluster, [&](Vertex u) {
    inner.insert(numbers[u]);
    adjacency.for_each_neighbour_in(u, reached, [&](Vertex v) {
      if (u < v || !cluster.contains(v)) edges.push_back({numbers[u], numbers[v]});
    });
  });
  return {Graph(size, edges), std::move(originals), std::move(inner), 0};
}

/// Lemma 5.11: whatever part of the cluster can be matched into `boundary` can be matched into the
/// ends of one maximum matching.
VertexSet matched_boundary(const Adjacency& adjacency, const VertexSet& cluster,
                           const VertexSet& boundary, Meter& meter) {
  meter.count_matching();
  const Piece bipartite = piece_between(adjacency, cluster, boundary);
  meter.count_edges(Step::matchings, bipartite.graph.edge_count());
  const Members starts = members_of(bipartite.inner);
  const VertexSet ends = ~bipartite.inner;
  SparseFlow flow(bipartite.graph);
  flow.start(starts, ends);
  flow.augment(cluster.size());
  VertexSet matched = adjacency.set_of();
  for (const Vertex start : starts) {
    const std::vector<Vertex> path = flow.path_from(start);
    if (!path.empty()) matched.insert(bipartite.originals[path.back()]);
  }
  return matched;
}

}  // namespace

Side Piece::in_whole_graph(Side side) const {
  side.cut_size += common;
  for (Vertex& v : side.members) v = originals[v];
  return side;
}

Piece thin_boundary(const Adjacency& adjacency, const Members& cluster,
                    std::span<const Vertex> sources, Meter& meter) {
  meter.count_edges(Step::scans, adjacency.degree_sum(cluster));
  const VertexSet inside = adjacency.set_of(cluster);
  const VertexSet source_set = adjacency.set_of(sources);
  const Vertex source_count = source_set.size();
  VertexSet kept = adjacency.closed_neighbourhood(source_set) | inside;

  VertexSet others = adjacency.closed_neighbourhood(inside) - kept;
  if (others.size() > cluster.size()) others = matched_boundary(adjacency, inside, others, meter);
  kept |= others;

  // Lemma 5.9: a common neighbour of the source and the outside is in every cut.
  Vertex common = 0;
  for (const Vertex v : adjacency.graph().neighbours(sources.front())) {
    if (inside.contains(v) || adjacency.degree_into(v, source_set) < source_count) continue;
    kept.erase(v);
    ++common;
  }
  Piece piece = piece_between(adjacency, inside, kept);
  piece.common = common;
  return piece;
}

}  // namespace menger::parallel
