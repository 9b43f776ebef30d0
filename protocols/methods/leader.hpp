// The frame of every protocol in which one party asks and the other answers.
#pragma once

#include "protocols/exchanges/peer_oracle.hpp"
#include "protocols/party.hpp"

namespace menger {

/// The party with more edges leads, since it has less to learn; Alice on a tie.
struct Election {
  bool leads;
  /// The other party's number of edges.
  std::uint64_t follower_edges;
};
Election elect(const Party& party);

/// What the leader's part of a protocol works with.
struct Leader {
  const Party& party;
  const Settings& settings;
  PeerOracle& oracle;
  /// Starts with the name of the agreed protocol.
  Closing& closing;

  /// Asks the follower for its degrees, or between sets for their neighbours. The Opening holds
  /// the answer and the first cut that it shows, around one vertex or one end (search/search.hpp).
  Opening open() const { return {oracle, party.query}; }
};
using Lead = std::function<Finding(const Leader&)>;

/// The bits after which a lazy cut hands over to the cutting plane.
std::uint64_t lazy_budget_of(const Party& party, const Settings& settings);

/// The leader runs `lead` while the follower answers, and then announces the cut. Without a
/// `lazy_budget`, lazy cuts never hand over. `vocabulary` is the set of questions that may be
/// asked, which fixes their codes (exchanges/questions.hpp).
Outcome lead_or_follow(const Party& party, const Settings& settings, const Election& election,
                       std::optional<std::uint64_t> lazy_budget, const Lead& lead,
                       Vocabulary vocabulary = Vocabulary::basic);

/// The same from the election on, with the agreed budget.
Outcome lead_or_follow(const Party& party, const Settings& settings, const Lead& lead,
                       Vocabulary vocabulary = Vocabulary::basic);

/// The exact answer, from all the follower's edges.
Finding solve_with(const Party& party, std::span<const Edge> follower_edges);

/// Whether the edges cost no more than finding out what else might. Both parties can tell.
bool is_too_small_to_ask(const Party& party, std::uint64_t follower_edges);

/// The follower sends its edges unasked, and the leader solves the whole graph.
Outcome send_all_edges(const Party& party, const Election& election);

}  // namespace menger
