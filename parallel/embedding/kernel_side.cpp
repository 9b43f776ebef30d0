// Give each vertex of the region an unknown, and each vertex outside N[sources] its row of A as an
// equation. This is the bipartite graph of Definition 10.1 as a matrix. The unknowns that some
// maximum matching leaves free are the side, and they are the support of a random solution.
#include "parallel/embedding/kernel_side.hpp"

namespace menger::parallel {
namespace {

/// By back substitution, in the order of the swapped columns.
std::vector<double> random_solution(const Matrix& echelon, const Pivots& pivots, const Field& field,
                                    Random& random, Meter& meter) {
  std::vector<double> values(echelon.columns());
  for (std::size_t j = pivots.rank(); j < values.size(); ++j)
    values[j] = field.draw_nonzero(random);
  for (std::size_t i = pivots.rank(); i-- > 0;) {
    const double* row = echelon[pivots.rows[i]];
    double sum = 0;
    for (std::size_t j = i + 1; j < values.size(); ++j) {
      sum -= row[j] * values[j];
      if (j % kProductsASum == 0) sum = field.reduce(sum);
    }
    values[i] = field.reduce(sum);
    meter.count_field_operations(values.size() - i - 1);
    meter.count_pivot();
  }
  return values;
}

}  // namespace

Side side_from_kernel(const Adjacency& adjacency, const VertexSet& sources, const VertexSet& region,
                      const Elimination& how, Random& random, Meter& meter) {
  const VertexSet around_sources = adjacency.closed_neighbourhood(sources);
  const Members unknowns = members_of(region);
  const Members equations = members_of(adjacency.closed_neighbourhood(region) - around_sources);
  while (true) {
    Matrix matrix = random_block(adjacency.graph(), equations, unknowns, how.field, random);
    const Pivots pivots = eliminate(matrix, how, meter);
    const std::vector<double> values = random_solution(matrix, pivots, how.field, random, meter);
    VertexSet side = sources;
    for (std::size_t j = 0; j < values.size(); ++j) {
      if (values[j] != 0) side.insert(unknowns[pivots.columns[j]]);
    }
    const Vertex cut_size = adjacency.closed_neighbourhood(side).size() - side.size();
    const std::size_t nullity = unknowns.size() - pivots.rank();
    if (cut_size + nullity == around_sources.size()) return {cut_size, members_of(side)};
  }
}

}  // namespace menger::parallel
