#include "congest/local_flows/local_flows.hpp"

#include "congest/fans/fans.hpp"
#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_local_flows(Node& node, const Settings& settings) {
  const Tree tree = co_await build_tree(node);
  // Step 1 of section 2.3.
  node.begin_phase("degrees");
  const Nearness near = co_await meet_the_ends(node);
  const DegreeSurvey survey = co_await survey_degrees(node, tree, near);
  if (node.question().goal == Goal::st_cut) {
    // There is only one flow to find, so nothing is left to sample.
    co_await search_by_fans(node, tree, near, survey.k);
    co_return;
  }
  const LocalFlowSettings own{settings.repetitions, settings.hub_rate};
  co_await search_by_local_flows(node, tree, near, survey.k, own);
}

}  // namespace menger::congest
