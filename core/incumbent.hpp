// The best cut so far, and the first one that every search offers.
#pragma once

#include "core/check.hpp"
#include "core/cut.hpp"

namespace menger {

struct Incumbent {
  /// The size that the next cut has to beat.
  Vertex below;
  bool any_cut_will_do;
  std::optional<Cut> cut = std::nullopt;
  /// If set, the separator still lacks this vertex's neighbours, which may cost bits to learn.
  Vertex incomplete_at = kNoVertex;

  bool is_final() const { return below == 0 || (any_cut_will_do && cut); }
  void offer(Cut better, Vertex size, Vertex incomplete = kNoVertex) {
    if (size >= below) return;
    MENGER_CHECK(incomplete != kNoVertex || better.size() == size);
    below = size;
    cut = std::move(better);
    incomplete_at = incomplete;
  }
  /// `incomplete_at` as a set.
  VertexSet lacking(Vertex n, Memory memory) const {
    return VertexSet::of(n, {&incomplete_at, incomplete_at == kNoVertex ? 0U : 1U}, memory);
  }
  void supply_neighbours(Row neighbours) {
    cut.value().separator = (cut.value().separator | neighbours) - cut.value().side;
    incomplete_at = kNoVertex;
  }
};

/// The first vertex of least `degree(v)` among those that are eligible, or kNoVertex.
template <class Degree, class IsEligible>
Vertex least_degree_vertex(Vertex n, Degree degree, IsEligible is_eligible) {
  Vertex found = kNoVertex;
  for (Vertex v = 0, least = kNoVertex; v < n; ++v) {
    if (degree(v) >= least || !is_eligible(v)) continue;
    found = v;
    least = degree(v);
  }
  return found;
}

/// Offers `neighbours(v)`, a VertexSet, for that vertex v, and returns v. A vertex that is adjacent
/// to all others is never eligible. Afterwards no eligible vertex has a degree under `best.below`.
template <class Degree, class IsEligible, class Neighbours>
Vertex offer_least_degree_cut(Incumbent& best, Vertex n, Degree degree, IsEligible is_eligible,
                              Neighbours neighbours) {
  const Vertex v =
      least_degree_vertex(n, degree, [&](Vertex u) { return degree(u) + 1 < n && is_eligible(u); });
  if (v == kNoVertex || degree(v) >= best.below) return v;
  VertexSet separator = neighbours(v);
  const Memory memory = separator.memory();
  best.offer({VertexSet::of(n, {&v, 1}, memory), std::move(separator)}, degree(v));
  return v;
}

}  // namespace menger
