#include "core/codes/graph_codes.hpp"
#include "protocols/lazy/lazy_search.hpp"
#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"

namespace menger {
namespace {

Finding lead_lazily_between_sets(const Leader& leader) {
  return search_lazily(leader.oracle, leader.open());
}

/// Once the questions have cost as much as all edges would, the rest of the edges are requested.
Finding lead_lazily(const Leader& leader) {
  const Party& party = leader.party;
  const std::uint64_t all_edges =
      subset_bits_at_most(leader.oracle.follower_edges(), pair_count(party.edges.vertex_count()));
  const std::uint64_t budget = leader.settings.lazy_budget.value_or(
      std::max(all_edges, lazy_budget_of(party, leader.settings)));
  LazySearch search(party, leader.oracle);
  const bool is_finished = search.run([&](const LazyStep& step) {
    return party.channel.bits_so_far() + step.likely_bits <= budget ? Verdict::take : Verdict::stop;
  });
  if (is_finished) return {search.best().cut};
  return solve_with(party, leader.oracle.all_edges_without_repeats());
}

}  // namespace

Outcome run_lazy(const Party& party, const Settings& settings) {
  if (!party.query.between_sets()) {
    return lead_or_follow(party, settings, lead_lazily, Vocabulary::extended);
  }
  return lead_or_follow(party, settings, elect(party), std::nullopt, lead_lazily_between_sets);
}

}  // namespace menger
