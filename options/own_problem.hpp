// --problem, where it names a problem from a user's program.
#pragma once

#include "menger/problem.hpp"
#include "options/options.hpp"

namespace menger {

using GraphProblems = std::map<std::string, GraphProblem>;

/// Throws InputError if a problem has no function, a factor below 1, or a name that is taken.
void check_problems(const GraphProblems& problems);

/// `built_in`, and then the user's.
std::vector<std::string_view> problem_names(std::span<const std::string_view> built_in,
                                            const GraphProblems& problems);

/// The user's problem that --problem names, or null for any other value. Throws InputError if flags
/// that ask about a cut come with it.
const GraphProblem* own_problem_from(const Options& options, const GraphProblems& problems);

}  // namespace menger
