#pragma once

#include <array>

#include "core/flow/terminals.hpp"
#include "core/progress_callback.hpp"

namespace menger {

/// Disjoint A-B paths over bit rows, by Hopcroft and Karp's blocking flows: O(n²/64) a phase.
/// The matrix may gain edges between calls.
class DenseFlow {
 public:
  explicit DenseFlow(const BitMatrix& adjacency);

  /// Poses a new problem. The pieces of earlier paths that run from A to B are kept.
  void start(Row starts, Row ends);
  /// Finds paths until there are `enough` or no more, and returns their number.
  Vertex augment(Vertex enough);
  Vertex augment(Vertex enough, ProgressCallback& on_progress);
  /// Requires that augment fell short.
  Cut minimum_cut(Nearest nearest) const;

 private:
  void keep_useful_paths();
  void link(Vertex u, Vertex v) {
    mates_[0][u] = v;
    mates_[1][v] = u;
  }
  /// The other copy matched to v's out-copy (0) or in-copy (1), which must not be free.
  Vertex mate(std::size_t copy, Vertex v) const {
    return mates_[copy][v] == kNoVertex ? v : mates_[copy][v];
  }
  void match_greedily(Vertex enough);
  bool build_layers(Vertex wanted);
  bool follow_layers(Vertex root);

  struct Step {
    Vertex from;
    Vertex to;
  };

  const BitMatrix& adjacency_;
  Vertex n_;
  Vertex paths_ = 0;
  std::array<VertexSet, 2> terminals_;
  std::array<VertexSet, 2> free_;
  std::array<Vec<Vertex>, 2> mates_;
  /// Layer i holds the in-copies that are first reached in i + 1 steps.
  Vec<Word> layers_;
  Vec<Step> steps_;
};

}  // namespace menger
