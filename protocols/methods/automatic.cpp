// The default protocol. The party with more edges leads, and the follower answers its questions.
// Call the cheaper of `send-all` and `certificate` the *fallback*. The leader tries protocols that
// may be far cheaper for no more bits than the fallback costs, and can then still run it. So `auto`
// takes at most twice the fallback's bits, plus the degrees. For a global cut or a sink, it tries
// in turn:
//   1. the lazy search (lazy/), which wins if the connectivity is far below the usual degree;
//   2. the remaining edges, if they are estimated to be the cheapest way to finish;
//   3. the degrees, and then a sampling search (spectral/), which wins on dense graphs.
// choice/policy.cpp makes the decisions of steps 1 and 2.
//
// Three cases skip these steps. If the follower has so few edges that a question would cost as
// much (`is_too_small_to_ask`), it just sends them. An s-t cut, and any other cut in wire version
// 1, are found in automatic_survey_first.cpp.
#include "protocols/methods/automatic.hpp"

#include "core/codes/edge_floor.hpp"
#include "protocols/choice/policy.hpp"
#include "protocols/methods/methods.hpp"
#include "protocols/spectral/spectral_search.hpp"

namespace menger {
namespace {

/// The fallback's bits once the degrees are known. Their exact number takes the follower as much
/// time and memory as sending the edges would, so a lower bound serves first.
class FallbackCost {
 public:
  FallbackCost(PeerOracle& oracle, const Opening& opening) : oracle_(oracle), opening_(opening) {}

  std::uint64_t at_least() const {
    // A certificate keeps k edges at every vertex that has as many.
    std::uint64_t ends = 0;
    for (const Vertex degree : oracle_.follower_degrees()) {
      ends += std::min(degree, opening_.best.below);
    }
    const std::uint64_t edges = oracle_.follower_edges();
    return least_edge_bits(std::min(ends / 2, edges), edges, opening_.vertex_count());
  }
  std::uint64_t exactly() {
    return std::min(reported().all_edges_bits, reported().certificate_bits);
  }
  bool favours_edges() { return reported().all_edges_bits <= reported().certificate_bits; }

 private:
  const PeerOracle::ExactCosts& reported() {
    if (!reported_) {
      reported_ = oracle_.exact_costs(opening_.best.below,
                                      opening_.best.lacking(opening_.vertex_count(), unmetered()));
      oracle_.note("Learns that all edges would take {} bits, and a certificate {}.",
                   reported_->all_edges_bits, reported_->certificate_bits);
    }
    return *reported_;
  }

