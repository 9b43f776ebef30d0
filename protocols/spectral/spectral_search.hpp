#pragma once

#include "protocols/exchanges/peer_oracle.hpp"
#include "protocols/spectral/sampling_plan.hpp"

namespace menger {

/// The spectral search or the adaptive one, as planned, for a global cut or a sink. No edge may
/// belong to both parties.
Finding search_as_planned(const Party& party, PeerOracle& oracle, const Opening& opening,
                          const SamplingPlan& plan);

}  // namespace menger
