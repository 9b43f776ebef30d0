#include "streaming/packed/matrix_search.hpp"

#include "core/flow/dense_flow.hpp"
#include "solver/exact.hpp"

namespace menger {
namespace {

VertexSet neighbours_in_rows(const BitMatrix& adjacency, const VertexSet& set) {
  VertexSet around(set.universe(), set.memory());
  for_each_member(set, [&](Vertex v) { around |= adjacency.row(v); });
  return std::move(around) - set;
}

std::optional<Cut> separator_in_rows(const BitMatrix& adjacency, const Query& query, Vertex below) {
  const VertexSet sources = VertexSet::of(adjacency.row_count(), query.from, adjacency.memory());
  const VertexSet sinks = VertexSet::of(adjacency.row_count(), query.to, adjacency.memory());
  const Terminals terminals{sources, sinks, neighbours_in_rows(adjacency, sources),
                            neighbours_in_rows(adjacency, sinks)};
  if (terminals.adjacent()) return std::nullopt;
  DenseFlow flow(adjacency);
  flow.start(terminals.starts, terminals.ends);
  if (flow.augment(below) >= below) return std::nullopt;
  return terminals.complete(flow.minimum_cut(Nearest::starts));
}

}  // namespace

std::optional<Cut> smallest_cut_in_rows(BitMatrix adjacency, const Query& query, Vertex below) {
  if (query.between_sets()) return separator_in_rows(adjacency, query, below);
  const Vertex n = adjacency.row_count();
  const Memory memory = adjacency.memory();
  Vec<Vertex> degrees(n, 0, memory);
  Vertex lightest = kNoVertex;
  Vertex least = n - 1;
  for (Vertex v = 0; v < n; ++v) {
    degrees[v] = count_common(adjacency.row(v), adjacency.row(v));
    if (degrees[v] >= least || (query.sink && adjacency.test(*query.sink, v))) continue;
    lightest = v;
    least = degrees[v];
  }
  if (lightest == kNoVertex || below == 0) return std::nullopt;

  std::optional<Cut> around_lightest;
  if (least < below) {
    below = least;
    around_lightest = Cut{VertexSet::of(n, {&lightest, 1}, memory),
                          VertexSet(n, adjacency.row(lightest), memory)};
    if (query.at_least || below == 0) return around_lightest;
  }
  std::optional<Cut> smaller = search_bit_rows(std::move(adjacency), degrees, query, below);
  return smaller ? smaller : around_lightest;
}

}  // namespace menger
