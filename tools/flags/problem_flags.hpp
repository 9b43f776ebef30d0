// --problem on the commands that take a user's problem.
#pragma once

#include "tools/cli/command.hpp"

namespace menger {

/// `built_in` is the help for the command's own problems. The user's follow, with their methods.
Flag problem_flag(std::string built_in, const Extensions& extensions);

/// Sets --problem, if it is absent and the named methods belong to a user's problem. Throws
/// InputError if they belong to several.
void infer_problem(const Command& command, const Extensions& extensions, Options& options);

}  // namespace menger
