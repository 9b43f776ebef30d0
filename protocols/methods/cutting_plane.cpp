#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"
#include "search/cut_notes.hpp"

namespace menger {

Outcome run_cutting_plane_protocol(const Party& party, const Settings& settings) {
  return lead_or_follow(party, settings, [](const Leader& leader) {
    const Opening opening(leader.oracle, leader.party.query);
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
