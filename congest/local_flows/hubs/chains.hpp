// Prefix sums along long chains, and which parts hang from the source at all (Lemmas 5.6 and 5.11).
// Random checkpoints cut a chain into pieces of about d links. Each piece is walked, and the root
// joins the pieces, so it takes about d + D rounds however long the chain is.
#pragma once

#include "congest/local_flows/hubs/hubs.hpp"

namespace menger::congest {

struct ChainLink {
  /// A port or kInside, leading to a side of the opposite face; kNoPort at a chain's end.
  Port next = kNoPort;
  std::uint64_t weight = 0;

  /// Set if a chain from the source comes here: by which port, which chain, and the weights up to
  /// and with this one.
  Port entry = kNoPort;
  std::size_t chain = 0;
  std::uint64_t prefix = 0;
};

/// One node's part in one flow's chains, which may merge but not branch.
struct Chains {
  /// At the source: where they leave its out side, and the weight that each starts with.
  std::vector<Port> heads;
  std::uint64_t head_weight = 0;
  std::array<ChainLink, 2> sides;
};

Task<> follow_chains(const HubTurn& turn, std::vector<Chains>& all);

/// The flow's own paths, with `weight` on this vertex.
Chains chains_of_paths(const Node& node, const HubFlow& flow, std::uint64_t weight);

}  // namespace menger::congest
