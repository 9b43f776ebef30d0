// The protocols that are just one search, with the follower as the leader's oracle.
#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"
#include "protocols/spectral/spectral_search.hpp"
#include "search/cut_notes.hpp"

namespace menger {

Outcome run_certificate(const Party& party, const Settings& settings) {
  return lead_or_follow(party, settings, [](const Leader& leader) {
    return search_certificate(leader.oracle, leader.open());
  });
}

Outcome run_sketch(const Party& party, const Settings& settings) {
  return lead_or_follow(party, settings, [](const Leader& leader) {
    return search_by_sketches(leader.oracle, leader.open(), leader.settings.search);
  });
}

Outcome run_adaptive(const Party& party, const Settings& settings) {
  return lead_or_follow(party, settings, [](const Leader& leader) {
    return search_adaptively(leader.oracle, leader.open(), leader.settings.search);
  });
}

Outcome run_spectral(const Party& party, const Settings& settings) {
  const auto lead = [&](const Leader& leader) {
    const Opening opening = leader.open();
    if (party.query.between_sets()) return search_lazily(leader.oracle, opening);
    return search_as_planned(
        party, leader.oracle, opening,
        plan_sampling(party.edges, opening, leader.oracle.question_costs(), settings.search));
  };
  return lead_or_follow(party, settings, lead, Vocabulary::extended);
}

Outcome run_cutting_plane_protocol(const Party& party, const Settings& settings) {
  return lead_or_follow(party, settings, [](const Leader& leader) {
    const Opening opening = leader.open();
    Incumbent best = opening.best;
    if (!best.is_final()) {
      const Cut cut = leader.oracle.cut_by_cutting_plane(opening.survey.terminals);
      tell_cut(leader.party.note, "The cutting plane ends with", cut);
      best.offer(cut, cut.size());
    }
    return Finding{best.cut};
  });
}

}  // namespace menger
