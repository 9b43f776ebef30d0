#include "menger/graph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "core/graph_taking.hpp"
#include "core/text.hpp"
#include "core/vertex_set.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

void check_ends(Edge edge, Vertex n) {
  if (edge.u < n && edge.v < n) return;
  throw InputError(fmt::format("the edge {} {} leaves a graph of {}", edge.u, edge.v,
                               counted(n, "vertex", "vertices")));
}

}  // namespace

Graph::Graph(Vertex vertices, std::span<const Edge> edges, Memory memory)
    : offsets_(memory), targets_(memory) {
  if (vertices > kMaxVertices) {
    throw LimitError(fmt::format("{} vertices are over the limit of {}", vertices, kMaxVertices));
  }
  offsets_.resize(std::size_t{vertices} + 1);
  build(nullptr, edges);
}

void Graph::build(const Graph* base, std::span<const Edge> edges) {
  const Vertex n = vertex_count();
  if (edges.size() + (base != nullptr ? base->edge_count() : 0) > kMaxEdges) {
    throw LimitError(fmt::format("the graph is over the limit of {} edges", kMaxEdges));
  }
  for (const auto [u, v] : edges) {
    check_ends({u, v}, n);
    if (u == v) continue;
    ++offsets_[u];
    ++offsets_[v];
  }
  for (Vertex v = 0; base != nullptr && v < n; ++v) offsets_[v] += base->degree(v);
  std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
  targets_.resize(offsets_[n]);
  // Rows fill from their ends, which leaves each offset at its row's start.
  for (std::size_t i = edges.size(); i-- > 0;) {
    const auto [u, v] = edges[i];
    if (u == v) continue;
    targets_[--offsets_[u]] = v;
    targets_[--offsets_[v]] = u;
  }
  for (Vertex v = 0; base != nullptr && v < n; ++v) {
    offsets_[v] -= base->degree(v);
    std::ranges::copy(base->neighbours(v), targets_.begin() + offsets_[v]);
  }
  sort_and_drop_repeats();
}

void Graph::sort_and_drop_repeats() {
  std::uint32_t kept = 0;
  VertexSet seen(vertex_count(), memory());
  for (Vertex v = 0; v < vertex_count(); ++v) {
    const auto first = targets_.begin() + offsets_[v];
    auto last = targets_.begin() + offsets_[v + 1];
    const bool is_sorted = std::adjacent_find(first, last, std::greater_equal()) == last;
    if (!is_sorted && last - first > vertex_count() / 128) {
      // A long row sorts faster by way of a bit row.
      std::for_each(first, last, [&](Vertex w) { seen.insert(w); });
      last = first;
      for_each_member(seen, [&](Vertex w) { *last++ = w; });
      seen.clear();
    } else if (!is_sorted) {
      std::sort(first, last);
      last = std::unique(first, last);
    }
    if (kept != offsets_[v]) std::copy(first, last, targets_.begin() + kept);
    offsets_[v] = kept;
    kept += static_cast<std::uint32_t>(last - first);
  }
  offsets_.back() = kept;
  targets_.resize(kept);
}

bool Graph::has_edge(Vertex u, Vertex v) const {
  return std::ranges::binary_search(neighbours(u), v);
}

Vec<Edge> Graph::edges() const {
  Vec<Edge> list(memory());
  list.reserve(edge_count());
  for_each_edge([&](Vertex u, Vertex v) { list.push_back({u, v}); });
  return list;
}

Graph Graph::with_edges(std::span<const Edge> more) const {
  Graph joined(vertex_count(), {}, memory());
  joined.build(this, more);
  return joined;
}

Graph graph_taking(Vertex vertices, Vec<Edge> edges) {
  const Memory memory = edges.get_allocator();
  const std::uint64_t matrix_bytes = std::uint64_t{vertices} * vertices / 8;
  if (2 * matrix_bytes > edges.size() * sizeof(Edge) || edges.size() > kMaxEdges) {
    return Graph(vertices, edges, memory);
  }
  BitMatrix rows(vertices, vertices, memory);
  for (const auto [u, v] : edges) {
    check_ends({u, v}, vertices);
    if (u == v) continue;
    rows.set(u, v);
    rows.set(v, u);
  }
  edges = Vec<Edge>(memory);

  Graph graph(vertices, {}, memory);
  for (Vertex v = 0; v < vertices; ++v) {
    graph.offsets_[v + 1] = graph.offsets_[v] + count_common(rows.row(v), rows.row(v));
  }
  graph.targets_.reserve(graph.offsets_.back());
  for (Vertex v = 0; v < vertices; ++v) {
    for_each_member(rows.row(v), [&](Vertex w) { graph.targets_.push_back(w); });
  }
  return graph;
}

}  // namespace menger
