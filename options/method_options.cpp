#include "options/method_options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "menger/error.hpp"

namespace menger {
namespace {

struct Asking {
  Problem problem;
  std::string_view flags;
};
constexpr std::array<Asking, 6> kAskings{{{Problem::global_cut, "the global cut"},
                                          {Problem::sink_cut, "--sink"},
                                          {Problem::st_cut, "--from and --to"},
                                          {Problem::matching, "--problem matching"},
                                          {Problem::cut_vertices, "--problem cut-vertices"},
                                          {Problem::cut_pairs, "--problem cut-pairs"}}};

/// Naming a default changes nothing, so every method allows it.
bool is_set(const Options& options, std::string_view setting) {
  return setting != "constants" || options.text(setting) != "tuned";
}

}  // namespace

Problem cut_problem_from(const Options& options) {
  if (options.has("from") || options.has("to")) return Problem::st_cut;
  return options.has("sink") ? Problem::sink_cut : Problem::global_cut;
}

std::string method_help(const MethodList& methods) {
  std::string help;
  for (const MethodInfo& row : methods.rows()) {
    help += fmt::format("\n{}: {}{}", row.name, row.help, help.empty() ? " (default)" : "");
  }
  return help;
}

void check_problem(const MethodInfo& method, std::string_view flag, Problem problem) {
  if (method.answers.contains(problem)) return;
  std::vector<std::string_view> answered;
  for (const Asking& asking : kAskings) {
    if (method.answers.contains(asking.problem)) answered.push_back(asking.flags);
  }
  throw InputError(
      fmt::format("--{} {} {} {}", flag, method.name,
                  method.answers.contains(Problem::global_cut) ? "is only for" : "needs",
                  fmt::join(answered, ", or ")));
}

void check_settings(const MethodList& methods, const MethodInfo& method, const Options& options) {
  for (const auto& [setting, values] : options.values()) {
    if (method.takes(setting) || !is_set(options, setting)) continue;
    std::vector<std::string_view> takers;
    for (const MethodInfo& row : methods.rows()) {
      if (row.takes(setting)) takers.emplace_back(row.name);
    }
    if (takers.empty()) continue;
    const std::string_view last = takers.back();
    takers.pop_back();
    throw InputError(fmt::format("--{} is for {}{}{} only", setting, fmt::join(takers, ", "),
                                 takers.empty() ? "" : " and ", last));
  }
}

MethodInfo method_from(const MethodList& methods, const Options& options, std::string_view flag,
                       Problem problem) {
  const MethodInfo& method = methods.info(options.choice(flag, methods.names()));
  check_problem(method, flag, problem);
  check_settings(methods, method, options);
  return method;
}

}  // namespace menger
