#pragma once

#include <optional>
#include <vector>

#include "core/flow/packed_rows.hpp"

namespace menger::parallel {

/// Vertices in increasing order.
using Members = std::vector<Vertex>;

Members members_of(const VertexSet& set);

/// The same graph, with each vertex v called places[v].
Graph with_places(const Graph& graph, std::span<const Vertex> places);

/// A graph with the rows that suit its density, and the questions about sets that they answer.
/// Threads share it.
class Adjacency {
 public:
  explicit Adjacency(const Graph& graph);

  const Graph& graph() const { return graph_; }
  Vertex size() const { return graph_.vertex_count(); }
  /// For a dense graph.
  const std::optional<BitMatrix>& bit_rows() const { return bit_rows_; }
  /// For a sparse graph in which neighbours have nearby numbers.
  const std::optional<PackedRows>& packed_rows() const { return packed_rows_; }

  VertexSet set_of(std::span<const Vertex> members = {}) const {
    return VertexSet::of(size(), members, unmetered());
  }
  VertexSet only(Vertex v) const { return set_of({&v, 1}); }
  /// N[set].
  VertexSet closed_neighbourhood(const VertexSet& set) const;
  VertexSet closed_neighbourhood(Vertex v) const { return closed_neighbourhood(only(v)); }

  Vertex degree_into(Vertex v, Row set) const;
  /// The pairs of adjacent vertices with one from each set. An edge within both counts twice.
  std::uint64_t pairs_between(const VertexSet& first, const VertexSet& second) const;
  std::uint64_t edges_within(const VertexSet& set) const { return pairs_between(set, set) / 2; }
  /// What it takes to read the neighbours of all these.
  std::uint64_t degree_sum(std::span<const Vertex> vertices) const;
  /// The edges that touch the set.
  std::uint64_t volume(const VertexSet& set) const;

  template <class Visit>
  void for_each_neighbour_in(Vertex v, Row set, Visit visit) const {
    if (!bit_rows_) {
      for (const Vertex w : graph_.neighbours(v)) {
        if (has_bit(set, w)) visit(w);
      }
      return;
    }
    const Row row = bit_rows_->row(v);
    for (std::size_t i = 0; i < row.size(); ++i) {
      for (Word word = row[i] & set[i]; word != 0; word &= word - 1) visit(lowest_member(i, word));
    }
  }

 private:
  const Graph& graph_;
  std::optional<BitMatrix> bit_rows_;
  std::optional<PackedRows> packed_rows_;
};

/// Exact distances |N[u] Δ N[v]| from one vertex u at a time. For one thread.
class Distances {
 public:
  explicit Distances(const Adjacency& adjacency)
      : adjacency_(adjacency), around_(adjacency.set_of()) {}

  void measure_from(Vertex u);
  Vertex to(Vertex v) const;

 private:
  const Adjacency& adjacency_;
  Vertex origin_ = 0;
  VertexSet around_;
};

/// What `root` reaches over the vertices in `left`, from which it is then removed.
inline std::vector<Vertex> take_component(const Adjacency& adjacency, Vertex root,
                                          VertexSet& left) {
  std::vector<Vertex> component{root};
  left.erase(root);
  for (std::size_t done = 0; done < component.size(); ++done) {
    adjacency.for_each_neighbour_in(component[done], left, [&](Vertex v) {
      left.erase(v);
      component.push_back(v);
    });
  }
  return component;
}

}  // namespace menger::parallel
