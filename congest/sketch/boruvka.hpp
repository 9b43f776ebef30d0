// Borůvka's algorithm as one vertex simulates it from sketches (section 2, step 2).
#pragma once

#include "congest/sketch/graph_sketch.hpp"
#include "menger/union_find.hpp"

namespace menger::congest::sketch {

/// The names in a subtree. The first is its root's.
struct Interval {
  Vertex first = 0;
  Vertex size = 0;

  bool contains(Vertex name) const { return first <= name && name - first < size; }

  void fields(Wire& wire) { wire(first, size); }
};

/// The pieces that a tree falls into without one vertex: piece i + 1 is the subtree of its i-th
/// child, and all other names are in the outside.
class LocalBoruvka {
 public:
  static constexpr Vertex kOutside = 0;

  /// The subtrees must be in increasing order.
  explicit LocalBoruvka(std::vector<Interval> subtrees);

  /// One phase, from a fresh unit of each subtree, which must hold no edge at the vertex itself.
  void merge(const Sampler& sampler, std::span<const Unit> units);
  /// All the phases.
  void merge(std::span<const Sampler> family, std::span<const Sketch> sketches);
  /// Throws LimitError unless a phase has shown that no part can grow.
  void require_finished() const;

  Vertex piece_of(Vertex name) const;
  /// The least piece that this one is joined to.
  Vertex part_of(Vertex piece) { return parts_.find(piece); }
  /// Whether several parts remain. The root of a tree has no outside.
  bool is_split(bool has_outside) const;
  /// The edges that joined the pieces.
  const std::vector<Edge>& forest() const { return forest_; }

 private:
  std::vector<Interval> subtrees_;
  UnionFind parts_;
  std::vector<Edge> forest_;
  bool is_finished_;
};

}  // namespace menger::congest::sketch
