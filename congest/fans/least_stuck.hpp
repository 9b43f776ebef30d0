#pragma once

#include "congest/fans/residual_searches.hpp"

namespace menger::congest {

/// All learn the flood that got stuck with the fewest paths, if one did. Ends in step.
Task<std::optional<StuckFlood>> least_stuck(Node& node, const Tree& tree,
                                            std::optional<StuckFlood> own);

}  // namespace menger::congest
