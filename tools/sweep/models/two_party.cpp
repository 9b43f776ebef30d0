#include "core/split.hpp"
#include "protocols/methods/methods.hpp"
#include "tools/flags/flags.hpp"
#include "tools/processes/launch.hpp"
#include "tools/reports/conversation_report.hpp"
#include "tools/sweep/model.hpp"
#include "tools/sweep/trial.hpp"

namespace menger {
namespace {

void measure_protocol(Trial& trial) {
  const NamedGraph& input = trial.input();
  std::array<Graph, 2> shares = split_graph(input.graph, trial.division());
  trial.set("send_all_bits", send_all_bits(input.names.size(), std::min(shares[0].edge_count(),
                                                                        shares[1].edge_count())));
  Options options = trial.options().only(kSharedOptions);
  options.set("disjoint", "yes");
  const Conversation conversation = launch_parties({{input.names, options}, std::move(shares)});
  const Tally& tally = conversation.tally;
  const Outcome& outcome = conversation.outcome;
  trial.set("ran", outcome.protocol);
  trial.set("bits", tally.total());
  trial.set("alice_to_bob", tally.alice_to_bob);
  trial.set("bob_to_alice", tally.bob_to_alice);
  trial.set("rounds", tally.rounds);
  trial.set("messages", tally.messages);
  for (const auto& [phase, bits] : tally.by_phase) trial.add_phase(phase, bits);
  trial.set_seconds(conversation.seconds);
  if (!outcome.algorithm.empty()) trial.set_stream_costs(outcome.stream);
  trial.record(judge_parties(input.graph, trial.query(), trial.own_problem(), outcome,
                             trial.known_connectivity()));
}

}  // namespace

SweepModel two_party_sweep_model() {
  std::vector<Flag> settings = sketch_flags();
  settings.push_back({"guarantee", "", "Protocols: use the cutting plane at any size"});
  settings.push_back({"lazy-budget", "LIST",
                      "Protocols: the bits after which an s-t cut changes to the cutting plane",
                      Flag::Kind::repeated});
  return {.name = kTwoPartyModel,
          .methods = [](const Extensions& own, const GraphProblem* problem) -> MethodList {
            return problem != nullptr ? protocol_table_for(*problem) : protocol_table(own);
          },
          .settings = settings,
          .check_settings =
              [](const Options& options) { options.whole("lazy-budget", 0, ~std::uint64_t{0}); },
          .axis = "split",
          .axis_values = kInstanceSplitNames,
          .costs = {"bits", "rounds", "messages"},
          .phase_unit = "bits",
          .measure = measure_protocol};
}

}  // namespace menger
