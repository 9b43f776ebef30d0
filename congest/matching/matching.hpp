// The steps of Theorem A.3, on a bipartite network. Each begins and ends in step.
#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

/// A BFS tree's layers alternate between the two sides.
inline bool is_left(const Tree& tree) { return tree.depth % 2 == 0; }

/// Sends one number of `bits` over each link, and returns those that came, by port.
Task<Numbers> exchange_numbers(Node& node, Numbers own, unsigned bits);

struct MaximalMatching {
  Port mate = kNoPort;
  /// Of the whole network.
  std::uint64_t size = 0;
  std::uint64_t graph_edges = 0;
};

/// By random proposals.
Task<MaximalMatching> match_maximally(Node& node, const Tree& tree);

/// Algorithm 4, until the duality gap proves `epsilon`. Returns the mean flow on each link.
Task<std::vector<double>> run_prox(Node& node, const Tree& tree, MaximalMatching maximal,
                                   double epsilon, bool is_as_printed);

/// Algorithm 5, and then Theorem A.8: a matching that loses about `epsilon` of the flow's size.
/// Returns the port of this node's mate, or kNoPort.
Task<Port> round_to_matching(Node& node, const Tree& tree, std::vector<double> flows,
                             MaximalMatching maximal, double epsilon);

}  // namespace menger::congest
