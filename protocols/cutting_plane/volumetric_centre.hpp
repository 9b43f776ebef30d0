#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

namespace menger {

/// sign · (x[i] + x[j]) >= bound; with j == i, sign · x[i] >= bound.
struct Constraint {
  std::size_t i;
  std::size_t j;
  double sign;
  double bound;
  /// Whether `cut` may drop it for its small leverage.
  bool may_drop = false;

  double slack(const std::vector<double>& x) const {
    return sign * (j == i ? x[i] : x[i] + x[j]) - bound;
  }
};

/// The volumetric barrier plus `mu` times the logarithmic one, and how well to minimise it.
struct HybridBarrier {
  double mu;
  /// The squared Newton decrement below which a point counts as the centre.
  double squared_decrement;
  /// Constraints of less leverage may be dropped afterwards, which keeps the factors sparse.
  double least_leverage = 0;
};

/// Vaidya's volumetric centre of a polytope of such constraints and a bound on the sum of x: the
/// point that minimises log det of the sum of a aᵀ / slack². The arithmetic is scalar IEEE 754 in a
/// fixed order, without library functions, so equal calls give equal points.
class VolumetricCentre {
 public:
  /// Starts as the centre of the unit cube.
  explicit VolumetricCentre(std::size_t dimension);

  const std::vector<double>& point() const { return point_; }

  /// Each of these cuts off the centre, and finds the new one. `inside` must satisfy all
  /// constraints, the new one too, with room to spare.
  void add(const Constraint& constraint, const std::vector<double>& inside);
  void bound_sum(double most, const std::vector<double>& inside);

  /// The same for many constraints and the sum at once, under `barrier`.
  void cut(std::span<const Constraint> constraints, double most_sum,
           const std::vector<double>& inside, const HybridBarrier& barrier);

 private:
  class Barrier;

  void step_inside(double crossing, const std::vector<double>& inside);
  void recentre();
  /// Moves to the centre, and returns each constraint's leverage there; the sum's comes last.
  std::vector<double> minimise(const HybridBarrier& goal);

  std::vector<double> point_;
  std::vector<Constraint> constraints_;
  /// Negative while the sum has no bound.
  double most_sum_ = -1;
};

}  // namespace menger
