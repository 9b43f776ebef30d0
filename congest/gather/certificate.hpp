#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

/// Marks, by port, the edges of k scan-first forests (core/certificate.hpp). A later forest can be
/// far deeper than the network, so at `deadline` it gives up and marks all. Begins and ends in
/// step.
Task<std::vector<bool>> find_certificate(Node& node, const Tree& tree, Vertex k, Round deadline);

}  // namespace menger::congest
