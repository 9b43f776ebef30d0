#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_mirror_prox(Node& /*node*/, const Settings& /*settings*/) {
  throw InputError("mirror-prox is not built yet");
}

}  // namespace menger::congest
