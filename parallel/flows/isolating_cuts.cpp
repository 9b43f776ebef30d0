#include "parallel/flows/isolating_cuts.hpp"

#include "parallel/clustering/thinning.hpp"
#include "parallel/rules/bit_partition.hpp"

namespace menger::parallel {
namespace {

/// Step 1: the union of the separators F_i.
VertexSet divide_terminals(Flows& flows, const Members& terminals, Meter& meter) {
  VertexSet separators = flows.adjacency().set_of();
  meter.fork(division_count(terminals.size()), [&](std::size_t division, Meter& own) {
    VertexSet first = flows.adjacency().set_of();
    VertexSet second = first;
    for (std::size_t i = 0; i < terminals.size(); ++i) {
      (is_in_first_part(i, static_cast<unsigned>(division)) ? first : second).insert(terminals[i]);
    }
    separators |= flows.separator(first, second, own);
  });
  return separators;
}

/// The cluster less the separators, which are found in its thinned piece (Lemma 5.12).
VertexSet undivided_vertices(Flows& flows, const Members& cluster, const Members& terminals,
                             Meter& meter) {
  const Adjacency& adjacency = flows.adjacency();
  if (cluster.size() == adjacency.size()) return ~divide_terminals(flows, terminals, meter);

  const Piece piece = thin_boundary(adjacency, cluster, terminals, meter);
  const Adjacency piece_adjacency(piece.graph);
  Flows piece_flows(piece_adjacency);
  Members numbers;
  for (const Vertex terminal : terminals) numbers.push_back(piece.number_of(terminal));
  VertexSet left = adjacency.set_of(cluster);
  for_each_member(divide_terminals(piece_flows, numbers, meter),
                  [&](Vertex v) { left.erase(piece.originals[v]); });
  return left;
}

}  // namespace

Members draw_terminals(const Adjacency& adjacency, const Members& cluster, double rate,
                       Random& random) {
  Members terminals;
  for (const Vertex v : cluster) {
    if (random.chance(rate)) terminals.push_back(v);
  }
  const VertexSet drawn = adjacency.set_of(terminals);
  std::erase_if(terminals, [&](Vertex v) { return adjacency.degree_into(v, drawn) > 0; });
  return terminals;
}

std::vector<std::optional<Side>> isolating_cuts(Flows& flows, const Members& cluster,
                                                const Members& terminals, Vertex below,
                                                Meter& meter) {
  const Adjacency& adjacency = flows.adjacency();
  VertexSet left = undivided_vertices(flows, cluster, terminals, meter);
  std::vector<std::optional<Side>> sides(terminals.size());
  meter.fork(terminals.size(), [&](std::size_t i, Meter& own) {
    const Vertex terminal = terminals[i];
    // Step 2: U_s
    const std::vector<Vertex> component = take_component(adjacency, terminal, left);
    own.count_edges(Step::scans, adjacency.degree_sum(component));
    if (component.size() > 1) {
      // Step 3
      const Region region(adjacency, adjacency.set_of(component));
      sides[i] = flows.best_side(adjacency.only(terminal), region, below, own);
    } else if (const Vertex degree = adjacency.graph().degree(terminal); degree < below) {
      sides[i] = Side{degree, {terminal}};
    }
  });
  return sides;
}

}  // namespace menger::parallel
