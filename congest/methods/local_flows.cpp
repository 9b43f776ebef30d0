#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_local_flows(Node& /*node*/, const Settings& /*settings*/) {
  throw InputError("local-flows is not built yet");
}

}  // namespace menger::congest
