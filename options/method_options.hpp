// Options held against a table of methods, for any model.
#pragma once

#include "core/method.hpp"
#include "options/options.hpp"

namespace menger {

/// The cut that --from and --sink ask for.
Problem cut_problem_from(const Options& options);

/// A line for each method, for --help.
std::string method_help(const MethodList& methods);

/// Throws InputError unless `method`, which `flag` named, answers the problem.
void check_problem(const MethodInfo& method, std::string_view flag, Problem problem);

/// Throws InputError if a setting is given that other rows of `methods` take and `method` does not.
void check_settings(const MethodList& methods, const MethodInfo& method, const Options& options);

/// The row that `flag` names, or the first, after both checks.
MethodInfo method_from(const MethodList& methods, const Options& options, std::string_view flag,
                       Problem problem);

}  // namespace menger
