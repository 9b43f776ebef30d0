#include "protocols/spectral/lanczos.hpp"

#include <Spectra/SymEigsSolver.h>

#include <cmath>

namespace menger {
namespace {

/// The estimate may fall short by this part of the eigenvalue: η in docs/algorithms/error-bound.md.
constexpr double kRootOfShortfall = 0.4;
constexpr double kShortfall = kRootOfShortfall * kRootOfShortfall;
/// Spectra starts from the product with its start vector, which this keeps from being zero.
constexpr double kShift = 0x1p-20;
constexpr int kSignificantBits = 6;

/// The matrix, as Spectra takes it.
struct ShiftedMatrix {
  using Scalar = double;

  Eigen::Index rows() const { return size; }
  Eigen::Index cols() const { return size; }
  void perform_op(const double* in, double* out) const {
    product({in, size}, {out, size});
    for (Vertex i = 0; i < size; ++i) out[i] += kShift * in[i];
  }

  const MatrixProduct& product;
  Vertex size;
};

double rounded_up(double x) {
  int exponent = 0;
  const double digits = std::ceil(std::ldexp(std::frexp(x, &exponent), kSignificantBits));
  return std::ldexp(digits, exponent - kSignificantBits);
}

}  // namespace

Vertex lanczos_steps(Vertex size, double error) {
  Vertex steps = 1;
  double chance = 2.0 * size / kRootOfShortfall;
  for (; chance > error; ++steps) chance *= (1 - kRootOfShortfall) / (1 + kRootOfShortfall);
  return steps;
}

double eigenvalue_bound(const MatrixProduct& product, Vertex size, Vertex steps, Random& random) {
  std::vector<double> start(size);
  for (double& entry : start) entry = 2 * random.unit() - 1;
  ShiftedMatrix matrix{product, size};
  Spectra::SymEigsSolver<ShiftedMatrix> solver(matrix, 1, std::clamp<Vertex>(steps, 2, size));
  solver.init(start.data());
  // The bound holds for a fixed number of steps, so any residual is accepted without a restart.
  constexpr double kAnyResidual = 1e100;
  if (solver.compute(Spectra::SortRule::LargestAlge, 1, kAnyResidual) != 1) return 1;
  return std::min(1.0, rounded_up(solver.eigenvalues()[0] / (1 - kShortfall)));
}

}  // namespace menger
