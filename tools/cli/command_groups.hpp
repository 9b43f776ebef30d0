// Every command, in the groups and the order of `menger --help`.
#pragma once

#include "tools/cli/command.hpp"

namespace menger {

struct CommandGroup {
  /// Empty for the commands that only Menger itself runs.
  std::string title;
  std::vector<Command> commands;
};

std::vector<CommandGroup> command_groups(const Extensions& extensions);

/// Prints a bash script that completes them all.
Command completion_command();

}  // namespace menger
