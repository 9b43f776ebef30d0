#pragma once

#include <optional>

#include "core/flow/terminals.hpp"
#include "menger/stream.hpp"

namespace menger {

/// The bipartite graph that a matcher sees: the stream's own, or the one that Definition 10.1 of
/// Blikstad et al. makes of an s-t question. There v is the out-copy of a vertex, and n + v its
/// in-copy.
class BipartiteStream {
 public:
  /// One pass finds the sides. Throws NotBipartite.
  explicit BipartiteStream(EdgeStream& stream);
  /// Takes no pass. The terminals must not be adjacent.
  BipartiteStream(EdgeStream& stream, const Terminals& terminals);

  Vertex vertex_count() const { return left_.universe(); }
  Memory memory() const { return left_.memory(); }
  const VertexSet& left() const { return left_; }
  /// Whether u is a vertex on the left, and v one on the right.
  bool has_sides(Vertex u, Vertex v) const {
    return std::max(u, v) < vertex_count() && left_.contains(u) && !left_.contains(v);
  }

  /// The edges that are known without a pass: those between the two copies of a vertex.
  template <class OnEdge>
  void for_each_known_edge(OnEdge on_edge) const {
    if (!copies_) return;
    const Vertex n = stream_.vertex_count();
    for_each_member(copies_->out & copies_->in, [&](Vertex v) { on_edge(v, n + v); });
  }

  /// The bipartite edges that one edge of the stream stands for, each with its left end first.
  template <class OnEdge>
  void for_each_arc(Edge edge, OnEdge&& on_edge) const {
    auto [u, v] = edge;
    if (!copies_) {
      if (left_.contains(v)) std::swap(u, v);
      // Only a peer that lied about the sides can make this fail.
      if (has_sides(u, v)) on_edge(u, v);
      return;
    }
    const Vertex n = vertex_count() / 2;
    if (copies_->out.contains(u) && copies_->in.contains(v)) on_edge(u, n + v);
    if (copies_->out.contains(v) && copies_->in.contains(u)) on_edge(v, n + u);
  }

  /// As EdgeStream::pass, but an edge always has its left end first.
  template <class OnEdge, class... State>
  void pass(std::string_view purpose, OnEdge on_edge, State&&... state) {
    for_each_known_edge(on_edge);
    const auto translate = [&](Vertex u, Vertex v) { for_each_arc({u, v}, on_edge); };
    stream_.pass(purpose, translate, state...);
  }

  Notes notes() const { return stream_.note; }
  /// Tells how far a matcher has come. `held` are the edges that it keeps, in this graph's numbers.
  void tell_progress(std::size_t matching, Vertex cover, std::span<const Edge> held,
                     std::string_view citation = {}) const;

  /// Lemma 10.2: the s-t cut that a minimum cover of the copies stands for.
  Cut cut_from(const VertexSet& cover, const Terminals& terminals) const;

 private:
  /// The vertices that have each kind of copy. The other numbers are vertices without edges.
  struct Copies {
    VertexSet out;
    VertexSet in;
  };

  EdgeStream& stream_;
  VertexSet left_;
  std::optional<Copies> copies_;
};

/// The answer between `task.query`'s two sets, from a minimum cover of their bipartite graph.
Answer separate_by_cover(const StreamTask& task,
                         const std::function<VertexSet(BipartiteStream&)>& minimum_cover);

}  // namespace menger
