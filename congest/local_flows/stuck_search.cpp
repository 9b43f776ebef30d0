#include "congest/local_flows/stuck_search.hpp"

namespace menger::congest {

Task<std::optional<StuckSearch>> least_stuck_search(Node& node, const Tree& tree,
                                                    std::optional<Vertex> own_paths,
                                                    Vertex own_epoch) {
  constexpr Field kEpoch{32, Fold::max};
  const Vertex n = node.vertex_count();
  const Field paths_then_source{2 * node.id_bits(), Fold::min};
  const std::uint64_t own = std::uint64_t{own_paths.value_or(n - 1)} * n + node.id();
  const std::uint64_t least = co_await combine(node, tree, own, paths_then_source);
  StuckSearch stuck{static_cast<Vertex>(least / n), static_cast<Vertex>(least % n), 0};
  if (stuck.paths == n - 1) co_return std::nullopt;
  const std::uint64_t told = stuck.source == node.id() ? own_epoch : 0;
  stuck.epoch = static_cast<Vertex>(co_await combine(node, tree, told, kEpoch));
  co_return stuck;
}

}  // namespace menger::congest
