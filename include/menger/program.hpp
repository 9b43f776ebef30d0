// The whole `menger` command as a function, so that your program can add to it
// (docs/how-to/library.md).
#pragma once

#include "menger/extensions.hpp"

namespace menger {

/// Call it from `main` and return its result: it starts the parties by running the program again.
/// Unlike the rest of the library, it prints, and may end the process when a peer is lost.
int run_program(int argc, const char* const* argv, const Extensions& extensions = {});

}  // namespace menger
