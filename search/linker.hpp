#pragma once

#include "search/difference_forest.hpp"
#include "search/side_filter.hpp"

namespace menger {

/// Fetches the first part of the sketches of the closed neighbourhoods of `vertices`.
SketchBlock fetch_sketches(Oracle& oracle, const VertexSet& vertices, SketchSpan span,
                           std::uint64_t seed);

/// How far apart two neighbourhoods of a side of 2 or more vertices can be.
inline Vertex capacity_for(Vertex side, Vertex n) { return std::min(n, 2 * side - 4); }

/// A pair is decoded at most this often with one length of sketch.
inline constexpr double kDecodesOfAPair = 3;

/// Grows the forest from sketches, so that every side of up to `sketched_side` vertices ends in one
/// tree. Any two partners that could share such a side are tried at the distance that the filter
/// allows them, or at the capacity if that is less.
class Linker {
 public:
  Linker(SideFilter& filter, DifferenceForest& forest, const Vec<Vertex>& degrees,
         Vertex sketched_side, std::uint64_t seed);

  /// Links the candidates with whole sketches of at least that capacity.
  void link_at_once(SketchBlock sketches);
  /// Links `vertices`, lengthening only the sketches of trees that still have a partner to reach.
  void link_in_stages(Oracle& oracle, const VertexSet& vertices, double checksum_error);

 private:
  Vertex sums_known() const { return blocks_.empty() ? 0 : blocks_.back().span().to; }
  Vertex sums_needed(Vertex u, Vertex v) const {
    const Vertex capacity = capacity_for(sketched_side_, static_cast<Vertex>(degrees_.size()));
    return std::min(capacity, filter_.distance_allowed(u, v)) + 1;
  }
  template <class Visit, class Finish>
  void sweep_partners(Visit visit, Finish finish);
  Vertex keep_unsettled(double& pairs);
  void lengthen(Oracle& oracle, SketchSpan span);
  void link_active(Vertex sums_before);

  SideFilter& filter_;
  DifferenceForest& forest_;
  const Vec<Vertex>& degrees_;
  Vertex sketched_side_;
  std::uint64_t seed_;
  Vec<Vertex> active_;
  Vec<SketchBlock> blocks_;
};

}  // namespace menger
