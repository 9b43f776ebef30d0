#pragma once

#include "core/random.hpp"
#include "parallel/adjacency.hpp"

namespace menger::parallel {

/// The sketches and their table of estimates take about 200 MB here.
inline constexpr Vertex kMostSketchedVertices = 4096;

/// Corollary 3.5: a linear sketch of each open neighbourhood, from which |N(u) Δ N(v)| is
/// estimated. A counter is the sum of a random sign for each member (Achlioptas, 2003).
class DistanceSketches {
 public:
  /// But for a chance of `error`, all estimates are within a tenth. For up to
  /// kMostSketchedVertices.
  DistanceSketches(const Adjacency& adjacency, double error, Random random);

  std::size_t width() const { return width_; }
  std::span<const std::int16_t> sketch(Vertex v) const {
    return std::span(counters_).subspan(v * width_, width_);
  }
  /// The mean square of the difference of two sketches. It is remembered, so for one thread.
  double estimate(Vertex u, Vertex v);

 private:
  Vertex n_;
  std::size_t width_;
  std::vector<std::int16_t> counters_;
  std::vector<float> estimates_;
};

}  // namespace menger::parallel
