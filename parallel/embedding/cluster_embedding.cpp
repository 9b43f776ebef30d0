#include "parallel/embedding/cluster_embedding.hpp"

#include <numeric>

namespace menger::parallel {
namespace {

std::vector<Vertex> places_in(const std::vector<Vertex>& vertices, const VertexSet& set) {
  std::vector<Vertex> places;
  for (Vertex i = 0; i < vertices.size(); ++i) {
    if (set.contains(vertices[i])) places.push_back(i);
  }
  return places;
}

std::vector<Vertex> joined(std::vector<Vertex> first, const std::vector<Vertex>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::vector<Vertex> picked(const std::vector<Vertex>& vertices, std::span<const Vertex> places) {
  std::vector<Vertex> picks;
  picks.reserve(places.size());
  for (const Vertex place : places) picks.push_back(vertices[place]);
  return picks;
}

}  // namespace

ClusterEmbedding::ClusterEmbedding(const Piece& piece, const Field& field, Random& random,
                                   unsigned threads, Meter& meter)
    : piece_(piece), field_(field), basis_(members_of(~piece.inner)) {
  const Members inner = members_of(piece.inner);
  const std::vector<Vertex> all = joined(inner, basis_);
  std::vector<Vertex> boundary_columns(basis_.size());
  std::iota(boundary_columns.begin(), boundary_columns.end(), static_cast<Vertex>(inner.size()));
  const Elimination solving{field, Sweep::full, threads, inner.size(), inner.size()};
  while (true) {
    Matrix equations = random_block(piece.graph, inner, all, field, random);
    const Pivots pivots = eliminate(equations, solving, meter);
    if (pivots.rank() < inner.size()) continue;
    // These are the vectors but for their sign, which changes no rank.
    vectors_ = equations.block(pivots.rows, boundary_columns);
    row_vertices_ = picked(all, std::span(pivots.columns).first(inner.size()));
    return;
  }
}

VertexSet ClusterEmbedding::neighbours_of(Vertex source) const {
  return VertexSet::of(piece_.graph.vertex_count(), piece_.graph.neighbours(source), unmetered());
}

std::optional<Vertex> ClusterEmbedding::best_centre(std::span<const Vertex> sources) const {
  constexpr std::size_t kMostCandidates = 16;
  const auto rows = static_cast<double>(vectors_.rows());
  const auto columns = static_cast<double>(vectors_.columns());
  std::vector<VertexSet> around;
  around.reserve(sources.size());
  for (const Vertex source : sources) around.push_back(neighbours_of(source));
  const auto cost_with = [&](const VertexSet& basis) {
    double cost = 0;
    for (const VertexSet& neighbours : around) {
      const double shared = count_common(neighbours, basis);
      cost += rank_cost(neighbours.size() - shared, std::max(0.0, columns - shared));
    }
    return cost;
  };

  std::optional<Vertex> best;
  double least_cost = cost_with(~piece_.inner);
  for (std::size_t i = 0; i < std::min(sources.size(), kMostCandidates); ++i) {
    const double exchanges = count_common(around[i], piece_.inner);
    const double cost = exchanges * rows * columns + cost_with(around[i]);
    if (cost >= least_cost) continue;
    least_cost = cost;
    best = sources[i];
  }
  return best;
}

void ClusterEmbedding::centre_on(Vertex source, unsigned threads, Meter& meter) {
  const VertexSet around = neighbours_of(source);
  const std::vector<Vertex> entering = places_in(row_vertices_, around);
  const std::vector<Vertex> leaving = places_in(basis_, ~around);
  const std::vector<Vertex> rows = joined(entering, places_in(row_vertices_, ~around));
  const std::vector<Vertex> columns = joined(leaving, places_in(basis_, around));
  vectors_ = vectors_.block(rows, columns);
  const Pivots pivots = eliminate(
      vectors_, {field_, Sweep::exchange, threads, entering.size(), leaving.size()}, meter);
  row_vertices_ = picked(row_vertices_, rows);
  basis_ = picked(picked(basis_, columns), pivots.columns);
  for (Vertex i = 0; i < pivots.rank(); ++i) std::swap(basis_[i], row_vertices_[pivots.rows[i]]);
}

Vertex ClusterEmbedding::rank(Vertex source, Meter& meter) const {
  const VertexSet around = neighbours_of(source);
  const std::vector<Vertex> lacking = places_in(basis_, ~around);
  const auto in_basis = static_cast<Vertex>(basis_.size() - lacking.size());
  return piece_.common + in_basis +
         rank_of(vectors_.block(places_in(row_vertices_, around), lacking), field_, 1, meter);
}

}  // namespace menger::parallel
