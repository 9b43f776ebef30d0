#include "tools/cli/command.hpp"

namespace menger {

Command congest_command(const Extensions& /*extensions*/) {
  return {
      "congest", "", "", {}, [](const Invocation&) -> int { throw InputError("not built yet"); }};
}

}  // namespace menger
