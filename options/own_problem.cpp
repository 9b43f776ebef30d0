#include "options/own_problem.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {

void check_problems(const GraphProblems& problems) {
  constexpr std::array<std::string_view, 4> kBuiltIn{"connectivity", "matching", "cut-vertices",
                                                     "cut-pairs"};
  for (const auto& [name, problem] : problems) {
    const std::string subject = "the problem " + quoted_text(name);
    if (std::ranges::find(kBuiltIn, name) != kBuiltIn.end())
      throw InputError(subject + " is built in");
    if (name.empty() || name.find(',') != std::string::npos || printable(name) != name)
      throw InputError(subject + " needs a printable name without commas");
    if (!problem.exact) throw InputError(subject + " has no function for the exact answer");
    if (!std::isfinite(problem.factor) || problem.factor < 1)
      throw InputError(subject + " needs a factor of at least 1");
  }
}

std::vector<std::string_view> problem_names(std::span<const std::string_view> built_in,
                                            const GraphProblems& problems) {
  std::vector<std::string_view> names(built_in.begin(), built_in.end());
  for (const auto& entry : problems) names.emplace_back(entry.first);
  return names;
}

const GraphProblem* own_problem_from(const Options& options, const GraphProblems& problems) {
  const auto found = problems.find(options.text("problem"));
  if (found == problems.end()) return nullptr;
  for (const char* flag : {"from", "to", "sink", "at-least", "list", "threshold", "samples",
                           "lazy-budget", "guarantee", "matcher"}) {
    if (!options.has(flag)) continue;
    throw InputError(fmt::format("--{} is about cuts, not --problem {}", flag, found->first));
  }
  return &found->second;
}

}  // namespace menger
