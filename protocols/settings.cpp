#include "protocols/settings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "core/text.hpp"
#include "options/method_options.hpp"
#include "options/own_problem.hpp"
#include "protocols/methods/methods.hpp"

namespace menger {
namespace {

/// Spellings that mean the same become equal: "1e-6" and "0.000001", or "a,b" and "b,a".
std::set<std::string> meaning(const Options& options, const std::string& name) {
  const std::vector<std::string> items = options.list(name);
  if (name == "from" || name == "to" || name == "sink") return {items.begin(), items.end()};
  const std::string text = options.text(name);
  if (const auto whole = to_whole(text)) return {std::to_string(*whole)};
  if (const auto real = to_real(text)) return {fmt::format("{}", *real)};
  return {text};
}

}  // namespace

MethodInfo deciding_method(const Options& options, const Extensions& extensions) {
  constexpr std::array<std::string_view, 1> kBuiltInProblems{"connectivity"};
  options.choice("problem", problem_names(kBuiltInProblems, extensions.problems));
  const GraphProblem* own = own_problem_from(options, extensions.problems);
  const ProtocolTable protocols =
      own != nullptr ? protocol_table_for(*own) : protocol_table(extensions);
  const StreamTable algorithms =
      own != nullptr ? stream_table_for(*own) : stream_table(extensions.algorithms);
  const Problem problem = cut_problem_from(options);
  if (options.choice("protocol", protocols.names()) == kStreamProtocol) {
    if (options.has("guarantee"))
      throw InputError("--guarantee does not go with --protocol stream");
    return method_from(algorithms, options, "algorithm", problem);
  }
  if (options.choice("algorithm", algorithms.names()) != algorithms.names().front()) {
    throw InputError("--algorithm needs --protocol stream");
  }
  if (options.has("matcher")) throw InputError("--matcher needs --protocol stream");
  return method_from(protocols, options, "protocol", problem);
}

Settings settings_from(const Options& options, const Extensions& extensions) {
  const bool needs_disjoint_edges =
      deciding_method(options, extensions).needs_edges_once.contains(cut_problem_from(options));
  const GraphProblem* own = own_problem_from(options, extensions.problems);
  Settings settings{options.text("protocol", own != nullptr ? "send-all" : "auto"),
                    options.text("algorithm", own != nullptr ? "store" : "auto"),
                    search_settings_from(options),
                    options.has("disjoint") || needs_disjoint_edges,
                    options.whole("lazy-budget", 0, ~std::uint64_t{0}),
                    options.has("guarantee")};
  settings.problem = own;
  return settings;
}

Options merge_options(const Options& alice, const Options& bob) {
  Options merged = alice;
  for (const auto& [name, values] : bob.values()) {
    if (!alice.has(name)) {
      for (const std::string& value : values) merged.add(name, value);
    } else if (meaning(alice, name) != meaning(bob, name)) {
      const auto shown = [&name = name](const Options& options) {
        return quoted_text(fmt::format("{}", fmt::join(options.all(name), ",")));
      };
      throw InputError(fmt::format("the parties disagree on --{}: Alice has {} and Bob has {}",
                                   name, shown(alice), shown(bob)));
    }
  }
  return merged;
}

}  // namespace menger
