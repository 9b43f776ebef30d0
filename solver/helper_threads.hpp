#pragma once

#include "core/pulse.hpp"

namespace menger {

/// Runs `work` on the caller's thread with its pulse, and on `threads` - 1 helpers with pulses of
/// their own. The caller's keeps beating until all are done. An exception on any thread ends the
/// others at their next beat, and is then thrown here.
void run_on_threads(unsigned threads, Pulse callers_pulse, const std::function<void(Pulse&)>& work);

}  // namespace menger
