// `auto` as version 1 has it, which buys the degrees first. Transcripts of that version replay by
// it, so its bits never change. Between sets it is also today's.
#include <cmath>

#include "core/codes/graph_codes.hpp"
#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"

namespace menger {
namespace {

/// Probes are not all that the adaptive search pays for.
constexpr double kAdaptiveMargin = 1.25;

Finding fetch_all(const Leader& leader) {
  leader.closing.protocol = "send-all";
  return solve_with(leader.party, leader.oracle.all_edges());
}

Finding fetch_certificate(const Leader& leader, const Opening& opening) {
  leader.closing.protocol = "certificate";
  return search_certificate(leader.oracle, opening);
}

double least_bits_of_trying(const Leader& leader, const Opening& opening) {
  const Vertex n = opening.vertex_count();
  if (opening.query.between_sets()) return 8.0 * n;
  if (n > kMaxSketchVertices) return HUGE_VAL;
  return least_adaptive_bits(opening, leader.oracle.question_costs(), leader.settings.search);
}

/// Tries the protocol that could be far cheaper for as many bits as the safe one costs, which
/// keeps the total within twice that.
Finding choose(const Leader& leader) {
  const auto& [party, settings, oracle, closing] = leader;
  const Vertex n = party.edges.vertex_count();
  const Opening opening(oracle, party.query);
  if (opening.best.is_final()) return fetch_certificate(leader, opening);
  const std::uint64_t before = party.channel.bits_so_far();
  const auto [all_edges, certificate] =
      oracle.quote(opening.best.below, opening.best.lacking(n, unmetered()));
  const std::uint64_t safe = std::min(all_edges, certificate);

  const bool between = party.query.between_sets();
  const bool should_win =
      kAdaptiveMargin * least_bits_of_trying(leader, opening) < static_cast<double>(safe);
  closing.misses_disjoint = should_win && !between && !party.disjoint;
  if (should_win && !closing.misses_disjoint) {
    // Cuts differ in what they cost to announce.
    oracle.limit_total(before + safe - std::min(safe, 2 * std::uint64_t{n} + 64));
    try {
      closing.protocol = between ? "lazy" : "adaptive";
      return search_adaptively(oracle, opening, settings.search);
    } catch (const OverLimit&) {
      oracle.limit_total(~std::uint64_t{0});
    }
  }
  return all_edges <= certificate ? fetch_all(leader) : fetch_certificate(leader, opening);
}

}  // namespace

Outcome run_automatic_v1(const Party& party, const Settings& settings) {
  const Election election = elect(party);
  if (is_too_small_to_ask(party, election.follower_edges)) return send_all_edges(party, election);
  return lead_or_follow(party, settings, election, lazy_budget_of(party, settings), choose);
}

}  // namespace menger
