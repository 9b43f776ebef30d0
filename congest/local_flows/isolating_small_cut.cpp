// Algorithm 2. Each source goes through its k augmentations at its own pace, on the links' queues.
#include "congest/local_flows/stuck_search.hpp"
#include "congest/local_flows/tokens.hpp"

namespace menger::congest {

Task<std::optional<FoundCut>> isolating_small_cut(Node& node, const Tree& tree, Scale scale,
                                                  bool is_source) {
  TokenSearches searches(node, scale, is_source);
  OpenPhase phase(node, tree, OpenPhase::Ending::silence);
  while (!phase.is_over()) {
    searches.dispatch(phase);
    co_await phase.wait(true);
    while (std::optional<Mail> mail = phase.take())
      searches.arrive(read_token(*mail, node), mail->port());
  }

  // Line 10.
  const std::optional<Vertex> own_paths = searches.stuck_paths();
  const std::optional<StuckSearch> stuck =
      co_await least_stuck_search(node, tree, own_paths, searches.epoch());
  if (!stuck) co_return std::nullopt;
  co_return FoundCut{stuck->paths, searches.is_in_cut(stuck->source, stuck->epoch)};
}

}  // namespace menger::congest
