// `auto` for a global cut or a sink, in the steps of docs/protocols.md.
#include "core/codes/edge_floor.hpp"
#include "protocols/choice/steering.hpp"
#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"
#include "protocols/spectral/spectral_search.hpp"

namespace menger {
namespace {

Finding end_with_edges(const Leader& leader, std::span<const Edge> edges) {
  leader.closing.protocol = "send-all";
  return solve_with(leader.party, edges);
}

Finding end_with_certificate(const Leader& leader, const Opening& opening) {
  leader.closing.protocol = "certificate";
  return search_certificate(leader.oracle, opening);
}

/// The cost of the cheaper safe protocol once the degrees are known. Its exact price takes the
/// follower as much time and memory as sending the edges would, so a lower bound serves first.
class SafePrice {
 public:
  SafePrice(PeerOracle& oracle, const Opening& opening) : oracle_(oracle), opening_(opening) {}

  std::uint64_t at_least() const {
    // A certificate keeps k edges at every vertex that has as many.
    std::uint64_t ends = 0;
    for (const Vertex degree : oracle_.follower_degrees()) {
      ends += std::min(degree, opening_.best.below);
    }
    const std::uint64_t edges = oracle_.follower_edges();
    return least_edge_bits(std::min(ends / 2, edges), edges, opening_.vertex_count());
  }
  std::uint64_t exactly() { return std::min(quote().all_edges_bits, quote().certificate_bits); }
  bool favours_edges() { return quote().all_edges_bits <= quote().certificate_bits; }

 private:
  const PeerOracle::Quote& quote() {
    if (!quote_) {
      quote_ = oracle_.quote(opening_.best.below,
                             opening_.best.lacking(opening_.vertex_count(), unmetered()));
    }
    return *quote_;
  }

  PeerOracle& oracle_;
  const Opening& opening_;
  std::optional<PeerOracle::Quote> quote_;
};

/// Runs the spectral or the adaptive search if it should win, until the total is `exempt_bits` and
/// the safe price. Returns nothing if it did not finish.
std::optional<Finding> try_sampling(const Leader& leader, const Opening& opening, SafePrice& safe,
                                    std::uint64_t exempt_bits) {
  const Party& party = leader.party;
  PeerOracle& oracle = leader.oracle;
  if (!party.disjoint || opening.vertex_count() > kMaxSketchVertices) return std::nullopt;
  const SamplingPlan plan =
      plan_sampling(party.edges, opening, oracle.question_costs(), leader.settings.search);
  const auto expected = static_cast<std::uint64_t>(kSamplingMargin * plan.bits);
  if (expected >= safe.at_least() && expected >= safe.exactly()) return std::nullopt;

  // Cuts differ in what they cost to announce.
  const std::uint64_t reserve = 2 * std::uint64_t{opening.vertex_count()} + 64;
  const auto limit = [&](std::uint64_t price) {
    return exempt_bits + price - std::min(price, reserve);
  };
  oracle.limit_total(limit(safe.at_least()), [&] { return limit(safe.exactly()); });
  leader.closing.protocol = plan.spectral ? "spectral" : "adaptive";
  std::optional<Finding> finding;
  try {
    finding = search_as_planned(party, oracle, opening, plan);
  } catch (const OverLimit&) {
    finding = std::nullopt;
  }
  oracle.limit_total(~std::uint64_t{0});
  return finding;
}

Finding choose_protocol(const Leader& leader) {
  const Party& party = leader.party;
  const std::uint64_t election_bits = party.channel.bits_so_far();

  // Step 1: the lazy search, for as long as it is cheap or looks like winning.
  LazySearch lazy(party, leader.oracle);
  Steering steering(party, leader.settings.search, leader.oracle, lazy);
  if (lazy.run([&](const LazyStep& step) { return steering.judge(step); })) {
    leader.closing.protocol = "lazy";
    return {lazy.best().cut};
  }

  // Step 2: the rest of the edges, unless the degrees have a use.
  const bool should_sample = steering.sampling_should_win();
  leader.closing.misses_disjoint = should_sample && !party.disjoint;
  if (!(should_sample && party.disjoint)) {
    if (const auto edges = steering.take_edges()) return end_with_edges(leader, *edges);
  }

  // Step 3: the degrees, and then sampling within a budget, or the cheaper safe protocol.
  const std::uint64_t before_degrees = party.channel.bits_so_far();
  const Opening opening(leader.oracle, party.query);
  if (opening.best.is_final()) return end_with_certificate(leader, opening);
  const std::uint64_t degree_bits = party.channel.bits_so_far() - before_degrees;
  SafePrice safe(leader.oracle, opening);
  if (std::optional<Finding> finding =
          try_sampling(leader, opening, safe, election_bits + degree_bits)) {
    return std::move(*finding);
  }
  if (!safe.favours_edges()) return end_with_certificate(leader, opening);
  return end_with_edges(leader, leader.oracle.untold_and_told_edges());
}

}  // namespace

Outcome run_automatic(const Party& party, const Settings& settings) {
  if (settings.wire_version == 1 || party.query.between_sets()) {
    return run_automatic_v1(party, settings);
  }
  const Election election = elect(party);
  if (is_too_small_to_ask(party, election.follower_edges)) return send_all_edges(party, election);
  return lead_or_follow(party, settings, election, lazy_budget_of(party, settings), choose_protocol,
                        Vocabulary::extended);
}

}  // namespace menger
