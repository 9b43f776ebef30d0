// `absorb` finds a minimum vertex cut exactly, by gathering only the edges that could matter. It is
// this project's own, and takes O(D + k / log n) rounds more than gathering those.
//
// Let k be the size of the best cut so far. A set of at least k vertices is *settled* if no cut
// below k separates two of them.
//
// 1. The root learns the edges among some of its neighbours. A k-connected part of those is the
//    first settled set, the *seed* (seed.cpp).
// 2. A vertex with k settled neighbours is settled too, since no such cut removes them all.
//    It tells its neighbours, with one bit an edge. It is safe to stop this at any time.
// 3. A cut below k has a side with no settled vertex. So the root gathers the edges of the others,
//    and looks for the least cut between them and a new vertex that is joined to the settled ones.
#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

/// The root and those of its neighbours that have the most neighbours in common with it.
struct RootBall {
  /// The root's port to each vertex of the ball. The root itself comes after them.
  std::vector<Port> ports;
  std::vector<Edge> edges;
};

/// Empty but at the root. Begins in step. Only the root and its neighbours take part, so a
/// convergecast can set out at the same time.
Task<RootBall> learn_root_ball(Node& node, const Tree& tree);

/// The root's ports to a seed, if the ball has one.
std::vector<Port> find_seed(const RootBall& ball, Vertex k);

/// Steps 2 and 3, of which the first lasts `rounds`. Only the root has the `seed`. Puts the least
/// cut below k in the node's output, if there is one. Begins in step.
Task<> absorb_and_gather(Node& node, const Tree& tree, Vertex k, std::span<const Port> seed,
                         Round rounds);

}  // namespace menger::congest
