#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_auto_connectivity(Node& node, const Settings& settings) {
  node.output().algorithm = "gather";
  return run_gather(node, settings);
}

}  // namespace menger::congest
