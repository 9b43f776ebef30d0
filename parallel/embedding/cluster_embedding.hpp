#pragma once

#include "parallel/clustering/thinning.hpp"
#include "parallel/embedding/elimination.hpp"

namespace menger::parallel {

/// A random modular embedding f of a thinned cluster (Lemma 8.10). The boundary's vertices are unit
/// vectors, and each inner vertex is a random combination of its neighbours. Vertices have the
/// piece's numbers.
class ClusterEmbedding {
 public:
  /// Draws the combinations until they determine f. The piece must outlive this.
  ClusterEmbedding(const Piece& piece, const Field& field, Random& random, unsigned threads,
                   Meter& meter);

  /// The source to centre on, if that saves the ranks of all these more than it costs.
  std::optional<Vertex> best_centre(std::span<const Vertex> sources) const;
  /// In place of Lemma 8.6: changes to a basis with as much of f(N(source)) as possible. A rank
  /// then costs only the cube of the difference from that neighbourhood.
  void centre_on(Vertex source, unsigned threads, Meter& meter);

  /// K + rank f(N(source)). It is never above the least |N(L)| around the source within the
  /// cluster, and equal but for a chance of about 2n/p.
  Vertex rank(Vertex source, Meter& meter) const;

 private:
  VertexSet neighbours_of(Vertex source) const;

  const Piece& piece_;
  Field field_;
  /// A row for each vertex outside the basis, with its vector in that basis.
  Matrix vectors_{0, 0};
  std::vector<Vertex> row_vertices_;
  std::vector<Vertex> basis_;
};

}  // namespace menger::parallel
