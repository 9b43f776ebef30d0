#include "congest/sketch/sizes.hpp"

#include <cmath>

#include "menger/error.hpp"

namespace menger::congest::sketch {
namespace {

/// Cut vertices, dependent pairs, components, exits and joint searches share half of the error.
constexpr double kSearches = 5;

/// The share of the work that a unit leaves, in expectation. It shows no edge with chance 1/3.
constexpr double kLeftOfExits = 1.0 / 3;
/// Two parts may find the same edge.
constexpr double kLeftOfLocalParts = 2.0 / 3;
/// Only a tail that finds a head merges.
constexpr double kLeftOfJointParts = 5.0 / 6;

/// Nobody notices a false edge, so it stays rare even if much error is allowed.
constexpr double kMostChanceOfFalseEdge = 1e-6;

/// After u units, parts · share_left^u parts are unfinished in expectation. By Markov's inequality
/// that bounds the chance that any is, and it must be under error / (2 kSearches). One more unit
/// shows that nothing is left.
Vertex units_for(double parts, double share_left, double error) {
  const double log_chance = std::log(error) - std::log(2 * kSearches * parts);
  return static_cast<Vertex>(std::ceil(log_chance / std::log(share_left))) + 1;
}

}  // namespace

Sizes::Sizes(Vertex n, Goal goal, double error) : name_bits(bits_for(n)) {
  if (!(error > 0)) throw InputError("sketch needs an allowed error above 0");
  const double vertices = n;
  const double pairs = vertices * vertices;
  units = units_for(vertices, kLeftOfLocalParts, error);
  dependent_units = units_for(pairs, kLeftOfLocalParts, error);
  exit_units = units_for(vertices, kLeftOfExits, error);
  joint_units = units_for(pairs, kLeftOfJointParts, error);

  // A search has at most two parts for each that it must merge. Claim 4.25 counts as one more.
  double units_read = 2 * vertices * units;
  if (goal == Goal::cut_pairs) units_read = (kSearches + 1) * 2 * pairs * joint_units;
  const double chance = std::min(error / 2, kMostChanceOfFalseEdge);
  const double bits = std::ceil(std::log2(units_read * kLevels) - std::log2(chance));
  if (2 * name_bits + bits > kMostCellBits) {
    throw LimitError("so small an error needs sketch cells of over 128 bits; allow a larger one");
  }
  check_bits = static_cast<unsigned>(bits);
}

void report_exhausted_sketch() {
  throw LimitError("a sketch ran out of units, as the allowed error permits; try another seed");
}

}  // namespace menger::congest::sketch
