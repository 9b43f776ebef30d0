// The protocols for a user's problem: the user's own, the baseline `send-all`, and `stream`.
#include <array>

#include "core/codes/graph_codes.hpp"
#include "core/problem.hpp"
#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"

namespace menger {
namespace {

Outcome numeric_outcome(const std::string& protocol, NumericAnswer answer) {
  answer = checked_answer(answer);
  return {
      .protocol = protocol, .answer = {std::nullopt, answer.error_bound}, .value = answer.value};
}

/// The party with fewer edges sends them. The other applies the function, and sends its value back.
Outcome send_all_for(const GraphProblem& problem, const Party& party) {
  const Vertex n = party.edges.vertex_count();
  const Election election = elect(party);
  double value = 0;
  if (election.leads) {
    const std::vector<Edge> received = party.channel.receive(
        [&](BitReader& in) { return get_edges(in, election.follower_edges, n); });
    value = exact_value(problem, party.edges.with_edges(received));
    party.channel.send("answer", [&](BitWriter& out) { put_value(out, value); });
  } else {
    party.channel.send("edges", [&](BitWriter& out) { put_edges(out, party.edges.edges(), n); });
    value = party.channel.receive(get_value);
  }
  Outcome outcome = numeric_outcome("send-all", value);
  outcome.fewer_edges = election.follower_edges;
  return outcome;
}

}  // namespace

ProtocolTable protocol_table_for(const GraphProblem& problem) {
  constexpr std::array<std::string_view, 2> kBaselines{"send-all", kStreamProtocol};
  ProtocolTable table{
      {{"send-all", "all edges of the party with fewer, and then the problem's function"},
       [&problem](const Party& party, const Settings& /*settings*/) {
         return send_all_for(problem, party);
       }},
      {{std::string(kStreamProtocol), "a streaming algorithm, passed back and forth"},
       [](const Party& party, const Settings& settings) {
         return run_stream_protocol(party, settings, {});
       }}};
  for (const auto& own : problem.protocols) {
    table.add_own({own_method(own.first),
                   [&own](const Party& party, const Settings& /*settings*/) {
                     return numeric_outcome(own.first, own.second(party));
                   }},
                  kBaselines);
  }
  return table;
}

}  // namespace menger
