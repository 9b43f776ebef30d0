#include "tools/cli/command.hpp"

namespace menger {

Command draw_command() {
  return {"draw", "", "", {}, [](const Invocation&) -> int { throw InputError("not built yet"); }};
}

}  // namespace menger
