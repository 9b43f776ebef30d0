#include "core/split.hpp"

#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/reports/graph_writer.hpp"

namespace menger {
namespace {

int split(const Invocation& call) {
  const Options& options = call.options;
  required(options, "alice", "--alice FILE");
  check_graph_files(options, call.console);
  const std::string how = options.choice("split", kSplitNames);
  const std::uint64_t seed = seed_from(options);
  NamedGraph input;
  for_each_input_graph(options, [&](NamedGraph graph) {
    if (input.names.size() > 0)
      throw InputError("split takes one graph, and the file holds several");
    input = std::move(graph);
  });

  const Split division(how, input.names.size(), seed);
  Instance instance;
  instance.for_each_edge = [&](const EdgeVisitor& visit) { input.graph.for_each_edge(visit); };
  instance.gives_alice = [&](Vertex u, Vertex v) { return division.gives_alice(u, v); };

  Report report(call);
  report.notes(input.notes);
  report.field("vertices", input.names.size());
  if (options.has("churn")) {
    write_and_report_updates(report, options, input.names, input.graph, seed);
  } else {
    write_and_report_edges(report, options, input.names, instance, how);
  }
  report.seed(seed);
  return report.print();
}

}  // namespace

Command split_command() {
  return {"split",
          "Write the two parties' files",
          "menger split examples/bridge.txt --alice alice.txt --bob bob.txt --split halves",
          {{graph_flag(),
            {"alice", "FILE", "Where Alice's edges go"},
            {"bob", "FILE", "Where Bob's edges go"},
            split_flag(),
            churn_flag(),
            seed_flag(),
            json_flag()},
           part_flags(),
           file_flags()},
          split};
}

}  // namespace menger
