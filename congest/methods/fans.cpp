#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_fans(Node& /*node*/, const Settings& /*settings*/) {
  throw InputError("fans is not built yet");
}

}  // namespace menger::congest
