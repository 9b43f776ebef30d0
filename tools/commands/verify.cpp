#include <fmt/format.h>

#include "core/text.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/verify/results.hpp"

namespace menger {
namespace {

int verify_results(const Invocation& call, const std::string& path,
                   const std::vector<Json>& results) {
  std::size_t graphs = 0;
  int status = 0;
  for_each_input_graph(call.options, [&](NamedGraph input) {
    if (graphs++ >= results.size()) return;
    const Json& result = results[graphs - 1];
    input = part_for(std::move(input), result, call.options);
    std::string reason;
    bool is_valid = true;
    try {
      reason = verify_claim({input.names, input.graph, result});
    } catch (const Refuted& refuted) {
      reason = refuted.what();
      is_valid = false;
      status = 1;
    }
    Report report(call);
    report.field("valid", is_valid);
    report.field("reason", reason);
    report.line(is_valid ? "valid" : "invalid", reason);
    report.print();
  });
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
           part_flags(),
           file_flags()},
          verify};
}

}  // namespace menger
