// A graph in 2⌈log2 n⌉ bits an edge. One block of memory serves by turns as a list of edges, which
// a pass fills, and as adjacency arrays, which a search reads.
#pragma once

#include "menger/stream.hpp"
#include "streaming/packed/packed_array.hpp"

namespace menger {

class PackedEdges {
 public:
  /// Throws LimitError if `capacity` is past kMaxEdges.
  PackedEdges(Vertex n, std::uint64_t capacity, Memory memory);
  static double bits_for(Vertex n, std::uint64_t capacity) {
    return 2 * static_cast<double>(capacity) * PackedArray::width_for(n - 1);
  }

  std::uint64_t size() const { return size_; }
  std::uint64_t capacity() const { return capacity_; }
  /// With u < v.
  Edge at(std::uint64_t index) const { return {ends_[2 * index], ends_[2 * index + 1]}; }
  /// A copy, outside the counted memory.
  std::vector<Edge> unpacked() const {
    std::vector<Edge> edges(size_);
    for (std::uint64_t i = 0; i < size_; ++i) edges[i] = at(i);
    return edges;
  }
  bool is_full() const { return size_ == capacity_; }
  /// Requires room, and u != v. An edge may repeat.
  void add(Vertex u, Vertex v) { put(size_++, {std::min(u, v), std::max(u, v)}); }

  /// Keeps the edges for which `keeps(u, v)` holds, in their order.
  template <class Keeps>
  void keep_if(Keeps keeps) {
    std::uint64_t kept = 0;
    for (std::uint64_t i = 0; i < size_; ++i) {
      if (const Edge edge = at(i); keeps(edge.u, edge.v)) put(kept++, edge);
    }
    size_ = kept;
  }
  /// Calls each vertex v `number(v)`, which must increase with v and be below n. That n can be no
  /// more than the list was made for.
  template <class Number>
  void renumber(Vertex n, Number number) {
    for (std::uint64_t i = 0; i < 2 * size_; ++i) ends_[i] = number(ends_[i]);
    n_ = n;
  }

  /// The two parts of a pass's state, which must be listed in this order.
  auto checked_words() {
    const auto is_sound = [length = ends_.words().size()](const Vec<Word>& now) {
      return now.size() == length;
    };
    return Checked<Vec<Word>, decltype(is_sound)>{ends_.words(), is_sound};
  }
  auto checked_size() {
    const auto is_sound = [this](std::uint64_t /*size*/) { return holds_edges_only(); };
    return Checked<std::uint64_t, decltype(is_sound)>{size_, is_sound};
  }

 private:
  friend class PackedGraph;

  void put(std::uint64_t index, Edge edge) {
    ends_[2 * index] = edge.u;
    ends_[2 * index + 1] = edge.v;
  }
  bool holds_edges_only() const;

  Vertex n_;
  std::uint64_t capacity_;
  std::uint64_t size_ = 0;
  PackedArray ends_;
};

class PackedGraph {
 public:
  /// Takes over the list's memory and drops its repeats, in O(n + m) time.
  explicit PackedGraph(PackedEdges edges);

  Vertex vertex_count() const { return block_.n_; }
  std::uint64_t edge_count() const { return first_[vertex_count()] / 2; }
  Memory memory() const { return first_.memory(); }
  Vertex degree(Vertex v) const { return first_[v + 1] - first_[v]; }
  /// The arcs of v are those from first_arc(v) to before first_arc(v + 1), in no special order.
  std::uint64_t first_arc(Vertex v) const { return first_[v]; }
  Vertex head(std::uint64_t arc) const { return block_.ends_[arc]; }
  template <class Visit>
  void for_each_neighbour(Vertex v, Visit visit) const {
    for (std::uint64_t arc = first_[v], last = first_[v + 1]; arc < last; ++arc) visit(head(arc));
  }
  /// In the time of the lesser degree.
  bool has_edge(Vertex u, Vertex v) const;
  VertexSet neighbourhood(const VertexSet& set) const;

  /// Turns back into a list, of the edges {u, v} for which `keeps(u, v)` holds. It is asked about
  /// both directions, and should hold for one at most.
  template <class Keeps>
  PackedEdges into_edges(Keeps keeps) && {
    for (Vertex u = 0; u < vertex_count(); ++u) blank_arcs_unless(u, keeps);
    return std::move(*this).list_unblanked();
  }
  /// Turns into the list of its first k scan-first forests: see sparse_certificate.
  PackedEdges into_certificate(Vertex k) &&;

 private:
  void sort_by_lower_end(PackedArray& next);
  std::uint64_t squeeze_to_higher_ends(PackedArray& lower_neighbours);
  void spread_to_rows(std::uint64_t edges, PackedArray& lower_neighbours);

  /// A blank arc leads back to its own vertex.
  template <class Keeps>
  void blank_arcs_unless(Vertex u, Keeps keeps) {
    for (std::uint64_t arc = first_arc(u), last = first_arc(u + 1); arc < last; ++arc) {
      if (!keeps(u, head(arc))) block_.ends_[arc] = u;
    }
  }
  PackedEdges list_unblanked() &&;

  PackedEdges block_;
  PackedArray first_;
};

}  // namespace menger
