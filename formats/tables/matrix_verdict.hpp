// What a framing of a table's cells says about whether the table is a matrix.
#pragma once

#include "formats/tables/column_names.hpp"
#include "formats/tables/matrix_frame.hpp"

namespace menger {

enum class MatrixVerdict {
  none,
  one_mode,
  two_mode,
  one_mode_or_edges,
  two_mode_or_edges,
  either_mode,
  cut_short,
  numbered_or_bare
};

/// Names on both sides. `ends` are the pairs that the header would name in an edge list.
MatrixVerdict judge_named(const MatrixFrame& frame, const std::vector<NamedEnds>& ends);

/// Names on one side or none, and as many rows as columns. `bare` frames the table without names.
MatrixVerdict judge_square(const MatrixFrame& frame, const MatrixFrame& bare);

/// Names on one side or none, and any number of rows.
MatrixVerdict judge_oblong(const MatrixFrame& frame);

}  // namespace menger
