// The two forms of `auto` that start by asking for the survey and for the fallback's exact cost.
#include <cmath>

#include "protocols/methods/automatic.hpp"

namespace menger {
namespace {

/// Tries search_adaptively, which is a lazy flow between sets, if it should beat the fallback.
Finding try_search_then_fall_back(const Leader& leader, const char* name, bool needs_disjoint,
                                  const std::function<double(const Opening&)>& least_bits) {
  // As kSamplingMargin, but stored transcripts depend on this one.
  constexpr double kMargin = 1.25;
  const Party& party = leader.party;
  PeerOracle& oracle = leader.oracle;
  const Opening opening = leader.open();
  if (opening.best.is_final()) return end_with_certificate(leader, opening);
  const std::uint64_t survey_bits = party.channel.bits_so_far();
  const auto [all_edges, certificate] = oracle.exact_costs(
      opening.best.below, opening.best.lacking(opening.vertex_count(), unmetered()));
  const std::uint64_t fallback = std::min(all_edges, certificate);

  const bool should_win = kMargin * least_bits(opening) < static_cast<double>(fallback);
  party.note(
      "Learns that all edges would take {} bits, and a certificate {}. So auto {} the {} search.",
      all_edges, certificate, should_win && (party.disjoint || !needs_disjoint) ? "tries" : "skips",
      name);
  leader.closing.misses_disjoint = should_win && needs_disjoint && !party.disjoint;
  if (should_win && !leader.closing.misses_disjoint) {
    leader.closing.protocol = name;
    std::optional<Finding> finding = search_within_budget(
        leader, survey_bits, fallback, [&] { return fallback; },
        [&] { return search_adaptively(oracle, opening, leader.settings.search); });
    if (finding) return std::move(*finding);
  }
  if (all_edges <= certificate) return end_with_edges(leader, oracle.all_edges());
  return end_with_certificate(leader, opening);
}

}  // namespace

Finding choose_between_sets(const Leader& leader) {
  // A lazy flow describes several cuts, at up to two bits a vertex each.
  return try_search_then_fall_back(
      leader, "lazy", false, [](const Opening& opening) { return 8.0 * opening.vertex_count(); });
}

Finding choose_as_in_version_1(const Leader& leader) {
  return try_search_then_fall_back(leader, "adaptive", true, [&](const Opening& opening) {
    if (opening.vertex_count() > kMaxSketchVertices) return HUGE_VAL;
    return least_adaptive_bits(opening, leader.oracle.question_costs(), leader.settings.search);
  });
}

}  // namespace menger
