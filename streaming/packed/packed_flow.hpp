#pragma once

#include <array>

#include "core/flow/terminals.hpp"
#include "streaming/packed/packed_graph.hpp"

namespace menger {

/// Disjoint A-B paths in about 6 log2 n bits a vertex, as the matching of core/flow/terminals.hpp.
/// The terminals may change one at a time, and the graph may be replaced by any that has the
/// matched edges; the matching outlasts both. With all vertices in A or B it is just a matching.
class PackedFlow {
 public:
  explicit PackedFlow(const PackedGraph& graph);

  /// No terminals, and every vertex matched to itself.
  void reset();
  /// Each requires that it changes the set.
  void add_start(Vertex v);
  void add_end(Vertex v);
  void remove_start(Vertex v);
  void remove_end(Vertex v);
  /// Also takes apart the path from v, which is better where no later start will be near it.
  void remove_start_and_path(Vertex v);
  const VertexSet& starts() const { return terminals_[kOut]; }
  const VertexSet& ends() const { return terminals_[kIn]; }

  /// Finds paths until there are `enough` or no more, and returns their number.
  Vertex augment(Vertex enough);
  /// The vertex after v on its path, or kNoVertex if v's out-copy is free. v must not be an end.
  Vertex successor(Vertex v) const { return is_free(kOut, v) ? kNoVertex : mates_[kOut][v]; }

  /// Requires that augment fell short. `on_step(u, v)` hears the edges by which the search for the
  /// cut first reaches each v; with the matched edges they are what makes the cut the nearest.
  Cut minimum_cut(Nearest nearest, const std::function<void(Vertex, Vertex)>& on_step = {});

 private:
  /// A start has only an out-copy, and an end only an in-copy.
  static constexpr std::size_t kOut = 0;
  static constexpr std::size_t kIn = 1;

  bool is_free(std::size_t copy, Vertex v) const { return free_[copy].contains(v); }
  void set_free(std::size_t copy, Vertex v);
  void remove_copy(std::size_t copy, Vertex v);
  void link(Vertex u, Vertex v);
  bool augment_from(Vertex root);
  Vertex free_neighbour(Vertex u) const;
  Vertex next_unvisited(Vertex depth, Vertex u);

  const PackedGraph& graph_;
  Vertex n_;
  std::array<VertexSet, 2> terminals_;
  std::array<VertexSet, 2> free_;
  /// Meaningless for a copy that is free or does not exist.
  std::array<PackedArray, 2> mates_;
  Vertex start_count_ = 0;
  /// All free out-copies, and some that no longer are.
  ListedSet roots_;
  ListedSet visited_;
  /// Of the depth-first search: the in-copy taken at each depth, and how many arcs were tried
  /// there.
  PackedArray taken_;
  PackedArray tried_;
  bool scans_backwards_ = false;
};

}  // namespace menger
