#include "tools/cli/command.hpp"

namespace menger {

Command cuts_command() {
  return {"cuts", "", "", {}, [](const Invocation&) -> int { throw InputError("not built yet"); }};
}

}  // namespace menger
