#pragma once

#include "streaming/absorb/held_graph.hpp"
#include "streaming/absorb/settlement.hpp"
#include "streaming/pass_state.hpp"

namespace menger {

/// Holds the edges of highest rank that fit. An edge between settled vertices is of no use.
class EdgeBuffer {
 public:
  /// `edges` may be empty or not. A search on them may take `working_bits` more.
  EdgeBuffer(PackedEdges edges, const Settlement& settlement, const Ranking& ranking,
             double working_bits);

  void offer(Vertex u, Vertex v) {
    if (held_.edges.is_full() && ranking_.of_edge(u, v) > floor_) make_room();
    if (!leaves_out(u, v)) held_.edges.add(u, v);
  }

  /// Calls `use` with all the parts of a pass's state.
  template <class Use>
  void with_state(Use use) {
    use(held_.edges.checked_words(), held_.edges.checked_size(),
        bit_rows(held_.incomplete.words(), n_), floor_);
  }

  /// Drops edges until a search on the rest fits its space.
  HeldEdges finish() &&;

 private:
  bool leaves_out(Vertex u, Vertex v) {
    if (ranking_.of_edge(u, v) > floor_) return false;
    held_.incomplete.insert(u);
    held_.incomplete.insert(v);
    return true;
  }
  bool has_room() const;
  void make_room();
  void forget_settled();
  void thin_to_certificate();
  void drop_lowest();

  const Settlement& settlement_;
  const Ranking& ranking_;
  Vertex n_;
  double working_bits_;
  HeldEdges held_;
  /// Only edges of higher rank are held.
  std::uint64_t floor_ = 0;
};

}  // namespace menger
