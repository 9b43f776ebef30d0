#include "congest/gather/gather.hpp"

#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_gather(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  const GatherPlan plan = co_await plan_gather(node, tree);
  co_await gather(node, tree, plan);
}

}  // namespace menger::congest
