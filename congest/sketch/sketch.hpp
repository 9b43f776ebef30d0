// All cut vertices, or all cut pairs, in Õ(D) rounds and with high probability, by graph sketches:
// Parter and Petruschka's algorithms. Section and lemma numbers in this folder are theirs, and
// docs/algorithms/congest-sketch.md lists our departures.
#pragma once

#include "menger/congest/tree.hpp"

namespace menger::congest::sketch {

/// The simulation's memory sets these limits. Pairs keep sketches for every vertex and ancestor.
inline constexpr Vertex kMostVertices = 1'000'000;
inline constexpr std::uint64_t kMostVerticesTimesLayers = 200'000;

/// The ids with which a vertex answers for a cut pair, by the class of the pair.
struct Mates {
  std::vector<Vertex> dependent;
  std::vector<Vertex> light;
  std::vector<Vertex> mutual;
  std::vector<Vertex> non_mutual;
};

/// Theorem 1.2, in every block. Exactly one vertex of each pair answers for it.
Task<Mates> find_mates(Node& node, const Tree& tree);

}  // namespace menger::congest::sketch
