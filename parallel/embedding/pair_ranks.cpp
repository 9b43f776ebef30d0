#include "parallel/embedding/pair_ranks.hpp"

#include <numeric>

namespace menger::parallel {

PairRanks::PairRanks(const Graph& graph, const Field& field, Random& random, unsigned threads,
                     Meter& meter)
    : graph_(graph), field_(field), row_of_(graph.vertex_count()) {
  std::vector<Vertex> all(graph.vertex_count());
  std::iota(all.begin(), all.end(), 0);
  while (true) {
    Matrix matrix = random_block(graph, all, all, field, random);
    const Pivots pivots = eliminate(matrix, {field, Sweep::exchange, threads}, meter);
    if (pivots.rank() < all.size()) continue;
    inverse_ = std::move(matrix);
    for (const Vertex row : all) row_of_[pivots.columns[row]] = row;
    return;
  }
}

Vertex PairRanks::rank(Vertex s, Vertex t, unsigned threads, Meter& meter) const {
  std::vector<Vertex> rows{row_of_[s]};
  for (const Vertex v : graph_.neighbours(s)) rows.push_back(row_of_[v]);
  std::vector<Vertex> columns{t};
  for (const Vertex v : graph_.neighbours(t)) columns.push_back(v);
  return rank_of(inverse_.block(rows, columns), field_, threads, meter);
}

}  // namespace menger::parallel
