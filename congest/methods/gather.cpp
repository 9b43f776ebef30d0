#include "congest/gather/gather.hpp"

#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_gather(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  GatherPlan plan;
  if (is_light(node, tree)) {
    plan = plain_plan(node, tree);
  } else {
    plan = co_await plan_gather(node, tree);
  }
  co_await gather(node, tree, plan);
}

}  // namespace menger::congest
