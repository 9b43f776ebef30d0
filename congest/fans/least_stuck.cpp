#include "congest/fans/least_stuck.hpp"

#include "congest/parts/relay.hpp"

namespace menger::congest {

Task<std::optional<StuckFlood>> least_stuck(Node& node, const Tree& tree,
                                            std::optional<StuckFlood> own) {
  const std::uint64_t n = node.vertex_count();
  const std::uint64_t no_cut = n - 1;
  const Field size_then_finder{2 * node.id_bits(), Fold::min};
  const std::uint64_t offer = (own ? own->size : no_cut) * n + node.id();
  const std::uint64_t least = co_await combine(node, tree, offer, size_then_finder);
  if (least / n == no_cut) co_return std::nullopt;

  std::vector<StuckFlood> winner;
  if (own && least == offer) winner.push_back(*own);
  winner = co_await tell_everyone(node, tree, std::move(winner));
  co_return winner.at(0);
}

}  // namespace menger::congest
