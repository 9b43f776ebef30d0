#pragma once

#include "parallel/embedding/elimination.hpp"

namespace menger::parallel {

/// The embeddings of all sinks at once: the columns N[t] of A⁻¹ embed the graph for the sink t.
class PairRanks {
 public:
  /// Draws A until it is regular.
  PairRanks(const Graph& graph, const Field& field, Random& random, unsigned threads, Meter& meter);

  /// The rank of A⁻¹[N[s], N[t]], for s and t that are not adjacent. It is never above κ(s, t), and
  /// equal but for a chance of about 2n/p.
  Vertex rank(Vertex s, Vertex t, unsigned threads, Meter& meter) const;

 private:
  const Graph& graph_;
  Field field_;
  Matrix inverse_{0, 0};
  std::vector<Vertex> row_of_;
};

}  // namespace menger::parallel
