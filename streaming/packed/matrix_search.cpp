#include "core/flow/dense_flow.hpp"
#include "core/incumbent.hpp"
#include "solver/exact.hpp"
#include "streaming/packed/packed_search.hpp"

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
  for (Vertex v = 0; v < n; ++v) degrees[v] = count_common(adjacency.row(v), adjacency.row(v));
  Incumbent best{below, query.at_least.has_value()};
  const Vertex lightest = offer_least_degree_cut(
      best, n, [&](Vertex v) { return degrees[v]; },
      [&](Vertex v) { return !(query.sink && adjacency.test(*query.sink, v)); },
      [&](Vertex v) { return VertexSet(n, adjacency.row(v), memory); });
  if (lightest == kNoVertex || best.is_final()) return std::move(best.cut);
  std::optional<Cut> smaller = search_bit_rows(std::move(adjacency), degrees, query, best.below);
  return smaller ? smaller : best.cut;
}

}  // namespace menger
