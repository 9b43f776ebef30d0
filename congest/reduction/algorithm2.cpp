#include "congest/reduction/reduction.hpp"

namespace menger::congest {
namespace {

/// A flow between sets floods its cluster about this many times as often as one from a source.
/// It weighs isolating trials against source trials, and so affects the rounds but not the error.
constexpr double kCostOfAFlowBetweenSets = 3;  // `tuning-rounds`

/// Every member works out the same plan.
void plan_cluster(const Level& level, const ReductionSettings& settings, Membership& cluster) {
  Node& node = level.node;
  cluster.needs_sink =
      node.question().goal == Goal::global_cut && cluster.size + level.k > node.vertex_count();
  parallel::TrialCosts costs;
  if (settings.uses_sources) costs.source = 1;
  if (settings.uses_isolating) costs.isolating_flow = kCostOfAFlowBetweenSets;
  parallel::TrialPlan& plan = cluster.plan;
  plan = parallel::plan_trials({node.vertex_count(), level.k, cluster.size, cluster.needs_sink},
                               {level.sides.least, std::min(level.sides.most, cluster.size)}, costs,
                               node.question().error);
  const auto cap = [&](std::uint64_t& trials) {
    if (!settings.most_trials || trials <= *settings.most_trials) return;
    trials = *settings.most_trials;
    plan.miss_chance = 1;
  };
  cap(plan.sources);
  for (parallel::IsolatingTrials& trials : plan.isolating) cap(trials.count);
  if (plan.miss_chance == 0) return;
  node.output().error_bound =
      std::max({node.output().error_bound, node.question().error, plan.miss_chance});
}

/// Line 10, as the cuts come.
void keep_cut(Level& level, const std::optional<FoundCut>& cut) {
  if (!cut) return;
  adopt_cut(level.node, *cut);
  level.k = level.node.question().at_least ? 0 : cut->size;
}

Task<> search_level(Level& level, bool may_be_in_side, const ReductionSettings& settings) {
  Node& node = level.node;
  // Lines 3 and 4.
  node.begin_phase("clustering");
  root_notes(node, level.tree)(
      "Has the nodes clustered, so that a side of {} to {} vertices with a cut below {} lies in "
      "one cluster.",
      level.sides.least, level.sides.most, level.k, cited("Algorithm 2, lines 3 and 4"));
  Cover cover = co_await cover_level(level, may_be_in_side);
  Numbers most_trials{0, 0};
  for (auto& [centre, cluster] : cover.own) {
    plan_cluster(level, settings, cluster);
    most_trials[0] = std::max(most_trials[0], cluster.plan.isolating_count());
    most_trials[1] = std::max(most_trials[1], cluster.plan.sources);
  }
  const std::vector<Field> fields(most_trials.size(), {node.id_bits() + 16, Fold::max});
  most_trials = co_await combine(node, level.tree, std::move(most_trials), fields);

  root_notes(node, level.tree)(
      "A cluster runs up to {} and {}.", how_many(most_trials[0], "isolating trial"),
      how_many(most_trials[1], "source trial"), cited("Algorithm 2, lines 5 to 9"));
  // Line 5: all clusters at once.
  for (std::uint64_t first = 0; first < most_trials[0] && level.k >= 2; first += kTrialsAtOnce) {
    const std::optional<FoundCut> cut = co_await run_isolating_trials(level, cover, first);
    keep_cut(level, cut);
  }
  for (std::uint64_t first = 0; first < most_trials[1] && level.k >= 2; first += kTrialsAtOnce) {
    const std::optional<FoundCut> cut =
        co_await run_source_trials(level, cover, first, settings.uses_hosting);
    keep_cut(level, cut);
  }
}

}  // namespace

std::optional<Vertex> draw_sink(const Level& level, const Membership& cluster,
                                std::uint64_t trial) {
  const Node& node = level.node;
  if (!cluster.needs_sink) return kNobody;
  if (node.degree() + 1 == node.vertex_count()) return std::nullopt;
  Random random = level.random("sink", trial * node.vertex_count() + node.id());
  while (true) {
    const Vertex sink = random.below(node.vertex_count());
    if (sink != node.id() && node.port_of(sink) == kNoPort) return sink;
  }
}

void pursue_flows(ResidualSearches& searches, Vertex k, std::optional<StuckFlood>& best) {
  using Standing = ResidualSearches::Standing;
  std::erase_if(searches.origins, [&](Origin& origin) {
    const Standing standing = searches.advance(origin, best ? best->size : k);
    if (standing == Standing::stuck) best = stuck_flood_of(origin);
    return standing != Standing::working;
  });
}

Task<> search_by_reduction(Node& node, const Tree& tree, Nearness near, Vertex k,
                           ReductionSettings settings) {
  if (k == 0) co_return;
  node.begin_phase("distances");
  root_notes(node, tree)(
      "Neighbours exchange their neighbourhoods, to learn how much those differ.",
      cited("Algorithm 2, line 3"));
  const Neighbourhoods neighbourhoods = co_await exchange_neighbourhoods(node, tree);
  const Vertex n = node.vertex_count();
  const bool may_be_in_side = !near.to_to && !node.role().is_sink;
  // A side holds no neighbour of the sink, or of a vertex on the other side.
  const Vertex largest_side =
      node.question().goal == Goal::sink_cut ? n - 1 - k : parallel::largest_smaller_side(n, k);
  // Lines 1 and 2.
  const std::vector<parallel::SideSizes> levels =
      parallel::levels_up_to(std::min(largest_side, settings.largest_side));
  for (std::size_t i = 0; i < levels.size() && k >= 2; ++i) {
    Level level{node, tree, neighbourhoods, levels[i], k};
    co_await search_level(level, may_be_in_side, settings);
    k = level.k;
  }
  // No cut is below 1, and for a bound any cut will do.
  if (k < 2) node.output().error_bound = 0;
}

}  // namespace menger::congest
