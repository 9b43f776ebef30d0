#include <fmt/format.h>

#include <sstream>

#include "core/text.hpp"
#include "formats/named_subgraph.hpp"
#include "formats/text_input.hpp"
#include "tools/cli/flags.hpp"
#include "tools/cli/input.hpp"
#include "tools/verify/claim.hpp"

namespace menger {
namespace {

std::vector<Json> read_results(const std::string& path) {
  TextInput input(File::open_to_read(path), "");
  while (input.fill()) {
  }
  std::istringstream text{std::string(input.window())};
  std::vector<Json> results;
  while (!(text >> std::ws).eof()) {
    text >> results.emplace_back();
    if (results.back().value("schema", kResultSchema) != kResultSchema) {
      throw InputError(path + " has a schema that this release does not know");
    }
  }
  return results;
}

int verify_results(const Invocation& call, const std::string& path) {
  const std::vector<Json> results = read_results(path);
  std::size_t graphs = 0;
  int status = 0;
  for_each_input_graph(call.options, [&](NamedGraph input) {
    if (graphs++ >= results.size()) return;
    const Json& result = results[graphs - 1];
    if (result.contains("core") && !core_from(call.options))
      input = largest_core_component(input, result.at("core").get<Vertex>());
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
  try {
    return verify_results(call, path);
  } catch (const Json::exception& error) {
    const std::string_view cause = error.what();
    throw InputError(fmt::format("{} is not a result from --json: {}", path,
                                 cause.substr(cause.find(' ') + 1, 200)));
  }
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Check that a result's cut has the stated size and separates the graph",
          "menger solve examples/bridge.txt --json | menger verify examples/bridge.txt -",
          {{graph_flag(),
            {"result", "FILE", "What --json printed, one object a graph", Flag::Kind::positional},
            json_flag()},
           part_flags(),
           file_flags()},
          verify};
}

}  // namespace menger
