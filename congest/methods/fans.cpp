#include "congest/fans/fans.hpp"
#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_fans(Node& node, const Settings& /*settings*/) { return run_cut_search(node, {}); }

}  // namespace menger::congest
