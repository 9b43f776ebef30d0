// The choice among `fans`, `absorb` and `gather`, which the root makes in the survey of the
// degrees. Fans get as many rounds as gathering would take, and then the graph is gathered after
// all. If that is too few for them, `absorb` runs where it has a seed. The benchmarks
// `suite-congest` and `generated-congest` chose the constants.
#include <cmath>

#include "congest/absorb/absorb.hpp"
#include "congest/fans/fans.hpp"
#include "congest/gather/gather.hpp"
#include "congest/methods.hpp"

namespace menger::congest {
namespace {

/// Fans hardly ever take fewer rounds than this many for each layer of the tree, and one more for
/// every so many links of the root, since a hub passes on the floods of all its neighbours. A lower
/// estimate starts races that fill every link of a dense graph, and are then lost.
constexpr Round kLeastFanRoundsPerLayer = 4;  // `tuning-rounds`
constexpr Round kHubLinksPerFanRound = 10;    // `tuning-rounds`

/// Settling spreads more slowly than a BFS. More rounds leave less to gather if it is still
/// spreading, and are wasted if it has stopped at a narrow cut.
constexpr Round kExtraAbsorbingRounds = 6;  // `tuning-rounds`

Round absorbing_rounds(const Tree& tree) { return tree.height + kExtraAbsorbingRounds; }

/// Errs on the low side, which keeps the total within twice what `gather` takes. That thins the
/// graph to a certificate of k n edges, and at best spreads it evenly over the root's links. An
/// edge among `kept` takes about log2(n² / kept) bits.
Round least_gather_rounds(const Node& node, const Tree& tree, const DegreeSurvey& survey,
                          Round estimate) {
  const double n = node.vertex_count();
  const auto edges = static_cast<double>(survey.edges);
  const double kept = std::min(edges, survey.k * n);
  const double bits = n * node.id_bits() + kept * std::log2(n * n / kept);
  const double spread = bits / (static_cast<double>(node.link_bits()) * tree.root_degree);
  const double as_measured = static_cast<double>(estimate) * kept / edges;
  return static_cast<Round>(std::min(as_measured, spread + 2 * tree.height));
}

/// What the root tells all. Any greater number is the rounds that fans may take.
enum Choice : std::uint64_t { gather_choice, absorb_choice };

Task<> choose_and_search(Node& node, bool must_absorb) {
  const Tree tree = co_await build_tree(node);
  node.begin_phase("degrees");
  const Goal goal = node.question().goal;
  const Nearness near = co_await meet_the_ends(node);
  RootBall ball;
  if (goal == Goal::global_cut) ball = co_await learn_root_ball(node, tree);
  GatherPlan plan = plain_plan(node, tree);
  const Round estimate = co_await estimate_gather(node, tree, plan);

  std::vector<Port> seed;
  const RootChoice choose = [&](const DegreeSurvey& survey) -> std::uint64_t {
    const Round budget = least_gather_rounds(node, tree, survey, estimate);
    // Between sets there is one flow, and so no queue at a hub.
    const Round at_hub = goal == Goal::st_cut ? 0 : tree.root_degree / kHubLinksPerFanRound;
    const Round least = kLeastFanRoundsPerLayer * tree.height + at_hub;
    if (!must_absorb) {
      node.note(
          "Gathering the edges would take {} or more, and searching for disjoint paths (fans) at "
          "least {}. So auto {} fans.",
          how_many(budget, "round"), least, budget >= least ? "tries" : "skips");
    }
    if (!must_absorb && budget >= least) return budget;
    // Absorbing, and measuring what is left, should take at most half of what they could save.
    if (!must_absorb && estimate < 2 * (absorbing_rounds(tree) + 2 * tree.height)) {
      node.note("Gathering is too quick for absorb to save rounds, so auto gathers.");
      return gather_choice;
    }
    seed = find_seed(ball, survey.k);
    if (seed.empty())
      node.note("Has no well-connected neighbours from which absorb could start, so it gathers.");
    return seed.empty() ? gather_choice : absorb_choice;
  };
  const DegreeSurvey survey = co_await survey_degrees(node, tree, near, choose);

  node.output().algorithm = must_absorb || survey.choice == absorb_choice ? "absorb" : "fans";
  if (survey.k == 0) co_return;
  if (survey.choice == absorb_choice) {
    co_return co_await absorb_and_gather(node, tree, survey.k, seed, absorbing_rounds(tree));
  }
  if (survey.choice != gather_choice) {
    root_notes(node, tree)("Allows fans {}, as many as gathering would take.",
                           how_many(survey.choice, "round"));
    const bool has_finished =
        co_await search_by_fans(node, tree, near, survey.k, node.round() + survey.choice);
    if (has_finished) co_return;
    root_notes(node, tree)("The fans have used up their rounds, so auto gathers after all.");
  }
  node.output() = Output();
  node.output().algorithm = "gather";
  plan = co_await plan_gather(node, tree, std::move(plan));
  co_await gather(node, tree, plan);
}

}  // namespace

Task<> run_auto_connectivity(Node& node, const Settings& /*settings*/) {
  return choose_and_search(node, false);
}

Task<> run_absorb(Node& node, const Settings& /*settings*/) {
  return choose_and_search(node, true);
}

}  // namespace menger::congest
