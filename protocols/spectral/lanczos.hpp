// The largest eigenvalue of a positive semidefinite matrix, from above
// (docs/algorithms/error-bound.md).
#pragma once

#include <functional>
#include <span>

#include "core/random.hpp"

namespace menger {

/// Writes the matrix times `in` to `out`.
using MatrixProduct = std::function<void(std::span<const double> in, std::span<double> out)>;

/// The steps after which eigenvalue_bound is too low with a chance of at most `error`.
Vertex lanczos_steps(Vertex size, double error);

/// The Lanczos estimate after `steps` steps from a random start, with a margin, and rounded up to a
/// few digits. The matrix has at least two rows, and no eigenvalue outside [0, 1].
double eigenvalue_bound(const MatrixProduct& product, Vertex size, Vertex steps, Random& random);

}  // namespace menger
