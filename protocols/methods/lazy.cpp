#include "protocols/methods/leader.hpp"
#include "protocols/methods/methods.hpp"

namespace menger {

Outcome run_lazy(const Party& party, const Settings& settings) {
  return lead_or_follow(party, settings, elect(party), std::nullopt, [](const Leader& leader) {
    return search_lazily(leader.oracle, Opening(leader.oracle, leader.party.query));
  });
}

}  // namespace menger
