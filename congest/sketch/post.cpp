#include "congest/sketch/post.hpp"

namespace menger::congest::sketch {

Task<> read_until_silence(OpenPhase& phase, std::function<void(Mail&)> read) {
  while (!phase.is_over()) {
    co_await phase.wait(true);
    while (std::optional<Mail> mail = phase.take()) read(*mail);
  }
}

Port Route::port_at(const Site& site) const {
  if (site.name() == near) return site.port_across_to(far);
  return site.subtree().contains(near) ? site.port_towards(near) : site.tree.parent;
}

}  // namespace menger::congest::sketch
