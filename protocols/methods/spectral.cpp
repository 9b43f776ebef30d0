#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"
#include "protocols/spectral/spectral_search.hpp"

namespace menger {

Outcome run_spectral(const Party& party, const Settings& settings) {
  const auto lead = [&](const Leader& leader) {
    const Opening opening(leader.oracle, party.query);
    if (party.query.between_sets()) return search_lazily(leader.oracle, opening);
    return search_as_planned(
        party, leader.oracle, opening,
        plan_sampling(party.edges, opening, leader.oracle.question_costs(), settings.search));
  };
  return lead_or_follow(party, settings, lead, Vocabulary::extended);
}

}  // namespace menger
