// How large the sketches must be for the allowed error. docs/algorithms/congest-sketch.md has the
// reasons.
#pragma once

#include "menger/congest/node.hpp"

namespace menger::congest::sketch {

inline constexpr unsigned kLevels = 64;
/// The most that a cell can hold.
inline constexpr unsigned kMostCellBits = 128;

struct Sizes {
  /// Throws LimitError if the error needs a wider cell than there is.
  Sizes(Vertex n, Goal goal, double error);

  /// Holds 0 to n.
  unsigned name_bits;
  unsigned check_bits;
  /// For one local Borůvka at each vertex.
  Vertex units;
  /// For one at each vertex and each of its ancestors.
  Vertex dependent_units;
  /// For one edge out of each component.
  Vertex exit_units;
  /// For the Borůvka that two vertices run together.
  Vertex joint_units;

  unsigned cell_bits() const { return 2 * name_bits + check_bits; }
};

/// For a search that has used its last unit and still has a part that can grow.
[[noreturn]] void report_exhausted_sketch();

}  // namespace menger::congest::sketch
