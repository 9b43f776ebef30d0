#include "parallel/flows/near_clique.hpp"

#include "parallel/clustering/thinning.hpp"

namespace menger::parallel {

bool is_worth_thinning(const ClusterShape& shape) {
  // Thinning costs a matching, and leaves out little if the cluster is much of the graph.
  constexpr Vertex kLargestFraction = 8;  // `tuning-work`
  return !shape.needs_sink && shape.size <= shape.graph_size / kLargestFraction;
}

Region region_for(const Adjacency& adjacency, const Members& cluster, const SourceTrial& trial) {
  VertexSet inside = adjacency.set_of(cluster);
  if (trial.sink) inside -= adjacency.closed_neighbourhood(*trial.sink);
  return {adjacency, std::move(inside)};
}

std::vector<std::optional<Side>> sides_around_sources(Flows& flows, const Members& cluster,
                                                      const ClusterShape& shape,
                                                      std::span<const SourceTrial> trials,
                                                      Meter& meter) {
  const Adjacency& adjacency = flows.adjacency();
  std::vector<std::optional<Side>> sides(trials.size());
  if (!is_worth_thinning(shape)) {
    meter.fork(trials.size(), [&](std::size_t i, Meter& own) {
      sides[i] = flows.best_side(adjacency.only(trials[i].source),
                                 region_for(adjacency, cluster, trials[i]), shape.below, own);
    });
    return sides;
  }

  // Step 3
  const Piece piece = thin_boundary(adjacency, cluster, sources_of(trials), meter);
  if (piece.common >= shape.below) return sides;
  const Adjacency piece_adjacency(piece.graph);
  const Region region(piece_adjacency, piece.inner);
  Flows piece_flows(piece_adjacency);
  // Steps 4 to 6. A flow from N(x) never enters it again, so H_x need not be built.
  meter.fork(trials.size(), [&](std::size_t i, Meter& own) {
    std::optional<Side> side =
        piece_flows.best_side(piece_adjacency.only(piece.number_of(trials[i].source)), region,
                              shape.below - piece.common, own);
    if (side) sides[i] = piece.in_whole_graph(std::move(*side));
  });
  return sides;
}

}  // namespace menger::parallel
