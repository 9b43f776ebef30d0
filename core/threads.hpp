#pragma once

namespace menger {

/// The processors that this process may run on, which a scheduler can limit.
unsigned available_threads();

}  // namespace menger
