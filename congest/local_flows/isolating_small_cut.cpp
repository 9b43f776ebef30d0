// Algorithm 2. Each source goes through its k augmentations at its own pace, on the links' queues.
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
      searches.arrive(decode<Token>(node, *mail), mail->port());
  }

  // Line 10.
  std::optional<StuckFlood> stuck = searches.stuck();
  stuck = co_await least_stuck(node, tree, stuck);
  if (!stuck) co_return std::nullopt;
  co_return FoundCut{stuck->size, searches.is_in_cut(stuck->flow.source, stuck->epoch)};
}

}  // namespace menger::congest
