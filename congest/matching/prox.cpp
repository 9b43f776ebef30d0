// Algorithm 4 on a network; search/matching/mirror_prox.hpp has its arithmetic. A measurement is
// one number over each link and one sum over the tree (Remark A.12).
#include <numeric>

#include "congest/matching/matching.hpp"
#include "search/matching/mirror_prox.hpp"

namespace menger::congest {
namespace {

/// A real number on a link, in two's complement.
struct FixedPoint {
  unsigned bits;
  int fraction_bits;

  std::uint64_t encode(double value) const {
    const std::int64_t scaled = std::llround(std::ldexp(value, fraction_bits));
    return static_cast<std::uint64_t>(scaled) % (std::uint64_t{1} << bits);
  }
  double decode(std::uint64_t code) const {
    const std::int64_t scaled = static_cast<std::int64_t>(code << (64 - bits)) >> (64 - bits);
    return std::ldexp(static_cast<double>(scaled), -fraction_bits);
  }
};

/// For a price, or the change of a potential.
constexpr FixedPoint kSmallNumber{22, 16};

class NetworkProx {
 public:
  NetworkProx(Node& node, const MaximalMatching& maximal, ProxSteps steps, bool restarts)
      : node_(node),
        maximal_(static_cast<double>(maximal.size)),
        steps_(steps),
        restarts_(restarts),
        scale_{std::log1p(static_cast<double>(maximal.graph_edges)), 0},
        potentials_(node.degree(), 0),
        mean_flows_(node.degree(), 0) {}

  /// Exchanges potentials, and returns the weight of this node's edges.
  Task<double> weigh_edges() {
    // Both ends of an edge use the potentials as they were sent, so they agree on its weight.
    const std::uint64_t change = kSmallNumber.encode(vertex_.potential - sent_potential_);
    sent_potential_ += kSmallNumber.decode(change);
    Numbers changes(node_.degree(), change);
    changes = co_await exchange_numbers(node_, std::move(changes), kSmallNumber.bits);
    double weight = 0;
    for (Port port = 0; port < node_.degree(); ++port) {
      potentials_[port] += kSmallNumber.decode(changes[port]);
      weight += edge_weight(sent_potential_, potentials_[port], scale_);
    }
    co_return weight;
  }

  /// Lines 6 to 23, and the means of line 2.
  void step(double own_weight, double total_weight, std::uint64_t measurement) {
    scale_ = rescale(scale_, total_weight, maximal_);
    const ProxPoint point =
        advance(vertex_, own_weight * scale_.flow_per_weight, measurement, steps_);
    if (!is_midpoint(measurement, steps_)) return;
    // The tuned means start afresh at powers of two, since the early iterates only drag them down.
    const bool starts_afresh = restarts_ && std::has_single_bit(++iterations_);
    averaged_ = starts_afresh ? 1 : averaged_ + 1;
    mean_price_ += (point.price - mean_price_) / averaged_;
    for (Port port = 0; port < node_.degree(); ++port) {
      const double flow = edge_flow(sent_potential_, potentials_[port], scale_, maximal_);
      mean_flows_[port] += (flow - mean_flows_[port]) / averaged_;
    }
  }

  double lower_share() const {
    return matched_share(std::accumulate(mean_flows_.begin(), mean_flows_.end(), 0.0));
  }
  Task<double> upper_share() {
    const std::uint64_t price = kSmallNumber.encode(mean_price_);
    Numbers prices(node_.degree(), price);
    prices = co_await exchange_numbers(node_, std::move(prices), kSmallNumber.bits);
    double least = 1;
    for (const std::uint64_t code : prices) least = std::min(least, kSmallNumber.decode(code));
    co_return cover_share(kSmallNumber.decode(price), least);
  }

  const std::vector<double>& mean_flows() const { return mean_flows_; }

 private:
  Node& node_;
  double maximal_;
  ProxSteps steps_;
  bool restarts_;
  ProxVertex vertex_;
  ProxScale scale_;
  double sent_potential_ = 0;
  /// The neighbours', by port.
  std::vector<double> potentials_;
  std::uint64_t iterations_ = 0;
  double averaged_ = 0;
  double mean_price_ = 0;
  std::vector<double> mean_flows_;
};

}  // namespace

Task<std::vector<double>> run_prox(Node& node, const Tree& tree, MaximalMatching maximal,
                                   double epsilon, bool is_as_printed) {
  // The scale keeps the total weight near 2, and a vertex has about 1 / n of it.
  const FixedPoint weight_code{node.id_bits() + 26, static_cast<int>(node.id_bits()) + 16};
  const FixedPoint size_code{node.id_bits() + 16, 12};
  const std::array<Field, 3> fields{
      {{weight_code.bits, Fold::sum}, {size_code.bits, Fold::sum}, {size_code.bits, Fold::sum}}};

  const ProxSteps steps =
      is_as_printed ? paper_prox_steps(node.vertex_count(), epsilon) : kTunedProxSteps;
  const std::uint64_t last =
      2 * steps.inner_steps *
      prox_iteration_limit(static_cast<double>(maximal.graph_edges), epsilon);
  NetworkProx prox(node, maximal, steps, !is_as_printed);
  double upper_bound = 2 * static_cast<double>(maximal.size);
  for (std::uint64_t measurement = 0; measurement <= last; ++measurement) {
    const double weight = co_await prox.weigh_edges();
    Numbers sums{weight_code.encode(weight)};
    // After a midpoint, the two bounds on the largest matching go with the sum.
    const bool has_bounds = measurement > 0 && is_midpoint(measurement - 1, steps);
    if (has_bounds) {
      const double upper = co_await prox.upper_share();
      sums.insert(sums.end(), {size_code.encode(prox.lower_share()), size_code.encode(upper)});
    }
    const std::span<const Field> used = std::span(fields).first(sums.size());
    sums = co_await combine(node, tree, std::move(sums), used);
    if (has_bounds) {
      upper_bound = std::min(upper_bound, size_code.decode(sums[2]));
      if (size_code.decode(sums[1]) >= (1 - epsilon) * upper_bound) break;
    }
    prox.step(weight, weight_code.decode(sums[0]), measurement);
  }
  co_return prox.mean_flows();
}

}  // namespace menger::congest
