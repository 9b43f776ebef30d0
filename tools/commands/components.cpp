#include "tools/cli/command.hpp"

namespace menger {

Command components_command() {
  return {"components", "", "", {}, [](const Invocation&) -> int {
            throw InputError("not built yet");
          }};
}

}  // namespace menger
