#pragma once

#include "core/progress_callback.hpp"

namespace menger {

/// Runs `work` on the caller's thread with its on_progress, and on `threads` - 1 helpers with
/// callbacks of their own. The caller's keeps beating until all are done. An exception on any
/// thread ends the others at their next beat, and is then thrown here.
void run_on_threads(unsigned threads, ProgressCallback callers_callback,
                    const std::function<void(ProgressCallback&)>& work);

}  // namespace menger
