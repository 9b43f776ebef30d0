#include "congest/fans/flow_between.hpp"

namespace menger::congest {

FlowBetween::FlowBetween(Node& node, const Tree& tree, bool is_start, Part part)
    : node_(node), tree_(tree), searches_(node, [part](const Flood&) { return part; }) {
  if (is_start) searches_.origins.emplace_back();
}

// The floods share their marks, so they grow disjoint trees, and one can augment while others grow.
Task<Vertex> flood_from_all_starts(ResidualSearches& searches, OpenPhase& phase) {
  for (Origin& origin : searches.origins) searches.flood_from_here(origin);
  Vertex paths = 0;
  while (!phase.is_over()) {
    for (Origin& origin : searches.origins) {
      if (!origin.is_idle() || origin.finds.empty()) continue;
      searches.augment(origin);
      ++paths;
    }
    const bool is_done = std::ranges::all_of(searches.origins, &Origin::is_idle);
    co_await phase.wait(is_done);
    searches.read_all(phase);
  }
  co_return paths;
}

Task<std::optional<Vertex>> FlowBetween::augment(Round deadline) {
  ++epoch_;
  OpenPhase phase(node_, tree_, OpenPhase::Ending::all_done, deadline);
  searches_.use(phase);
  std::uint64_t paths = co_await flood_from_all_starts(searches_, phase);
  if (phase.was_cut_short()) co_return std::nullopt;
  const Field total{bits_for(node_.vertex_count()), Fold::sum};
  paths = co_await combine(node_, tree_, paths, total);
  co_return static_cast<Vertex>(paths);
}

}  // namespace menger::congest
