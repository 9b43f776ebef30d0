// The protocols that are just a search from search/, with the follower as the leader's oracle.
#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"

namespace menger {

Outcome run_certificate(const Party& party, const Settings& settings) {
  return lead_or_follow(party, settings, [](const Leader& leader) {
    return search_certificate(leader.oracle, Opening(leader.oracle, leader.party.query));
  });
}

Outcome run_sketch(const Party& party, const Settings& settings) {
  return lead_or_follow(party, settings, [](const Leader& leader) {
    return search_by_sketches(leader.oracle, Opening(leader.oracle, leader.party.query),
                              leader.settings.search);
  });
}

Outcome run_adaptive(const Party& party, const Settings& settings) {
  return lead_or_follow(party, settings, [](const Leader& leader) {
    return search_adaptively(leader.oracle, Opening(leader.oracle, leader.party.query),
                             leader.settings.search);
  });
}

}  // namespace menger
