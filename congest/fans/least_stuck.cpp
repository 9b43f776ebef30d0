#include "congest/fans/least_stuck.hpp"

#include "congest/records/records.hpp"

namespace menger::congest {

Task<std::optional<StuckFlood>> least_stuck(Node& node, const Tree& tree,
                                            std::optional<StuckFlood> own) {
  const std::uint64_t n = node.vertex_count();
  const std::uint64_t no_cut = n - 1;
  const Field size_then_finder{2 * node.id_bits(), Fold::min};
  const std::uint64_t offer = (own ? own->size : no_cut) * n + node.id();
  const std::uint64_t least = co_await combine(node, tree, offer, size_then_finder);
  if (least / n == no_cut) co_return std::nullopt;

  Records told;
  if (own && least == offer)
    told.push_back({own->size, own->flow.source, own->flow.sink, own->flow.tag, own->epoch});
  told = co_await tell_everyone(node, tree, std::move(told));
  const auto vertex_at = [&](std::size_t place) { return static_cast<Vertex>(told[0][place]); };
  co_return StuckFlood{vertex_at(0), {vertex_at(1), vertex_at(2), told[0][3]}, vertex_at(4)};
}

}  // namespace menger::congest
