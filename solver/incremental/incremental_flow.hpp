#pragma once

#include "core/flow/packed_rows.hpp"
#include "menger/query.hpp"

namespace menger {

/// Disjoint paths from the neighbourhood of a source to a set of ends, for a run of problems that
/// differ little. The flow is never cleared.
///
/// Every end has a path that leads to it, perhaps of the end alone, and the paths are disjoint. A
/// path counts if its first vertex, its *head*, is a neighbour of the source. Any other head is
/// *loose*, and as good a target for an augmenting search as an end is. So moving the source costs
/// nothing but the searches to the loose heads that it leaves behind.
///
/// As in core/flow/terminals.hpp this is a matching: a vertex on no path is its own successor.
class IncrementalFlow {
 public:
  /// The rows must be closed.
  IncrementalFlow(const PackedRows& rows, Vertex vertices, ProgressCallback& on_progress);

  bool is_end(Vertex v) const { return next_[v] == kNoVertex; }
  /// A path through v now ends there, and its rest gets a loose head.
  void add_end(Vertex v);
  /// A path that loses its end is pushed on to the nearest head. Forgets the sources.
  void replace_ends(std::span<const Vertex> ends);
  /// No source may be an end.
  void start_at(std::span<const Vertex> sources);
  void start_at(Vertex source) { start_at({&source, 1}); }
  /// Finds paths until there are `enough` or no more, and returns their number.
  Vertex augment(Vertex enough);

  // What follows requires that augment fell short. Its last search has then *reached* a side and a
  // minimum cut. Reaching more gives the other minimum cuts (Picard and Queyranne, 1980).

  /// A state of the reached set, to come back to.
  using Mark = std::size_t;
  Mark mark() const { return reached_.size(); }
  void retract_to(Mark mark);
  /// Sorts the vertices reached since `mark` into side and cut, in the order of reaching them.
  Separation reached_since(Mark mark) const;
  bool is_in_cut(Vertex reached) const { return is_end(reached) || !is_reached(next_[reached]); }

  /// Whether a vertex of the cut has to stay there, being an end or pinned.
  bool is_fixed(Vertex v) const { return is_end(v) || is_head(next_[v]); }
  /// Takes a vertex that is not fixed from the cut into the side, with all that must follow it.
  /// False, with nothing changed, if no minimum cut allows that.
  bool move_into_side(Vertex v);
  /// For a vertex that is not fixed. A search takes what follows it for a head, and so fails there.
  void pin(Vertex v) { set_head(next_[v], true); }
  void unpin(Vertex v) { set_head(next_[v], false); }

 private:
  struct WordState {
    Word reached = 0;
    Word heads = 0;
  };
  /// Vertices of one word, which the search reached from `parent`.
  struct Batch {
    Word bits;
    Vertex word;
    Vertex parent;
  };
  /// A loose head, and the vertex from which the search saw it.
  struct Hit {
    Vertex head = kNoVertex;
    Vertex parent = kNoVertex;
  };

  bool is_head(Vertex v) const { return (words_[v / 64].heads >> v % 64 & 1) != 0; }
  bool is_reached(Vertex v) const { return (words_[v / 64].reached >> v % 64 & 1) != 0; }
  void set_head(Vertex v, bool is_head);
  void link(Vertex u, Vertex v) {
    next_[u] = v;
    previous_[v] = u;
  }
  void remove_end(Vertex v);
  Vertex take_adjacent_heads(Vertex wanted);
  Vertex scan_row(Vertex u, Vertex parent);
  Hit search_from(Mark first);
  Vertex reroute(Hit hit);

  const PackedRows& rows_;
  ProgressCallback& on_progress_;
  std::vector<Vertex> next_;
  /// Not kept for heads.
  std::vector<Vertex> previous_;
  std::vector<Vertex> parent_;
  std::vector<WordState> words_;
  std::vector<Vertex> ends_;
  /// The search's queue. It begins with the closed neighbourhood of the sources, up to `starts_`.
  std::vector<Batch> reached_;
  Mark starts_ = 0;
};

}  // namespace menger
