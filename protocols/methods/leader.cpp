#include "protocols/methods/leader.hpp"

#include "core/codes/graph_codes.hpp"
#include "protocols/exchanges/follower.hpp"

namespace menger {
namespace {

Election told_election(const Party& party, Election election) {
  if (election.leads) {
    party.note("Has {} and {} has {}, so {} leads: it asks the questions, and the other answers.",
               how_many(party.edges.edge_count(), "edge"), name_of(other(party.role)),
               election.follower_edges, name_of(party.role));
  }
  return election;
}

}  // namespace

Election elect(const Party& party) {
  const std::uint64_t own = party.edges.edge_count();
  const std::uint64_t possible = pair_count(party.edges.vertex_count()) + 1;
  if (party.role == Role::alice) {
    party.channel.send("edge counts", [&](BitWriter& out) { out.put_below(own, possible); });
    return told_election(party, party.channel.receive([&](BitReader& in) {
      const bool leads = in.get_bit();
      return Election{leads, leads ? in.get_below(own + 1) : own};
    }));
  }
  const std::uint64_t alices =
      party.channel.receive([&](BitReader& in) { return in.get_below(possible); });
  party.channel.send("edge counts", [&](BitWriter& out) {
    out.put_bit(own <= alices);
    if (own <= alices) out.put_below(own, alices + 1);
  });
  return told_election(party, {own > alices, std::min(own, alices)});
}

std::uint64_t lazy_budget_of(const Party& party, const Settings& settings) {
  return settings.lazy_budget.value_or(4 * n_log_squared(party.edges.vertex_count()));
}

Outcome lead_or_follow(const Party& party, const Settings& settings, const Election& election,
                       std::optional<std::uint64_t> lazy_budget, const Lead& lead,
                       Vocabulary vocabulary) {
  Outcome outcome;
  Closing closing{settings.protocol};
  if (election.leads) {
    PeerOracle oracle(party, election.follower_edges, lazy_budget, settings.guarantee, vocabulary);
    const Finding finding = lead({party, settings, oracle, closing});
    closing.error_bound = finding.error_bound;
    const std::optional<Cut>& proved = oracle.sent().proved;
    outcome.answer = to_answer(finding.cut);
    closing.cut_is_known = proved && to_answer(proved).separation == outcome.answer.separation;
    oracle.close(closing);
    if (!closing.cut_is_known) announce(party, outcome.answer);
  } else {
    Follower follower(party, settings.guarantee, vocabulary);
    closing = follower.run();
    outcome.answer = closing.cut_is_known ? to_answer(follower.proved_cut()) : await_answer(party);
  }
  outcome.protocol = closing.protocol;
  outcome.answer.error_bound = closing.error_bound;
  outcome.fewer_edges = election.follower_edges;
  if (closing.misses_disjoint) outcome.notes.emplace_back(kDisjointHint);
  if (closing.outgrew_cutting_plane) {
    outcome.notes.emplace_back(
        "an s-t cut passed --lazy-budget on a graph too large for the cutting plane, so all edges "
        "were sent; --guarantee avoids that");
  }
  return outcome;
}

Outcome lead_or_follow(const Party& party, const Settings& settings, const Lead& lead,
                       Vocabulary vocabulary) {
  return lead_or_follow(party, settings, elect(party), lazy_budget_of(party, settings), lead,
                        vocabulary);
}

Finding solve_with(const Party& party, std::span<const Edge> follower_edges) {
  party.note("Has received {}, so it knows the whole graph and solves it alone.",
             how_many(follower_edges.size(), "edge"), highlighted_edges(follower_edges));
  const Answer answer = solve(party.edges.with_edges(follower_edges), party.query);
  if (!answer.separation) return {};
  return {to_cut(*answer.separation, party.edges.vertex_count())};
}

}  // namespace menger