  PeerOracle& oracle_;
  const Opening& opening_;
  std::optional<PeerOracle::ExactCosts> reported_;
};

/// Runs the spectral or the adaptive search if it should win. `exempt_bits` do not count against
/// its budget. Returns nothing if it did not finish.
std::optional<Finding> try_sampling(const Leader& leader, const Opening& opening,
                                    FallbackCost& fallback, std::uint64_t exempt_bits) {
  const Party& party = leader.party;
  if (!party.disjoint || opening.vertex_count() > kMaxSketchVertices) return std::nullopt;
  const SamplingPlan plan =
      plan_sampling(party.edges, opening, leader.oracle.question_costs(), leader.settings.search);
  const auto expected = static_cast<std::uint64_t>(kSamplingMargin * plan.bits);
  const bool should_lose = expected >= fallback.at_least() && expected >= fallback.exactly();
  party.note(
      "Expects a sampling search to take {} bits, which is {} than the edges or a certificate "
      "would.",
      expected, should_lose ? "no less" : "less");
  if (should_lose) return std::nullopt;
  leader.closing.protocol = plan.spectral ? "spectral" : "adaptive";
  return search_within_budget(
      leader, exempt_bits, fallback.at_least(), [&] { return fallback.exactly(); },
      [&] { return search_as_planned(party, leader.oracle, opening, plan); });
}

Finding choose_lazy_first(const Leader& leader) {
  const Party& party = leader.party;
  const std::uint64_t election_bits = party.channel.bits_so_far();

  // Step 1: the lazy search, for as long as it is cheap or is expected to win.
  party.note("auto starts with the lazy search, which is cheapest if the graph has a small cut.");
  LazySearch lazy(party, leader.oracle);
  AutoPolicy policy(party, leader.settings.search, leader.oracle, lazy);
  if (lazy.run([&](const LazyStep& step) { return policy.judge(step); })) {
    leader.closing.protocol = "lazy";
    return {lazy.best().cut};
  }

  // Step 2: the rest of the edges, unless sampling or a certificate needs the degrees.
  const bool should_sample = policy.sampling_should_win();
  party.note(
      "auto stops the lazy search after {} bits. It expects sampling to cost {} than the remaining "
      "edges.",
      party.channel.bits_so_far(), should_sample ? "less" : "no less");
  // Sampling needs --disjoint. If only that is missing, both parties will suggest the flag.
  leader.closing.misses_disjoint = should_sample && !party.disjoint;
  if (!(should_sample && party.disjoint)) {
    if (const auto edges = policy.take_edges()) return end_with_edges(leader, *edges);
  }

  // Step 3: the degrees, and then sampling within a budget, or the fallback.
  const std::uint64_t before_degrees = party.channel.bits_so_far();
  const Opening opening = leader.open();
  if (opening.best.is_final()) return end_with_certificate(leader, opening);
  const std::uint64_t degree_bits = party.channel.bits_so_far() - before_degrees;
  FallbackCost fallback(leader.oracle, opening);
  if (std::optional<Finding> finding =
          try_sampling(leader, opening, fallback, election_bits + degree_bits)) {
    return std::move(*finding);
  }
  if (!fallback.favours_edges()) return end_with_certificate(leader, opening);
  return end_with_edges(leader, leader.oracle.all_edges_without_repeats());
}

}  // namespace

Finding end_with_edges(const Leader& leader, std::span<const Edge> follower_edges) {
  leader.closing.protocol = "send-all";
  return solve_with(leader.party, follower_edges);
}

Finding end_with_certificate(const Leader& leader, const Opening& opening) {
  leader.closing.protocol = "certificate";
  return search_certificate(leader.oracle, opening);
}

std::optional<Finding> search_within_budget(const Leader& leader, std::uint64_t spent,
                                            std::uint64_t least_budget,
                                            const std::function<std::uint64_t()>& budget,
                                            const std::function<Finding()>& search) {
  // A cut is two sets, of at most a bit a vertex each, and their sizes.
  const std::uint64_t cut_bits = 2 * std::uint64_t{leader.party.edges.vertex_count()} + 64;
  const auto limit = [&](std::uint64_t bits) { return spent + bits - std::min(bits, cut_bits); };
  leader.oracle.limit_total(limit(least_budget), [&] { return limit(budget()); });
  std::optional<Finding> finding;
  try {
    finding = search();
  } catch (const OverLimit&) {
    leader.party.note(
        "The search would now cost more than the edges or a certificate, so auto gives it up.");
    finding = std::nullopt;
  }
  leader.oracle.limit_total(~std::uint64_t{0});
  return finding;
}

Outcome run_automatic(const Party& party, const Settings& settings) {
  const Election election = elect(party);
  if (is_too_small_to_ask(party, election.follower_edges)) {
    if (election.leads)
      party.note(
          "The edges are so few that any question would cost as much, so auto takes send-all.");
    return send_all_edges(party, election);
  }
  const auto run = [&](const Lead& lead, Vocabulary vocabulary) {
    return lead_or_follow(party, settings, election, lazy_budget_of(party, settings), lead,
                          vocabulary);
  };
  // The extended vocabulary adds the questions that steps 1 and 2 ask to the basic ones.
  if (party.query.between_sets()) return run(choose_between_sets, Vocabulary::basic);
  if (settings.wire_version == 1) return run(choose_as_in_version_1, Vocabulary::basic);
  return run(choose_lazy_first, Vocabulary::extended);
}

}  // namespace menger
