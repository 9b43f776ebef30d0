#include "congest/fans/fans.hpp"

#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_fans(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  node.begin_phase("degrees");
  const Nearness near = co_await meet_the_ends(node);
  const DegreeSurvey survey = co_await survey_degrees(node, tree, near);
  co_await search_by_fans(node, tree, near, survey.k);
}

}  // namespace menger::congest
