#include "congest/local_flows/local_flows.hpp"

#include "congest/fans/fans.hpp"
#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_local_flows(Node& node, const Settings& settings) {
  return run_cut_search(node, [&node, &settings](const Tree& tree, Nearness near, Vertex k) {
    return search_by_local_flows(node, tree, near, k, {settings.repetitions, settings.hub_rate});
  });
}

}  // namespace menger::congest
