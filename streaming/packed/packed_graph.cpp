#include "streaming/packed/packed_graph.hpp"

#include <fmt/format.h>

#include "core/scan_order.hpp"

namespace menger {
namespace {

std::uint64_t within_edge_limit(std::uint64_t edges) {
  if (edges <= kMaxEdges) return edges;
  throw LimitError(fmt::format("the algorithm would keep over the limit of {} edges", kMaxEdges));
}

}  // namespace

PackedEdges::PackedEdges(Vertex n, std::uint64_t capacity, Memory memory)
    : n_(n), capacity_(within_edge_limit(capacity)), ends_(2 * capacity, n - 1, memory) {}

bool PackedEdges::holds_edges_only() const {
  if (size_ > capacity_) return false;
  for (std::uint64_t i = 0; i < size_; ++i) {
    const auto [u, v] = at(i);
    if (u >= v || v >= n_) return false;
  }
  return true;
}

PackedGraph::PackedGraph(PackedEdges edges)
    : block_(std::move(edges)),
      first_(std::size_t{block_.n_} + 1, 2 * block_.size_, block_.ends_.memory()) {
  PackedArray scratch(vertex_count(), 2 * block_.size_, memory());
  sort_by_lower_end(scratch);
  std::ranges::fill(scratch.words(), 0);
  spread_to_rows(squeeze_to_higher_ends(scratch), scratch);
}

// A counting sort in place: each edge goes straight to its bucket, and displaces the next to move.
void PackedGraph::sort_by_lower_end(PackedArray& next) {
  for (std::uint64_t i = 0; i < block_.size_; ++i) {
    const Vertex u = block_.at(i).u;
    next[u] = next[u] + 1;
  }
  for (Vertex u = 0; u < vertex_count(); ++u) {
    first_[u + 1] = first_[u] + next[u];
    next[u] = first_[u];
  }
  for (Vertex u = 0; u < vertex_count(); ++u) {
    for (Vertex i = next[u], last = first_[u + 1]; i < last; ++i) {
      Edge moving = block_.at(i);
      if (moving.u == u) continue;
      while (moving.u != u) {
        const Vertex place = next[moving.u];
        next[moving.u] = place + 1;
        const Edge displaced = block_.at(place);
        block_.put(place, moving);
        moving = displaced;
      }
      block_.put(i, moving);
    }
  }
}

// The lower ends are now implied, which frees half of the block. Returns the distinct edges.
std::uint64_t PackedGraph::squeeze_to_higher_ends(PackedArray& lower_neighbours) {
  VertexSet seen(vertex_count(), memory());
  Vertex kept = 0;
  for (Vertex u = 0; u < vertex_count(); ++u) {
    const Vertex row = kept;
    for (std::uint64_t i = first_[u], last = first_[u + 1]; i < last; ++i) {
      const Vertex v = block_.at(i).v;
      if (seen.contains(v)) continue;
      seen.insert(v);
      block_.ends_[kept++] = v;
      lower_neighbours[v] = lower_neighbours[v] + 1;
    }
    for (Vertex arc = row; arc < kept; ++arc) seen.erase(head(arc));
    first_[u] = row;
  }
  return kept;
}

// From the last vertex down, each list moves up to the end of its row, and its reverse arcs go into
// the rows above. From then on the vertex's count says where its next reverse arc goes.
void PackedGraph::spread_to_rows(std::uint64_t edges, PackedArray& lower_neighbours) {
  auto from = static_cast<Vertex>(edges);
  Vertex to = 2 * from;
  first_[vertex_count()] = to;
  for (Vertex u = vertex_count(); u-- > 0;) {
    for (const Vertex row = first_[u]; from > row;) {
      const Vertex v = head(--from);
      block_.ends_[--to] = v;
      const Vertex reverse = lower_neighbours[v] - 1;
      lower_neighbours[v] = reverse;
      block_.ends_[reverse] = u;
    }
    const Vertex room = lower_neighbours[u];
    lower_neighbours[u] = to;
    to -= room;
    first_[u] = to;
  }
}

bool PackedGraph::has_edge(Vertex u, Vertex v) const {
  if (degree(u) > degree(v)) std::swap(u, v);
  bool is_there = false;
  for_each_neighbour(u, [&](Vertex w) { is_there = is_there || w == v; });
  return is_there;
}

VertexSet PackedGraph::neighbourhood(const VertexSet& set) const {
  VertexSet around(vertex_count(), memory());
  for_each_member(set,
                  [&](Vertex u) { for_each_neighbour(u, [&](Vertex v) { around.insert(v); }); });
  return std::move(around) - set;
}

PackedEdges PackedGraph::into_certificate(Vertex k) && {
  const Vertex n = vertex_count();
  ScanOrder<PackedArray> order(n, [&](std::size_t size) { return PackedArray(size, n, memory()); });
  while (!order.is_done()) {
    blank_arcs_unless(order.scan_next(), [&](Vertex /*u*/, Vertex v) {
      return !order.is_scanned(v) && order.add_edge_to(v) <= k;
    });
  }
  return std::move(*this).list_unblanked();
}

// The heads close up at the front, and then get their tails back from the last one down.
PackedEdges PackedGraph::list_unblanked() && {
  Vertex kept = 0;
  for (Vertex u = 0; u < vertex_count(); ++u) {
    const Vertex row = kept;
    for_each_neighbour(u, [&](Vertex v) {
      if (v != u) block_.ends_[kept++] = v;
    });
    first_[u] = row;
  }
  block_.size_ = kept;
  for (Vertex u = vertex_count(); u-- > 0;) {
    for (const Vertex row = first_[u]; kept > row;) {
      const Vertex v = head(--kept);
      block_.put(kept, {std::min(u, v), std::max(u, v)});
    }
  }
  first_ = PackedArray(0, 0, memory());
  return std::move(block_);
}

}  // namespace menger
