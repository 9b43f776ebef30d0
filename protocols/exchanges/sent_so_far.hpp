// What both parties remember of a lazy global search, so that nothing is said twice.
#pragma once

#include <deque>
#include <unordered_set>

#include "core/cut.hpp"
#include "core/random.hpp"

namespace menger {

/// A vertex, and how many more of its edges are wanted.
struct Need {
  Vertex vertex;
  Vertex edges;
};

/// A cut of the leader's pool that may not be one of the whole graph, by its smaller side. The
/// lists are sorted; they are not sets, since there can be thousands at once.
struct WeakSide {
  std::vector<Vertex> side;
  std::vector<Vertex> separator;

  Vertex cut_size() const { return static_cast<Vertex>(separator.size()); }
};

/// About what it takes to describe the side, in whole-number arithmetic.
std::uint64_t description_bits(const WeakSide& weak, Vertex n);
/// The most edges that are sent across it when k paths are wanted.
Vertex crossing_quota(const WeakSide& weak, Vertex k, Vertex n);

class SentSoFar {
 public:
  explicit SentSoFar(Vertex n) : cursors(n, 0), topped_up(n, unmetered()), degrees_(n, 0) {}

  /// The follower's edges that the leader has.
  const std::vector<Edge>& edges() const { return edges_; }
  bool has_edge(Vertex u, Vertex v) const { return keys_.contains(edge_key(u, v)); }
  Vertex degree(Vertex v) const { return degrees_[v]; }
  /// False if it was sent before.
  bool add(Edge edge) {
    if (!keys_.insert(edge_key(edge.u, edge.v)).second) return false;
    edges_.push_back(edge);
    ++degrees_[edge.u];
    ++degrees_[edge.v];
    return true;
  }

  /// Every edge from v to v + 1, ..., v + cursors[v], modulo n, is sent.
  std::vector<Vertex> cursors;
  /// The vertices of the previous top-up, most of which the next one names again.
  VertexSet topped_up;
  /// The latest large sides, which tend to come back with small changes.
  std::deque<std::vector<Vertex>> recent_sides;
  /// The latest cut that the follower had no edge across.
  std::optional<Cut> proved;

 private:
  std::vector<Edge> edges_;
  std::unordered_set<std::uint64_t> keys_;
  std::vector<Vertex> degrees_;
};

}  // namespace menger
