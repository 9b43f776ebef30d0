#pragma once

#include "congest/fans/split.hpp"

namespace menger::congest {

struct StuckSearch {
  Vertex paths;
  Vertex source;
  Vertex epoch;
};

/// All learn the search that got stuck with the fewest paths, if one did. Ends in step.
Task<std::optional<StuckSearch>> least_stuck_search(Node& node, const Tree& tree,
                                                    std::optional<Vertex> own_paths,
                                                    Vertex own_epoch);

}  // namespace menger::congest
