#include "congest/fans/flow_between.hpp"

namespace menger::congest {

FlowBetween::FlowBetween(Node& node, const Tree& tree, bool is_start, Part part)
    : node_(node), tree_(tree), searches_(node, [part](const Flood&) { return part; }) {
  if (is_start) searches_.origins.emplace_back();
}

// The floods share their marks, so they grow disjoint trees, and one can augment while others grow.
Task<std::optional<Vertex>> FlowBetween::augment(Round deadline) {
  ++epoch_;
  OpenPhase phase(node_, tree_, OpenPhase::Ending::all_done, deadline);
  searches_.use(phase);
  for (Origin& origin : searches_.origins) searches_.flood_from_here(origin);
  std::uint64_t paths = 0;
  while (!phase.is_over()) {
    for (Origin& origin : searches_.origins) {
      if (!origin.is_idle() || origin.finds.empty()) continue;
      searches_.augment(origin);
      ++paths;
    }
    const bool is_done = std::ranges::all_of(searches_.origins, &Origin::is_idle);
    co_await phase.wait(is_done);
    while (std::optional<Mail> mail = phase.take()) {
      searches_.read(mail->get(ResidualSearches::kKindBits), *mail);
    }
    searches_.follow_probes();
  }
  if (phase.was_cut_short()) co_return std::nullopt;
  const Field total{bits_for(node_.vertex_count()), Fold::sum};
  paths = co_await combine(node_, tree_, paths, total);
  co_return static_cast<Vertex>(paths);
}

}  // namespace menger::congest
