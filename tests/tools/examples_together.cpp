// A user who starts from several examples pastes them into one file, so their names must not clash.

#define main main_of_own_protocol
#include "examples/own_protocol.cpp"  // NOLINT(bugprone-suspicious-include)
#undef main

#define main main_of_own_stream
#include "examples/own_stream.cpp"  // NOLINT(bugprone-suspicious-include)
#undef main

#define main main_of_own_node
#include "examples/own_node.cpp"  // NOLINT(bugprone-suspicious-include)
#undef main

#define main main_of_own_problem
#include "examples/own_problem.cpp"  // NOLINT(bugprone-suspicious-include)
#undef main

static_assert(Role::alice != Role::bob);
