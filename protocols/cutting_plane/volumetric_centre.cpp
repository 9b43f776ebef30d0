#include "protocols/cutting_plane/volumetric_centre.hpp"

#include <Eigen/SparseCholesky>
#include <algorithm>
#include <numeric>
#include <span>

#include "menger/error.hpp"

namespace menger {
namespace {

using Vector = std::vector<double>;

/// Vaidya's rule: a constraint of less leverage is dropped, which leaves O(dimension) of them.
constexpr double kLeastLeverage = 1e-7;
constexpr HybridBarrier kVolumetric{0, 1e-4};
constexpr int kMostNewtonSteps = 500;

[[noreturn]] void fail_numerically() {
  throw LimitError("the cutting plane ran out of floating-point precision; use --protocol lazy");
}

double sum_of(const Vector& x) { return std::accumulate(x.begin(), x.end(), 0.0); }

/// The share of the way from here to a point inside at which a violated constraint starts to hold.
double crossing_of(double slack_here, double slack_inside) {
  return slack_here < 0 ? slack_here / (slack_here - slack_inside) : 0;
}

}  // namespace

/// The matrices  sum of w a aᵀ  over the constraints: sparse, but for the sum's row of ones, which
/// the Sherman-Morrison formula adds.
class VolumetricCentre::Barrier {
 public:
  Barrier(std::size_t dimension, std::span<const Constraint> constraints)
      : size_(static_cast<int>(dimension)), constraints_(constraints), matrix_(size_, size_) {
    std::vector<Eigen::Triplet<double>> entries;
    entries.reserve(dimension + constraints.size());
    for (int i = 0; i < size_; ++i) entries.emplace_back(i, i, 1);
    for (const Constraint& c : constraints) {
      entries.emplace_back(index(std::max(c.i, c.j)), index(std::min(c.i, c.j)), 1);
    }
    matrix_.setFromTriplets(entries.begin(), entries.end());
    factors_.analyzePattern(matrix_);
  }

  /// The last weight is the sum's.
  void factorise(const Vector& weights) {
    matrix_.coeffs().setZero();
    for (std::size_t k = 0; k < constraints_.size(); ++k) {
      const int low = index(std::min(constraints_[k].i, constraints_[k].j));
      const int high = index(std::max(constraints_[k].i, constraints_[k].j));
      matrix_.coeffRef(low, low) += weights[k];
      if (high == low) continue;
      matrix_.coeffRef(high, high) += weights[k];
      matrix_.coeffRef(high, low) += weights[k];
    }
    factors_.factorize(matrix_);
    if (factors_.info() != Eigen::Success) fail_numerically();
    from_ones_ = solve_sparse(Vector(static_cast<std::size_t>(size_), 1));
    correction_ = weights.back() / (1 + weights.back() * sum_of(from_ones_));
  }

  Vector solve(const Vector& right_side) const {
    Vector x = solve_sparse(right_side);
    const double share = correction_ * sum_of(x);
    for (std::size_t i = 0; i < x.size(); ++i) x[i] -= share * from_ones_[i];
    return x;
  }

  /// w aᵀ M⁻¹ a for each constraint, and last for the sum.
  Vector leverages(const Vector& weights) {
    invert_on_pattern();
    const auto& place = factors_.permutationP().indices();
    Vector result;
    for (const Constraint& c : constraints_) {
      const int i = place[index(c.i)];
      const int j = place[index(c.j)];
      const double norm = i == j ? inverse_diagonal_[i]
                                 : inverse_diagonal_[i] + inverse_diagonal_[j] +
                                       2 * inverse_.coeff(std::max(i, j), std::min(i, j));
      const double with_ones = from_ones_[c.i] + (i == j ? 0 : from_ones_[c.j]);
      result.push_back(
          std::max(1e-12, weights[result.size()] * (norm - correction_ * with_ones * with_ones)));
    }
    result.push_back(correction_ * sum_of(from_ones_));
    return result;
  }

 private:
  static int index(std::size_t i) { return static_cast<int>(i); }

  Vector solve_sparse(const Vector& right_side) const {
    Vector x(right_side.size());
    Eigen::Map<Eigen::VectorXd>(x.data(), size_) =
        factors_.solve(Eigen::Map<const Eigen::VectorXd>(right_side.data(), size_));
    return x;
  }

  /// Takahashi's recurrence gives the inverse wherever the factor is not zero, which is all that
  /// leverages need.
  void invert_on_pattern() {
    const Eigen::SparseMatrix<double>& lower = factors_.matrixL().nestedExpression();
    inverse_ = lower;
    inverse_.coeffs().setZero();
    inverse_diagonal_ = factors_.vectorD().cwiseInverse();
    const int* starts = lower.outerIndexPtr();
    const int* rows = lower.innerIndexPtr();
    const double* factor = lower.valuePtr();
    double* inverse = inverse_.valuePtr();
    for (int j = size_ - 1; j >= 0; --j) {
      for (int a = starts[j]; a < starts[j + 1]; ++a) {
        // The later rows of column j all occur in column rows[a], in the same order.
        double entry = inverse[a] - factor[a] * inverse_diagonal_[rows[a]];
        for (int b = a + 1, place = starts[rows[a]]; b < starts[j + 1]; ++b, ++place) {
          while (rows[place] != rows[b]) ++place;
          entry -= factor[b] * inverse[place];
          inverse[b] -= factor[a] * inverse[place];
        }
        inverse[a] = entry;
        inverse_diagonal_[j] -= factor[a] * entry;
      }
    }
  }

