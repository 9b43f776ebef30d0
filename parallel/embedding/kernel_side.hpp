// Step 7 of section 8.1, which Blikstad et al. leave open: the cut itself, from linear algebra.
#pragma once

#include "parallel/embedding/elimination.hpp"
#include "parallel/task.hpp"

namespace menger::parallel {

/// The smallest L with the least |N(L)| that holds the sources and lies in the region. It is always
/// right: a draw is repeated until a rank, which is a lower bound, equals the size of the cut.
Side side_from_kernel(const Adjacency& adjacency, const VertexSet& sources, const VertexSet& region,
                      const Elimination& how, Random& random, Meter& meter);

}  // namespace menger::parallel
