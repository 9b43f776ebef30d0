// Fans get as many rounds as gathering would take, and then the graph is gathered after all.
#include <cmath>

#include "congest/fans/fans.hpp"
#include "congest/gather/gather.hpp"
#include "congest/methods.hpp"

namespace menger::congest {
namespace {

/// Fans hardly ever take fewer rounds than this many times the tree's height.
constexpr Round kLeastHeightsOfFans = 4;

/// Errs on the low side, which keeps the total within twice what `gather` takes. That thins the
/// graph to a certificate, and at best spreads it evenly over the root's links.
Round least_gather_rounds(const Node& node, const Tree& tree, const DegreeSurvey& survey) {
  const double n = node.vertex_count();
  const auto edges = static_cast<double>(survey.edges);
  const double kept = std::min(edges, survey.k * n);
  const double bits = n * node.id_bits() + kept * std::log2(n * n / kept);
  const double spread = bits / (static_cast<double>(node.link_bits()) * tree.root_degree);
  const double as_measured = static_cast<double>(survey.from_root) * kept / edges;
  return static_cast<Round>(std::min(as_measured, spread + 2 * tree.height));
}

}  // namespace

Task<> run_auto_connectivity(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  node.begin_phase("degrees");
  const Nearness near = co_await meet_the_ends(node);
  const GatherPlan plain = plain_plan(node, tree);
  const Round estimate = co_await estimate_gather(node, tree, plain);
  const DegreeSurvey survey = co_await survey_degrees(node, tree, near, estimate);

  node.output().algorithm = "fans";
  if (survey.k == 0) co_return;
  const Round budget = least_gather_rounds(node, tree, survey);
  if (budget >= kLeastHeightsOfFans * tree.height) {
    const bool has_finished =
        co_await search_by_fans(node, tree, near, survey.k, node.round() + budget);
    if (has_finished) co_return;
  }

  node.output() = Output();
  node.output().algorithm = "gather";
  const GatherPlan plan = co_await plan_gather(node, tree);
  co_await gather(node, tree, plan);
}

}  // namespace menger::congest
