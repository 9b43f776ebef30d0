// A streaming algorithm's space, when each party has metered its own part of every pass.
#pragma once

#include "protocols/link.hpp"
#include "streaming/metered_stream.hpp"

namespace menger {

/// Raises each peak to the peer's. Throws PeerError if they made different numbers of passes.
void take_larger_peaks(StreamCosts& own, const StreamCosts& peers);

/// The same over a link, once the protocol has returned. The messages have no phase and no count.
void share_peaks(StreamCosts& own, Link& link);

}  // namespace menger
