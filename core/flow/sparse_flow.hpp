#pragma once

#include <array>

#include "core/flow/packed_rows.hpp"
#include "core/flow/terminals.hpp"

namespace menger {

/// Disjoint A-B paths over adjacency arrays. A phase grows a breadth-first tree from every free
/// terminal at once, and a tree stops when it meets one from the other side. The work follows what
/// the trees touch, not the size of the graph.
class SparseFlow {
 public:
  /// The edges are those of `graph` and of `extra`, if given. Both may be replaced between calls
  /// by graphs with more edges.
  explicit SparseFlow(const Graph& graph, const Graph* extra = nullptr);
  /// For a graph that stays as it is, and has these rows.
  SparseFlow(const Graph& graph, const PackedRows& packed);

  /// Poses a new problem. `ends` must stay alive and unchanged until the next one. Given as a list
  /// too, B is searched from as well, which pays when it is small.
  void start(std::span<const Vertex> starts, Row ends, std::span<const Vertex> end_list = {});
  /// Finds paths until there are `enough` or no more, and returns their number.
  Vertex augment(Vertex enough);
  Vertex augment(Vertex enough, ProgressCallback& on_progress);
  /// Requires that augment fell short, and for Nearest::ends that B was listed.
  Cut minimum_cut(Nearest nearest);
  /// The path found from `start`; empty if there is none.
  std::vector<Vertex> path_from(Vertex start) const;

 private:
  /// Side 0 is the out-copies, from which A's trees grow; side 1 is the in-copies and B's trees.
  struct Copy {
    Vertex mate = kNoVertex;
    /// Trees are numbered on through the phases, so an old number means no tree.
    std::uint32_t tree = 0;
    Vertex parent = kNoVertex;
  };

  bool is_terminal(std::size_t side, Vertex v) const {
    return side == 0 ? is_start_.contains(v) : has_bit(ends_, v);
  }
  bool is_live(std::uint32_t tree) const { return live_[tree - first_tree_] != 0; }
  void plant_trees(std::size_t side);
  void begin_phase();
  bool run_phase(Vertex enough, ProgressCallback& on_progress);
  template <std::size_t Side>
  void grow_from(Vertex u);
  template <std::size_t Side>
  void grow_by_blocks(Vertex u, std::uint32_t tree);
  template <std::size_t Side>
  [[gnu::always_inline]] bool reach(Vertex u, Vertex v, std::uint32_t tree);
  void flip_to_root(std::size_t side, Vertex v, Vertex partner);
  void set_mate(std::size_t side, Vertex v, Vertex partner);

  const Graph& graph_;
  const Graph* extra_;
  Vertex paths_ = 0;
  VertexSet is_start_;
  Row ends_;
  std::array<Vec<Vertex>, 2> roots_;
  Vec<std::array<Copy, 2>> copies_;
  Vec<Vertex> matched_;
  std::array<Vec<Vertex>, 2> queues_;
  Vec<std::uint8_t> live_;
  std::uint32_t first_tree_ = 1;

  const PackedRows* packed_ = nullptr;
  /// With packed rows: by word and side, the vertices that this phase has stepped to.
  Vec<std::array<Word, 2>> seen_;
  Vec<std::size_t> seen_words_;
};

}  // namespace menger
