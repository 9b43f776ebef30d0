#include "parallel/adjacency.hpp"

namespace menger::parallel {
namespace {

bool packs_well(const Graph& graph) {
  constexpr std::uint64_t kLeastNeighboursAWord = 4;
  std::uint64_t words = 0;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    Vertex last_word = kNoVertex;
    for (const Vertex v : graph.neighbours(u)) {
      if (v / 64 != last_word) ++words;
      last_word = v / 64;
    }
  }
  return words * kLeastNeighboursAWord <= 2 * graph.edge_count();
}

}  // namespace

Members members_of(const VertexSet& set) {
  Members members;
  for_each_member(set, [&](Vertex v) { members.push_back(v); });
  return members;
}

Graph with_places(const Graph& graph, std::span<const Vertex> places) {
  Vec<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {places[edge.u], places[edge.v]};
  return Graph(graph.vertex_count(), edges);
}

Adjacency::Adjacency(const Graph& graph) : graph_(graph) {
  if (suits_bit_rows(graph.vertex_count(), graph.edge_count())) {
    bit_rows_.emplace(graph);
  } else if (packs_well(graph)) {
    packed_rows_.emplace(graph);
  }
}

VertexSet Adjacency::closed_neighbourhood(const VertexSet& set) const {
  VertexSet around = set;
  for_each_member(set, [&](Vertex u) {
    if (bit_rows_) {
      around |= bit_rows_->row(u);
    } else {
      for (const Vertex v : graph_.neighbours(u)) around.insert(v);
    }
  });
  return around;
}

Vertex Adjacency::degree_into(Vertex v, Row set) const {
  if (bit_rows_) return count_common(bit_rows_->row(v), set);
  Vertex count = 0;
  if (packed_rows_) {
    for (const auto& [bits, word] : packed_rows_->row(v)) {
      count += static_cast<Vertex>(std::popcount(bits & set[word]));
    }
  } else {
    for (const Vertex w : graph_.neighbours(v)) count += has_bit(set, w) ? 1U : 0U;
  }
  return count;
}

std::uint64_t Adjacency::pairs_between(const VertexSet& first, const VertexSet& second) const {
  const bool first_is_smaller = first.size() <= second.size();
  const VertexSet& smaller = first_is_smaller ? first : second;
  const VertexSet& larger = first_is_smaller ? second : first;
  std::uint64_t pairs = 0;
  for_each_member(smaller, [&](Vertex v) { pairs += degree_into(v, larger); });
  return pairs;
}

std::uint64_t Adjacency::degree_sum(std::span<const Vertex> vertices) const {
  std::uint64_t sum = 0;
  for (const Vertex v : vertices) sum += graph_.degree(v);
  return sum;
}

std::uint64_t Adjacency::volume(const VertexSet& set) const {
  if (set.size() > size() / 2) return graph_.edge_count() - edges_within(~set);
  std::uint64_t degrees = 0;
  for_each_member(set, [&](Vertex v) { degrees += graph_.degree(v); });
  return degrees - edges_within(set);
}

void Distances::measure_from(Vertex u) {
  if (const std::optional<BitMatrix>& rows = adjacency_.bit_rows()) {
    around_.assign(rows->row(u));
  } else {
    around_.erase(origin_);
    for (const Vertex v : adjacency_.graph().neighbours(origin_)) around_.erase(v);
    for (const Vertex v : adjacency_.graph().neighbours(u)) around_.insert(v);
  }
  around_.insert(u);
  origin_ = u;
}

Vertex Distances::to(Vertex v) const {
  const Graph& graph = adjacency_.graph();
  const Vertex common = adjacency_.degree_into(v, around_) + (around_.contains(v) ? 1 : 0);
  return graph.degree(origin_) + 1 + graph.degree(v) + 1 - 2 * common;
}

}  // namespace menger::parallel
