// Seeded graph families (docs/how-to/experiments.md). Bad parameters throw InputError.
#pragma once

#include "core/instance.hpp"

namespace menger {

Instance gnp(Vertex n, double p, std::uint64_t seed);
/// Each vertex of a cycle is joined to the degree/2 nearest on either side.
Instance circulant(Vertex n, Vertex degree);
Instance torus(Vertex rows, Vertex columns);
/// Random points in the unit square, joined within `radius`.
Instance geometric(Vertex n, double radius, std::uint64_t seed);
/// Layers of `width` between two ends, with vertex i joined to vertices i and up of the next layer.
/// The only way through for `width` disjoint paths is straight, so augmenting paths are long.
Instance staircase(Vertex layers, Vertex width);

/// Nearly uniform: a shuffled circulant after three random switchings an edge.
Instance regular(Vertex n, Vertex degree, std::uint64_t seed);
/// Every vertex of a random regular graph becomes a clique of `size` twins.
Instance twins(Vertex classes, Vertex size, Vertex base_degree, std::uint64_t seed);

struct PlantedCut {
  Vertex n;
  Vertex side;
  /// By default, `gap` below the least degree that the rest of the graph has.
  std::optional<Vertex> cut;
  /// The density of the rest.
  double p = 0.5;
  /// The side's vertices have degree cut + gap.
  Vertex gap = 1;
};

/// Vertices 0..side-1 take their neighbours at random among themselves and the next `cut`.
Instance planted(const PlantedCut& shape, std::uint64_t seed);

}  // namespace menger
