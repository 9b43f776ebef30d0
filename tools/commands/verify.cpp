#include <fmt/format.h>

#include "core/text.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/verify/results.hpp"
#include "tools/verify/weighted_claim.hpp"

namespace menger {
namespace {

/// `check` returns what it has shown, or throws Refuted. Returns the exit status.
int print_validity(const Invocation& call, const std::function<std::string()>& check) {
  std::string reason;
  bool is_valid = true;
  try {
    reason = check();
  } catch (const Refuted& refuted) {
    reason = refuted.what();
    is_valid = false;
  }
  Report report(call);
  report.field("valid", is_valid);
  report.field("reason", reason);
  report.line(is_valid ? "valid" : "invalid", reason);
  report.verdict(is_valid);
  return report.print();
}

int verify_results(const Invocation& call, const std::string& path,
                   const std::vector<Json>& results) {
  const Options options = options_for(results, call.options);
  std::size_t graphs = 0;
  int status = 0;
  if (needs_weighted_claim(results, options)) {
    for_each_weighted_input(options, [&](const WeightedInput& input) {
      if (graphs++ >= results.size()) return;
      status |=
          print_validity(call, [&] { return WeightedClaim(input, results[graphs - 1]).verify(); });
    });
  } else {
    for_each_input_graph(options, [&](NamedGraph input) {
      if (graphs++ >= results.size()) return;
      const Json& result = results[graphs - 1];
      input = part_for(std::move(input), result, options);
      status |= print_validity(call, [&] {
        return verify_claim({input.names, input.graph, result});
      });
    });
  }
  if (graphs == results.size()) return status;
  throw InputError(fmt::format("{} holds {} for {}", path, counted(results.size(), "result"),
                               counted(graphs, "graph")));
}

int verify(const Invocation& call) {
  const std::string path = required(call.options, "result", "the result file");
  return with_results(
      path, [&](const std::vector<Json>& results) { return verify_results(call, path, results); });
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Check a result against its graph",
          "menger solve examples/bridge.txt --json | menger verify examples/bridge.txt -",
          {{graph_flag(),
            {"result", "FILE", "What --json printed, one object a graph", Flag::Kind::positional},
            json_flag()},
           weighted_flags(),
           part_flags(),
           file_flags()},
          verify};
}

}  // namespace menger
