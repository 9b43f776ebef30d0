#include "congest/fans/residual_searches.hpp"

#include <numeric>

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

}  // namespace menger::congest
