#include "tools/cli/command.hpp"

namespace menger {

Command parallel_command() {
  return {
      "parallel", "", "", {}, [](const Invocation&) -> int { throw InputError("not built yet"); }};
}

}  // namespace menger
