// The methods that only choose another, or start an algorithm from another folder.
#include "congest/fans/fans.hpp"
#include "congest/gather/gather.hpp"
#include "congest/local_flows/local_flows.hpp"
#include "congest/methods.hpp"
#include "congest/reduction/reduction.hpp"

namespace menger::congest {

Task<> run_auto(Node& node, const Settings& settings) {
  const Goal goal = node.question().goal;
  if (goal == Goal::cut_vertices || goal == Goal::cut_pairs) {
    return run_auto_small_cuts(node, settings);
  }
  if (goal != Goal::matching) return run_auto_connectivity(node, settings);
  node.output().algorithm = "gather";
  return run_gather(node, settings);
}

Task<> run_gather(Node& node, const Settings& /*settings*/) {
  const Tree tree = co_await build_tree(node);
  const GatherPlan plan = co_await plan_gather(node, tree);
  co_await gather(node, tree, plan);
}

Task<> run_fans(Node& node, const Settings& /*settings*/) { return run_cut_search(node, {}); }

Task<> run_local_flows(Node& node, const Settings& settings) {
  return run_cut_search(node, [&node, &settings](const Tree& tree, Nearness near, Vertex k) {
    return search_by_local_flows(node, tree, near, k, {settings.repetitions, settings.hub_rate});
  });
}

Task<> run_reduction(Node& node, const Settings& settings) {
  return run_cut_search(node, [&node, &settings](const Tree& tree, Nearness near, Vertex k) {
    return search_by_reduction(node, tree, near, k, {settings.repetitions, settings.uses_hosting});
  });
}

}  // namespace menger::congest
