// One run of a sweep, in a process of its own so that a crash costs only its row.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/split.hpp"
#include "formats/named_subgraph.hpp"
#include "streaming/simulate.hpp"
#include "tools/cli/conversation_report.hpp"
#include "tools/cli/family_flags.hpp"
#include "tools/cli/flags.hpp"
#include "tools/cli/input.hpp"
#include "tools/cli/launch.hpp"
#include "tools/sweep/grid.hpp"

namespace menger {
namespace {

class SingleRun {
 public:
  explicit SingleRun(const Invocation& call)
      : call_(call),
        row_(grid_from(call.options, call.extensions).at(0)),
        options_(protocol_options(row_["protocol"])) {
    options_.set("seed", row_["seed"]);
    options_.set("error", row_["error"]);
    options_.set("disjoint", "yes");
    for (const Flag& flag : sketch_flags()) {
      if (call.options.has(flag.name)) options_.set(flag.name, call.options.text(flag.name));
    }
    settings_ = search_settings_from(options_);
  }

  ResultRow run() {
    load();
    const Vertex n = input_.names.size();
    if (row_["query"] == "st") choose_ends();
    query_ = query_from(options_, input_.names);
    set("vertices", n);
    set("edges", input_.graph.edge_count());
    const Answer answer = row_["algorithm"].empty() ? run_protocol() : run_algorithm();

    // Only now is the known answer looked at. The cut itself has been checked against the edges.
    const std::optional<Vertex> found = connectivity(answer, query_, n);
    const std::optional<Vertex> expected =
        known_ && !query_.between_sets() ? known_
                                         : connectivity(solve(input_.graph, query_), query_, n);
    if (found) set("connectivity", *found);
    if (expected) set("expected", *expected);
    set("correct", found == expected);
    set("error_bound", answer.error_bound);
    set("status", "ok");
    set("version", program_version());
    return row_;
  }

 private:
  template <class Value>
  void set(const char* column, const Value& value) {
    row_.cells[column] = fmt::format("{}", value);
  }

  void load() {
    if (row_["family"].empty()) {
      input_ = read_graph(row_["file"], read_options_from(call_.options));
      if (const auto core = core_from(call_.options))
        input_ = largest_core_component(input_, *core);
      set("notes", fmt::format("{}", fmt::join(input_.notes, "; ")));
      return;
    }
    auto [family, parameters] = parse_family(row_["family"]);
    parameters.set("n", row_["size"]);
    Instance instance = generate(family, parameters, settings_.seed);
    instance = relabelled(instance, shuffled_labels(instance.vertices, settings_.seed));
    input_ = {VertexNames(instance.vertices), instance.graph(), {}};
    known_ = instance.connectivity();
    ends_ = instance.ends;
    for_each_edge_ = instance.for_each_edge;
  }

  /// Without a pair from the family: the first vertex that has a non-neighbour, and its last one.
  void choose_ends() {
    const Vertex n = input_.names.size();
    for (Vertex u = 0; u < n && !ends_; ++u) {
      for (Vertex v = n - 1; v > u && !ends_; --v) {
        if (!input_.graph.has_edge(u, v)) ends_ = Edge{u, v};
      }
    }
    if (!ends_) throw InputError("all vertices are adjacent, so there is no s-t cut to look for");
    options_.set("from", input_.names[ends_->u]);
    options_.set("to", input_.names[ends_->v]);
  }

  Answer run_protocol() {
    std::array<Graph, 2> shares = split_graph(input_.graph, row_["split"], settings_.seed);
    set("send_all_bits", send_all_bits(input_.names.size(),
                                       std::min(shares[0].edge_count(), shares[1].edge_count())));
    const Conversation conversation = launch_parties({{input_.names, options_}, std::move(shares)});
    const Tally& tally = conversation.tally;
    set("ran", conversation.outcome.protocol);
    set("bits", tally.total());
    set("alice_to_bob", tally.alice_to_bob);
    set("bob_to_alice", tally.bob_to_alice);
    set("rounds", tally.rounds);
    set("messages", tally.messages);
    std::string phases;
    for (const auto& [phase, bits] : tally.by_phase)
      phases += fmt::format("{}{}={}", phases.empty() ? "" : ";", phase, bits);
    set("by_phase", phases);
    set("seconds", fmt::format("{:.4f}", conversation.seconds));
    if (!conversation.outcome.algorithm.empty()) set_stream_costs(conversation.outcome.stream);
    return conversation.outcome.answer;
  }

  Answer run_algorithm() {
    const ReplayOptions replay{row_["order"], settings_.seed, true};
    Answer answer;
    const auto measure = [&](SpooledGraph& graph) {
      const Stopwatch stopwatch;
      auto [result, costs] = simulate(graph, {row_["algorithm"], query_, settings_, {}, {}},
                                      call_.extensions.algorithms);
      set("seconds", fmt::format("{:.4f}", stopwatch.seconds()));
      set("ran", result.algorithm);
      set_stream_costs(costs);
      answer = std::move(result.answer);
    };
    if (row_["family"].empty()) {
      spool_graphs(row_["file"], read_options_from(call_.options), {replay.order, replay.seed},
                   measure);
      return answer;
    }
    const auto produce = [&](const GraphSink& sink) {
      for_each_edge_([&](Vertex u, Vertex v) { sink.take_edges(std::array{Edge{u, v}}); });
      sink.take_graph({input_.names, {}, Vec<Edge>(unmetered()), {}});
    };
    spool(produce, replay, measure);
    return answer;
  }

  void set_stream_costs(const StreamCosts& costs) {
    set("passes", costs.passes.size());
    set("space_bits", costs.peak_space_bits);
  }

  const Invocation& call_;
  ResultRow row_;
  Options options_;
  SearchSettings settings_;
  NamedGraph input_;
  /// In the order in which gen would write them.
  std::function<void(const EdgeVisitor&)> for_each_edge_;
  Query query_;
  std::optional<Vertex> known_;
  std::optional<Edge> ends_;
};

int run_one(const Invocation& call) {
  call.console.print(csv_header() + csv_line(SingleRun(call).run()));
  return 0;
}

}  // namespace

Command sweep_run_command() { return {"sweep-run", "", "", grid_flags(), run_one}; }

}  // namespace menger
