#include <fmt/format.h>

#include "congest/reduction/reduction.hpp"

namespace menger::congest {

// The paper estimates distances from sketches, which at any size that fits a machine are longer
// than the rows themselves. The rows also tell a node which neighbours can relay for it.
Task<NeighbourRows> trade_rows(Node& node, const Tree& tree) {
  constexpr std::uint64_t kMostEntries = 500'000'000;
  constexpr Field kTotal{62, Fold::sum};
  const std::uint64_t own = std::uint64_t{node.degree()} * node.degree();
  const std::uint64_t entries = co_await combine(node, tree, own, kTotal);
  if (entries > kMostEntries) {
    throw LimitError(
        fmt::format("the squares of the degrees add up to {}, over the reduction's limit of {}",
                    entries, kMostEntries));
  }

  Message row(node.degree(), node.id_bits());
  for (const Vertex v : node.neighbours()) row.put(v, node.id_bits());
  for (Port port = 0; port < node.degree(); ++port) node.send(port, row);
  NeighbourRows rows(node.degree());
  for (Port port = 0; port < node.degree(); ++port) {
    Mail mail = co_await node.receive(port);
    rows[port].resize(mail.get(node.id_bits()));
    for (Vertex& v : rows[port]) v = mail.get32(node.id_bits());
  }
  co_await barrier(node, tree);
  co_return rows;
}

}  // namespace menger::congest
