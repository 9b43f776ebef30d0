// The trivial protocol: the party with fewer edges codes them as a subset of all pairs, in about
// log2 C(n(n - 1)/2, m) bits, and the other solves the whole graph.
#include "core/codes/graph_codes.hpp"
#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"

namespace menger {

bool is_too_small_to_ask(const Party& party, std::uint64_t follower_edges) {
  // About what the questions on the fallback's cost and the closing take.
  constexpr std::uint64_t kBitsOfAsking = 128;
  const Vertex n = party.edges.vertex_count();
  const std::uint64_t bits =
      std::min(pair_count(n), follower_edges * std::bit_width(pair_count(n)));
  return bits <= (party.query.between_sets() ? kBitsOfAsking / 2
                                             : std::max<std::uint64_t>(n, kBitsOfAsking));
}

Outcome send_all_edges(const Party& party, const Election& election) {
  const Vertex n = party.edges.vertex_count();
  Outcome outcome{.protocol = "send-all", .fewer_edges = election.follower_edges};
  if (election.leads) {
    const Graph whole = party.edges.with_edges(party.channel.receive(
        [&](BitReader& in) { return get_edges(in, election.follower_edges, n); }));
    party.note("Now knows the whole graph, of {}, and solves it alone.",
               how_many(whole.edge_count(), "edge"));
    outcome.answer = announce(party, solve(whole, party.query));
  } else {
    party.note("Codes its {} as a subset of all pairs of vertices.",
               how_many(party.edges.edge_count(), "edge"), highlighted_edges(party.edges));
    party.channel.send("edges", [&](BitWriter& out) { put_edges(out, party.edges.edges(), n); });
    outcome.answer = await_answer(party);
  }
  return outcome;
}

Outcome run_send_all(const Party& party, const Settings& /*settings*/) {
  return send_all_edges(party, elect(party));
}

}  // namespace menger
