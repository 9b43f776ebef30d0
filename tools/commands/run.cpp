#include <fmt/format.h>

#include "core/split.hpp"
#include "core/text.hpp"
#include "formats/later_updates.hpp"
#include "formats/named_subgraph.hpp"
#include "tools/explain/follow.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/flags/problem_flags.hpp"
#include "tools/reports/conversation_report.hpp"
#include "tools/reports/recorder.hpp"
#include "tools/reports/verdict_report.hpp"

namespace menger {
namespace {

class Runner {
 public:
  Runner(const Invocation& call, Explainer& explainer)
      : call_(call),
        explainer_(explainer),
        shared_(call.options.only(kSharedOptions)),
        seed_(seed_from(call.options)),
        recorder_(call.options) {
    // Bad options are refused before any file is read.
    settings_from(shared_, call.extensions);
    link_model_from(call.options);
    shared_.set("seed", std::to_string(seed_));
  }

  int run() {
    const Options& options = call_.options;
    if (options.has("alice") || options.has("bob")) {
      for (const char* flag : {"graph", "split", "core", "largest-component"}) {
        if (options.has(flag))
          throw InputError(
              "--alice and --bob do not go with a whole graph, --split, --core or "
              "--largest-component");
      }
      run_two_files();
    } else {
      const std::string how = options.choice("split", kSplitNames);
      for_each_input_graph(options, [&](NamedGraph whole) {
        std::array<Graph, 2> shares = split_graph(std::exchange(whole.graph, Graph()), how, seed_);
        converse(std::move(whole.names), std::move(shares), 0, whole.notes);
      });
    }
    recorder_.commit();
    return status_;
  }

 private:
  void run_two_files() {
    const ReadOptions read = read_options_from(call_.options);
    const std::array paths{required(call_.options, "alice", "--alice FILE"),
                           required(call_.options, "bob", "--bob FILE")};
    if (paths[0] == "-" && paths[1] == "-")
      throw InputError("only one party can read standard input");
    std::array files{read_graph(paths[0], read), NamedGraph()};
    LaterUpdates bobs =
        read_party_file(paths[1], read, shared_.text("protocol") == kStreamProtocol);
    check_later_updates(bobs, paths[1], files[0]);
    files[1] = std::move(bobs.inserted);
    std::vector<std::string> notes;
    for (std::size_t i = 0; i < 2; ++i) {
      for (const std::string& note : files[i].notes) notes.push_back(paths[i] + ": " + note);
    }
    VertexNames names = united_names(files[0].names, files[1].names);
    for (const NamedGraph& file : files) names.add_labels(file.names.labels());
    deleted_ = on_names({files[1].names, std::move(bobs.deleted), {}}, names);
    std::array shares{on_names(std::move(files[0]), names), on_names(std::move(files[1]), names)};

    std::uint64_t repeats = 0;
    std::string example;
    shares[0].for_each_edge([&](Vertex u, Vertex v) {
      if (shares[1].has_edge(u, v) && repeats++ == 0)
        example = quoted_text(names[u] + " " + names[v]);
    });
    if (repeats > 0 && deleted_.edge_count() > 0) {
      throw InputError(fmt::format(
          "both parties insert the edge {}, and a stream with deletions has each edge once",
          example));
    }
    if (repeats > 0 && settings_from(shared_, call_.extensions).disjoint) {
      throw InputError(
          fmt::format("the edge {} is in both files, and sketches would count it twice; use "
                      "--protocol auto or certificate",
                      example));
    }
    if (repeats > 0) {
      notes.push_back(fmt::format(
          "the files share {}, such as {}, so only protocols that tolerate repeats apply",
          counted(repeats, "edge"), example));
    }
    converse(std::move(names), std::move(shares), repeats, notes);
  }

  void converse(VertexNames names, std::array<Graph, 2> shares, std::uint64_t repeats,
                const std::vector<std::string>& notes) {
    Options options = with_labels_resolved(shared_, names);
    if (repeats == 0) options.set("disjoint", "yes");
    const Query query = query_from(options, names);
    const std::uint64_t edges =
        shares[0].edge_count() + shares[1].edge_count() - repeats - deleted_.edge_count();
    const std::uint64_t fewer = std::min(shares[0].edge_count(), shares[1].edge_count());
    std::optional<Graph> whole;
    if (call_.options.has("check")) whole = final_graph(shares);
    std::array<File, 2>* logs = follow_parties(explainer_, names, shares);
    Conversation conversation = recorder_.launch({{std::move(names), options},
                                                  std::move(shares),
                                                  timeout_from(call_.options),
                                                  recorder_.is_on(),
                                                  logs,
                                                  deleted_});
    conversation.outcome.fewer_edges = fewer;
    std::erase(conversation.outcome.notes, kDisjointHint);
    conversation.seconds = std::exchange(stopwatch_, {}).seconds();
    recorder_.write(conversation);

    Report report(call_);
    report.notes(notes);
    report_conversation(report, conversation, edges);
    if (whole) {
      const GraphProblem* problem = settings_from(options, call_.extensions).problem;
      report_check(report, judge_parties(*whole, query, problem, conversation.outcome));
    }
    explainer_.finish(report);
    status_ = std::max(status_, report.print());
  }

  Graph final_graph(const std::array<Graph, 2>& shares) const {
    if (deleted_.edge_count() == 0) return shares[0].with_edges(shares[1].edges());
    Vec<Edge> edges = shares[0].edges();
    std::erase_if(edges, [&](Edge edge) { return deleted_.has_edge(edge.u, edge.v); });
    return shares[1].with_edges(edges);
  }

  const Invocation& call_;
  Explainer& explainer_;
  Options shared_;
  std::uint64_t seed_;
  Recorder recorder_;
  /// The edges of Alice's that Bob deletes, in the protocol `stream`.
  Graph deleted_;
  Stopwatch stopwatch_;
  int status_ = 0;
};

int run_parties(const Invocation& call, Explainer& explainer) {
  return Runner(call, explainer).run();
}

}  // namespace

Command run_command(const Extensions& extensions) {
  return {"run",
          "Start Alice and Bob as two processes; print the cut and what it cost",
          "menger run examples/bridge.txt --protocol sketch --seed 7",
          {{graph_flag("The graph, to be divided between the parties; - is standard input"),
            split_flag(),
            {"alice", "FILE", "Alice's edges, in place of a whole graph"},
            {"bob", "FILE", "Bob's edges"},
            check_flag(),
            problem_flag("connectivity (default)", extensions),
            json_flag()},
           query_flags(),
           protocol_flags(extensions),
           search_flags(extensions),
           link_flags(),
           explain_flags(),
           part_flags(),
           file_flags()},
          explained<run_parties>};
}

}  // namespace menger
