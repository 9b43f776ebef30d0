// A covering problem, solved greedily. A trial of chance h earns a band of sizes the credit
// -ln(1 - h), and every band needs -ln(error).
#include "parallel/rules/plan.hpp"

#include <limits>

#include "core/check.hpp"

namespace menger::parallel {
namespace {

/// A band is credited with its worst size, so it is narrow: a fifth of its least size.
constexpr Vertex kBandFraction = 5;  // `tuning-work`

std::vector<SideSizes> bands_of(SideSizes sides) {
  std::vector<SideSizes> bands;
  for (Vertex least = sides.least; least <= sides.most; least = bands.back().most + 1) {
    bands.push_back({least, std::min(sides.most, least + least / kBandFraction)});
  }
  return bands;
}

struct TrialKind {
  /// Empty for a source trial.
  std::optional<double> rate;
  double cost;
  /// By band.
  std::vector<double> credits = {};
  std::uint64_t count = 0;

  double useful_credit(const std::vector<double>& needs) const {
    double sum = 0;
    for (std::size_t band = 0; band < needs.size(); ++band) {
      if (needs[band] > 0) sum += std::min(needs[band], credits[band]);
    }
    return sum;
  }

  /// The trials that are of full use to every band in need, and at least one.
  double trials_of_full_use(const std::vector<double>& needs) const {
    double trials = std::numeric_limits<double>::infinity();
    for (std::size_t band = 0; band < needs.size(); ++band) {
      if (needs[band] > 0 && credits[band] > 0) {
        trials = std::min(trials, needs[band] / credits[band]);
      }
    }
    return std::max(1.0, std::floor(trials));
  }
};

double credit_for(double chance) { return -std::log1p(-chance); }

TrialKind source_kind(const ClusterShape& cluster, SideSizes sides, double cost) {
  TrialKind kind{std::nullopt, cost};
  for (const SideSizes band : bands_of(sides)) {
    kind.credits.push_back(credit_for(source_chance(cluster, band)));
  }
  return kind;
}

/// One for each doubling of the side.
std::vector<TrialKind> isolating_kinds(const ClusterShape& cluster, SideSizes sides,
                                       double flow_cost) {
  const std::vector<SideSizes> bands = bands_of(sides);
  std::vector<TrialKind> kinds;
  for (Vertex side = sides.least; side <= sides.most; side *= 2) {
    const double rate = terminal_rate(cluster, side);
    const double flows = 1 + std::ceil(std::log2(std::max(1.0, rate * cluster.size)));
    TrialKind kind{rate, flows * flow_cost};
    for (const SideSizes band : bands) {
      kind.credits.push_back(credit_for(isolating_chance(cluster, band, rate)));
    }
    kinds.push_back(std::move(kind));
  }
  return kinds;
}

TrialPlan plan_greedily(std::vector<TrialKind> kinds, double error) {
  std::vector<double> needs(kinds.front().credits.size(), -std::log(error));
  while (std::ranges::max(needs) > 0) {
    TrialKind& best = *std::ranges::max_element(
        kinds, {}, [&](const TrialKind& kind) { return kind.useful_credit(needs) / kind.cost; });
    const double trials = best.trials_of_full_use(needs);
    best.count += static_cast<std::uint64_t>(trials);
    for (std::size_t band = 0; band < needs.size(); ++band) {
      needs[band] -= trials * best.credits[band];
    }
  }

  TrialPlan plan;
  plan.miss_chance = error * std::exp(std::ranges::max(needs));
  for (const TrialKind& kind : kinds) {
    plan.cost += static_cast<double>(kind.count) * kind.cost;
    if (!kind.rate) {
      plan.sources = kind.count;
    } else if (kind.count > 0) {
      plan.isolating.push_back({*kind.rate, kind.count});
    }
  }
  return plan;
}

}  // namespace

std::uint64_t TrialPlan::isolating_count() const {
  std::uint64_t count = 0;
  for (const IsolatingTrials& trials : isolating) count += trials.count;
  return count;
}

TrialPlan plan_trials(const ClusterShape& cluster, SideSizes sides, const TrialCosts& costs,
                      double error) {
  MENGER_CHECK(sides.most <= cluster.size && (costs.source || costs.isolating_flow));
  std::vector<TrialPlan> plans;
  std::vector<TrialKind> kinds;
  if (costs.source) {
    if (!cluster.needs_sink) {
      const Vertex sources = certain_sources(cluster, sides);
      plans.push_back({sources, {}, sources * *costs.source, 0});
    }
    kinds.push_back(source_kind(cluster, sides, *costs.source));
    plans.push_back(plan_greedily(kinds, error));
  }
  if (costs.isolating_flow) {
    for (TrialKind& kind : isolating_kinds(cluster, sides, *costs.isolating_flow)) {
      kinds.push_back(std::move(kind));
    }
    plans.push_back(plan_greedily(std::move(kinds), error));
  }
  TrialPlan plan = *std::ranges::min_element(plans, {}, &TrialPlan::cost);
  plan.cost += costs.setup;
  return plan;
}

}  // namespace menger::parallel
