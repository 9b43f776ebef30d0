#pragma once

#include "search/known_neighbourhoods.hpp"
#include "search/search.hpp"

namespace menger {

/// Decides which vertices could lie in a side L of at most `threshold` vertices, and with whom.
/// With e(u) = deg(u) - k + 2, any u and v in L have e(u) <= |L| and
/// |N[u] Δ N[v]| <= 2|L| - e(u) - e(v). The probes' neighbourhoods, read as columns, give each
/// vertex a signature that bounds the left side from below.
class SideFilter {
 public:
  /// `probes` were drawn uniformly from `population` vertices. The filter loses a given side with
  /// a chance of at most `error`.
  SideFilter(const Opening& opening, const KnownNeighbourhoods& rows,
             std::span<const Vertex> probes, Vertex population, Vertex threshold, double error);

  /// The least and the largest size of a side with some vertex; both 0 if it is in none.
  struct Sizes {
    ShortVertex least;
    ShortVertex most;
  };
  /// Narrows `sizes`, none above `threshold`, by the signatures of the vertices that have any. The
  /// `columns` were drawn from all vertices without replacement.
  SideFilter(const Opening& opening, Vec<Sizes> sizes, BitMatrix signatures, Vertex columns,
             Vertex threshold, double error);

  const Vec<Sizes>& sizes() const { return sizes_; }
  const VertexSet& candidates() const { return candidates_; }
  /// The sizes that a side with the candidate v can have.
  Vertex smallest_side(Vertex v) const { return sizes_[v].least; }
  Vertex largest_side(Vertex v) const { return sizes_[v].most; }

  /// How far apart the neighbourhoods of two partners can be if they do share a side.
  Vertex distance_allowed(Vertex u, Vertex v) const {
    return 2 * std::min(largest_side(u), largest_side(v)) - excess(u) - excess(v);
  }
  /// The signature distance that neighbourhoods `distance` apart rarely exceed. A guide, not a
  /// bound.
  Vertex usual_signature_distance(Vertex distance) const;

  struct Partner {
    Vertex vertex;
    Vertex signature_distance;
    /// The least size of a side that holds both.
    Vertex smallest_side;
  };

  /// Visits those of the candidates `among`, other than u, that could share a side with u, of at
  /// most `side_limit` vertices.
  template <class Visit>
  void for_each_partner(Vertex u, std::span<const Vertex> among, Visit visit,
                        Vertex side_limit = kNoVertex) {
    signatures_.distances(u, among, distances_);
    const Vertex largest = std::min(largest_side(u), side_limit);
    const Vertex reach = 2 * largest - std::min(2 * largest, excess(u));
    for (std::size_t i = 0; i < among.size(); ++i) {
      const Vertex apart = least_distances_[distances_[i]];
      if (apart > reach) continue;
      const Vertex v = among[i];
      const Vertex side =
          std::max({smallest_side(u), smallest_side(v), (apart + excess(u) + excess(v) + 1) / 2});
      if (v != u && side <= std::min(largest, largest_side(v))) {
        visit(Partner{v, distances_[i], side});
      }
    }
  }

 private:
  Vertex excess(Vertex v) const { return degrees_[v] + 2 - k_; }
  void read_signatures(const KnownNeighbourhoods& rows, std::span<const Vertex> probes);
  void narrow_by_signatures(Vertex columns, Vertex threshold, double error);
  bool narrow_sizes();

  const Vec<Vertex>& degrees_;
  Vertex k_;
  Vertex population_;
  VertexSet candidates_;
  Vec<Sizes> sizes_;
  BitMatrix signatures_;
  Vec<Vertex> least_distances_;
  Vec<Vertex> distances_;
};

}  // namespace menger