  int size_;
  std::span<const Constraint> constraints_;
  Eigen::SparseMatrix<double> matrix_;
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors_;
  /// Below the diagonal, on the factor's pattern.
  Eigen::SparseMatrix<double> inverse_;
  Eigen::VectorXd inverse_diagonal_;
  Vector from_ones_;
  double correction_ = 0;
};

VolumetricCentre::VolumetricCentre(std::size_t dimension) : point_(dimension, 0.5) {
  for (std::size_t i = 0; i < dimension; ++i) {
    constraints_.push_back({i, i, 1, 0});
    constraints_.push_back({i, i, -1, -1});
  }
}

void VolumetricCentre::add(const Constraint& constraint, const Vector& inside) {
  step_inside(crossing_of(constraint.slack(point_), constraint.slack(inside)), inside);
  constraints_.push_back(constraint);
  recentre();
}

void VolumetricCentre::bound_sum(double most, const Vector& inside) {
  step_inside(crossing_of(most - sum_of(point_), most - sum_of(inside)), inside);
  most_sum_ = most;
  recentre();
}

void VolumetricCentre::cut(std::span<const Constraint> constraints, double most_sum,
                           const Vector& inside, const HybridBarrier& barrier) {
  double crossing = crossing_of(most_sum - sum_of(point_), most_sum - sum_of(inside));
  for (const Constraint& c : constraints) {
    crossing = std::max(crossing, crossing_of(c.slack(point_), c.slack(inside)));
  }
  step_inside(crossing, inside);
  constraints_.insert(constraints_.end(), constraints.begin(), constraints.end());
  most_sum_ = most_sum;
  const Vector leverages = minimise(barrier);
  std::size_t kept = 0;
  for (std::size_t k = 0; k < constraints_.size(); ++k) {
    if (!constraints_[k].may_drop || leverages[k] >= barrier.least_leverage)
      constraints_[kept++] = constraints_[k];
  }
  constraints_.resize(kept);
}

// Goes towards `inside` until the new constraints hold, and a third of the way on.
void VolumetricCentre::step_inside(double crossing, const Vector& inside) {
  const double share = crossing + (1 - crossing) / 3;
  for (std::size_t i = 0; i < point_.size(); ++i) point_[i] += share * (inside[i] - point_[i]);
}

void VolumetricCentre::recentre() {
  while (true) {
    Vector leverages = minimise(kVolumetric);
    if (most_sum_ < 0) leverages.pop_back();
    const auto weakest = std::ranges::min_element(leverages);
    if (*weakest >= kLeastLeverage) return;
    const auto place = weakest - leverages.begin();
    if (place == std::ssize(constraints_)) {
      most_sum_ = -1;
    } else {
      constraints_.erase(constraints_.begin() + place);
    }
  }
}

// Newton's method with Q = sum of leverage · a aᵀ / slack², since the Hessian lies between Q and
// 3Q. The logarithmic part adds μ to every leverage, in the gradient and in Q alike.
Vector VolumetricCentre::minimise(const HybridBarrier& goal) {
  Barrier barrier(point_.size(), constraints_);
  const std::size_t count = constraints_.size();
  Vector inverse_slacks(count + 1);
  Vector weights(count + 1);
  for (int iteration = 0; iteration < kMostNewtonSteps; ++iteration) {
    for (std::size_t k = 0; k < count; ++k) inverse_slacks[k] = 1 / constraints_[k].slack(point_);
    inverse_slacks[count] = most_sum_ < 0 ? 0 : 1 / (most_sum_ - sum_of(point_));
    for (std::size_t k = 0; k <= count; ++k) {
      if (!(inverse_slacks[k] >= 0)) fail_numerically();
      weights[k] = inverse_slacks[k] * inverse_slacks[k];
    }
    barrier.factorise(weights);
    Vector leverages = barrier.leverages(weights);
    for (double& leverage : leverages) leverage += goal.mu;

    Vector descent(point_.size(), -leverages[count] * inverse_slacks[count]);
    for (std::size_t k = 0; k < count; ++k) {
      const Constraint& c = constraints_[k];
      const double push = c.sign * leverages[k] * inverse_slacks[k];
      descent[c.i] += push;
      if (c.j != c.i) descent[c.j] += push;
    }
    for (std::size_t k = 0; k <= count; ++k) weights[k] *= leverages[k];
    barrier.factorise(weights);
    const Vector direction = barrier.solve(descent);
    if (std::inner_product(descent.begin(), descent.end(), direction.begin(), 0.0) <
        goal.squared_decrement) {
      return leverages;
    }

    // No slack may shrink by more than half.
    double shrinking = sum_of(direction) * inverse_slacks[count];
    for (std::size_t k = 0; k < count; ++k) {
      const Constraint& c = constraints_[k];
      shrinking = std::max(shrinking, -(c.slack(direction) + c.bound) * inverse_slacks[k]);
    }
    const double step = std::min(0.62, 0.5 / std::max(shrinking, 0.5));
    for (std::size_t i = 0; i < point_.size(); ++i) point_[i] += step * direction[i];
  }
  fail_numerically();
}

}  // namespace menger
