#include "congest/fans/residual_searches.hpp"

#include <numeric>

#include "congest/parts/collectives.hpp"

namespace menger::congest {

ResidualSearches::ResidualSearches(Node& node, std::function<Part(const Flood&)> part_in)
    : wiring{node.id(), {}, {}},
      node_(node),
      part_in_(std::move(part_in)),
      random_(node.seed() + scramble(node.id()), "probe order") {}

void ResidualSearches::use(OpenPhase& phase) {
  own_ports_.resize(node_.degree());
  std::iota(own_ports_.begin(), own_ports_.end(), 0);
  wiring.arcs = [this](FlowId /*flow*/) { return std::span<const Port>(own_ports_); };
  wiring.send = [&phase](Port port, const Message& message, FlowId /*flow*/, std::uint64_t rank) {
    phase.send(port, message, rank);
  };
}

void ResidualSearches::read_all(OpenPhase& phase) {
  while (std::optional<Mail> mail = phase.take()) {
    read(decode<SearchMessage>(node_, *mail), mail->port());
  }
  follow_probes();
}

void ResidualSearches::read(const SearchMessage& message, Port from) {
  const FlowId flow = message.flood.flow;
  if (message.kind <= Kind::sampled_probe) probes_.push_back({message.flood, message.face, from});
  if (message.kind == Kind::echo) hear_echo(flow, message.face, from, message.echo);
  if (message.kind == Kind::augment) extend_path(flow, message.face);
  if (message.kind == Kind::confirm) confirm_path(flow, message.face);
}

// The rank is the source's place in the order of the vertices: its tier, and then its hash.
void ResidualSearches::send(Port port, const Message& message, const Flood& flood) {
  constexpr unsigned kTieBits = 32;
  const std::uint64_t tie = place_in_tier(node_, flood.flow.source) >> kTieBits;
  wiring.send(port, message, flood.flow, std::uint64_t{flood.tier} << kTieBits | tie);
}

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
