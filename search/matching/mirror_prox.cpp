#include "search/matching/mirror_prox.hpp"

namespace menger {
namespace {

constexpr double kPaperProxStep = 1.0 / 3;
constexpr double kPaperProxDamping = 10;

/// Lines 7 and 13, and 16 and 22. Line 16 prints the primed iterate in its second term, but that
/// term is the regulariser's gradient at the point from which the step starts.
double stepped_price(const ProxVertex& vertex, double load, const ProxSteps& steps) {
  const double minus_gamma =
      vertex.base.price * vertex.base.load + steps.step * (vertex.gradient.load - 1) / 2;
  // This also covers a load of 0, at a vertex without edges or whose weights have underflowed.
  if (std::abs(minus_gamma) >= load) return minus_gamma > 0 ? 1 : -1;
  return minus_gamma / load;
}

/// Lines 9 and 10, and 18 and 19, times M. ‖A‖ is 2 M.
double stepped_potential(const ProxVertex& vertex, double inner_price, const ProxSteps& steps) {
  const double bend = inner_price * inner_price - vertex.base.price * vertex.base.price;
  return vertex.base.potential - (steps.step * vertex.gradient.price + bend) / (2 * steps.damping);
}

}  // namespace

ProxSteps paper_prox_steps(double vertices, double epsilon) {
  const double inner_steps = std::max(1.0, std::ceil(std::log2(vertices) - std::log2(epsilon)));
  return {kPaperProxStep, kPaperProxDamping, static_cast<std::uint64_t>(inner_steps)};
}

// The gap after T iterations is the regulariser's range, 2 M (10 ln(m + 1) + 1), over step · T.
std::uint64_t prox_iteration_limit(double edges, double epsilon) {
  constexpr double kNeverReached = 1e15;
  const double range = 2 * (kPaperProxDamping * std::log(edges + 1) + 1);
  return static_cast<std::uint64_t>(
      std::min(kNeverReached, std::ceil(range / (kPaperProxStep * epsilon))));
}

ProxScale rescale(const ProxScale& scale, double total, double maximal_matching) {
  // The fake edge takes the flow that the graph has no room for. Its ends have no potential.
  const double with_fake_edge = total / 2 + edge_weight(0, 0, scale);
  return {scale.shift + std::log(with_fake_edge), 2 * maximal_matching / with_fake_edge};
}

ProxPoint advance(ProxVertex& vertex, double load, std::uint64_t measurement,
                  const ProxSteps& steps) {
  // Line 4 starts from the price 0.
  const double price = measurement == 0 ? 0 : stepped_price(vertex, load, steps);
  const ProxPoint point{vertex.potential, price, load};
  const bool ends_half = measurement % steps.inner_steps == 0;
  // Line 23, and line 14.
  if (ends_half && !is_midpoint(measurement, steps)) vertex.base = point;
  if (ends_half) vertex.gradient = point;
  // Lines 6 and 15 start each half from the iterate t.
  vertex.potential = stepped_potential(vertex, ends_half ? vertex.base.price : price, steps);
  return point;
}

}  // namespace menger
