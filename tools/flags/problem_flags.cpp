#include "tools/flags/problem_flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace menger {
namespace {

/// Whether `methods`, which are a problem's or else those for cuts, has one that the options name.
template <class Methods>
bool has_named_method(const Methods& methods, const Options& options, const std::string& model) {
  for (const std::string& name : options.list("protocol")) {
    if (methods.protocols.contains(name)) return true;
    // As sweeps and checks name a streaming algorithm that runs as a protocol.
    if (name.starts_with("stream:") && methods.algorithms.contains(name.substr(name.find(':') + 1)))
      return true;
  }
  for (const std::string& name : options.list("algorithm")) {
    if (model != "congest" && model != "parallel" && methods.algorithms.contains(name)) return true;
    if ((model == "congest" || model.empty()) && methods.node_programs.contains(name)) return true;
  }
  return false;
}

}  // namespace

Flag problem_flag(std::string built_in, const Extensions& extensions) {
  for (const auto& [name, problem] : extensions.problems) {
    std::set<std::string> methods;
    for (const auto& own : problem.protocols) methods.insert(own.first);
    for (const auto& own : problem.algorithms) methods.insert(own.first);
    for (const auto& own : problem.node_programs) methods.insert(own.first);
    built_in += fmt::format("\n{}: this program's own{}{}", name, methods.empty() ? "" : ", with ",
                            fmt::join(methods, ", "));
  }
  return {"problem", "NAME", std::move(built_in)};
}

void infer_problem(const Command& command, const Extensions& extensions, Options& options) {
  if (options.has("problem") || !command.takes("problem")) return;
  const std::string model = command.takes("model") ? options.text("model") : command.name;
  if (has_named_method(extensions, options, model)) return;
  std::vector<std::string> owners;
  for (const auto& [name, problem] : extensions.problems) {
    if (has_named_method(problem, options, model)) owners.push_back(name);
  }
  if (owners.size() > 1)
    throw InputError(fmt::format("choose --problem {}", fmt::join(owners, " or --problem ")));
  if (!owners.empty()) options.set("problem", owners.front());
}

}  // namespace menger
