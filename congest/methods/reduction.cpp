#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_reduction(Node& /*node*/, const Settings& /*settings*/) {
  throw InputError("reduction is not built yet");
}

}  // namespace menger::congest
