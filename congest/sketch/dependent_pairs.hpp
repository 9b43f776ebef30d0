#pragma once

#include "congest/sketch/block.hpp"

namespace menger::congest::sketch {

/// Section 3: the ids of the ancestors that form a cut pair with this vertex. `parts` are the
/// components of the graph without this vertex.
Task<std::vector<Vertex>> find_dependent_mates(const Block& block, const LocalBoruvka& parts);

}  // namespace menger::congest::sketch
