#include "congest/methods.hpp"

namespace menger::congest {

Task<> run_sketch(Node& /*node*/, const Settings& /*settings*/) {
  throw InputError("sketch is not built yet");
}

}  // namespace menger::congest
