#include <fmt/format.h>

#include "congest/reduction/reduction.hpp"

namespace menger::congest {

// Blikstad et al. estimate distances from sketches, which at any size that fits a machine are
// longer than the neighbourhoods themselves. The neighbourhoods also tell a node which neighbours
// can relay for it.
Task<Neighbourhoods> exchange_neighbourhoods(Node& node, const Tree& tree) {
  constexpr std::uint64_t kMostEntries = 500'000'000;
  constexpr Field kTotal{62, Fold::sum};
  const std::uint64_t own = std::uint64_t{node.degree()} * node.degree();
  const std::uint64_t entries = co_await combine(node, tree, own, kTotal);
  if (entries > kMostEntries) {
    throw LimitError(
        fmt::format("the squares of the degrees add up to {}, over the reduction's limit of {}",
                    entries, kMostEntries));
  }

  Message neighbourhood(node.degree(), node.id_bits());
  for (const Vertex v : node.neighbours()) neighbourhood.put(v, node.id_bits());
  for (Port port = 0; port < node.degree(); ++port) node.send(port, neighbourhood);
  Neighbourhoods neighbourhoods(node.degree());
  for (Port port = 0; port < node.degree(); ++port) {
    Mail mail = co_await node.receive(port);
    neighbourhoods[port].resize(mail.get(node.id_bits()));
    for (Vertex& v : neighbourhoods[port]) v = mail.get32(node.id_bits());
  }
  co_await barrier(node, tree);
  co_return neighbourhoods;
}

}  // namespace menger::congest
