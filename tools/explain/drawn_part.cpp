#include "tools/explain/drawn_part.hpp"

#include <array>
#include <deque>

namespace menger {
namespace {

// More than these can neither be told apart nor be laid out by Graphviz in a second or two.
constexpr Vertex kMostVerticesOfWhole = 300;
constexpr Vertex kMostVerticesOfPart = 140;
constexpr std::uint64_t kMostEdgesOfWhole = 4000;
constexpr std::uint64_t kMostEdgesOfPart = 1500;
/// Of the cut and of the landmarks each, so that room is left for the sides.
constexpr std::size_t kMostCentralVertices = 30;

std::pair<Vertex, Vertex> ordered_ends(Edge edge) { return std::minmax(edge.u, edge.v); }

/// Grows breadth first from `centre`, by a vertex of each side in turn, until a limit is reached.
VertexSet vertices_around(const Graph& graph, const std::vector<Vertex>& centre,
                          const VertexSet& side) {
  VertexSet chosen(graph.vertex_count(), unmetered());
  VertexSet queued = VertexSet::of(graph.vertex_count(), centre, unmetered());
  std::array<std::deque<Vertex>, 2> queues;
  Vertex count = 0;
  std::uint64_t edges = 0;
  const auto choose = [&](Vertex v) {
    if (chosen.contains(v)) return;
    chosen.insert(v);
    ++count;
    for (const Vertex w : graph.neighbours(v)) {
      edges += chosen.contains(w) ? 1U : 0U;
      if (!queued.contains(w)) queues[side.contains(w) ? 0 : 1].push_back(w);
      queued.insert(w);
    }
  };
  for (const Vertex v : centre) choose(v);
  // With an empty cut, a side is not reached from the centre.
  for (const Vertex v : {side.first(), (~side).first()}) {
    if (v != kNoVertex && queues[side.contains(v) ? 0 : 1].empty()) choose(v);
  }
  for (std::size_t turn = 0; count < kMostVerticesOfPart && edges < kMostEdgesOfPart; turn ^= 1) {
    if (queues[0].empty() && queues[1].empty()) break;
    if (queues[turn].empty()) continue;
    choose(queues[turn].front());
    queues[turn].pop_front();
  }
  return chosen;
}

}  // namespace

DrawnPart::DrawnPart(const Graph& graph, std::span<const Vertex> cut, std::span<const Vertex> side,
                     std::span<const Vertex> landmarks)
    : node_of_(graph.vertex_count()) {
  const Vertex n = graph.vertex_count();
  const VertexSet near = VertexSet::of(n, side, unmetered());
  const VertexSet separator = VertexSet::of(n, cut, unmetered());
  VertexSet drawn = ~VertexSet(n, unmetered());
  if (n > kMostVerticesOfWhole || graph.edge_count() > kMostEdgesOfWhole) {
    std::vector<Vertex> centre;
    for (const std::span<const Vertex> list : {cut, landmarks}) {
      std::ranges::copy(list.first(std::min(list.size(), kMostCentralVertices)),
                        std::back_inserter(centre));
    }
    drawn = vertices_around(graph, centre, near);
  }

  const auto column_of = [&](Vertex v) {
    return separator.contains(v) ? 0 : near.contains(v) ? -1 : 1;
  };
  for_each_member(drawn, [&](Vertex v) {
    node_of_[v] = static_cast<Vertex>(vertices.size());
    vertices.push_back(v);
    columns.push_back(column_of(v));
  });
  for (const int column : {-1, 0, 1}) {
    Vertex size = 0;
    for_each_member(~drawn, [&](Vertex v) {
      if (column_of(v) != column) return;
      node_of_[v] = static_cast<Vertex>(columns.size());
      ++size;
    });
    if (size == 0) continue;
    box_sizes.push_back(size);
    columns.push_back(column);
  }
  for (const Vertex u : vertices) {
    for (const Vertex v : graph.neighbours(u)) {
      if (u < v && drawn.contains(v)) edges.push_back({u, v});
    }
    for (const Vertex node : nodes_of(graph.neighbours(u))) {
      if (node >= vertices.size()) box_edges.push_back({node_of_[u], node});
    }
  }
}

std::vector<Vertex> DrawnPart::nodes_of(std::span<const Vertex> members) const {
  VertexSet nodes(static_cast<Vertex>(columns.size()), unmetered());
  for (const Vertex v : members) nodes.insert(node_of_[v]);
  const Vec<Vertex> list = nodes.members();
  return {list.begin(), list.end()};
}

std::optional<std::size_t> DrawnPart::place_of(Edge edge) const {
  if (!is_drawn(edge.u) || !is_drawn(edge.v)) return std::nullopt;
  const auto found = std::ranges::lower_bound(edges, ordered_ends(edge), {}, ordered_ends);
  if (found == edges.end() || ordered_ends(*found) != ordered_ends(edge)) return std::nullopt;
  return static_cast<std::size_t>(found - edges.begin());
}

}  // namespace menger
