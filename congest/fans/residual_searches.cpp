#include "congest/fans/residual_searches.hpp"

#include <numeric>

namespace menger::congest {
namespace {

enum SearchKind : std::uint64_t { probe_kind, echo_kind, augment_kind, confirm_kind };

constexpr unsigned kTierOrder = 2;
constexpr unsigned kEpochOrder = 2;

void add_to(Echo& total, Echo more) {
  total.ball += more.ball;
  total.rim += more.rim;
  total.found_end = total.found_end || more.found_end;
}

}  // namespace

void put_flow_id(Message& message, const Node& node, FlowId id) {
  for (const Vertex v : {id.source, id.sink}) {
    message.put_bit(v != kNobody);
    if (v != kNobody) message.put(v, node.id_bits());
  }
  message.put_number(id.tag);
}

FlowId get_flow_id(Mail& mail, const Node& node) {
  FlowId id;
  if (mail.get_bit()) id.source = mail.get32(node.id_bits());
  if (mail.get_bit()) id.sink = mail.get32(node.id_bits());
  id.tag = mail.get_number();
  return id;
}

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

void ResidualSearches::flood_from_neighbours(Origin& origin) {
  const std::span<const Port> arcs = wiring.arcs(origin.flood.flow);
  ++origin.flood.epoch;
  origin = {origin.flood, {}, {}, static_cast<Vertex>(arcs.size()), origin.paths};
  const Message message = probe(origin.flood, in_side);
  for (const Port port : arcs) send(port, message, origin.flood.flow, origin.flood.tier);
}

void ResidualSearches::flood_from_here(Origin& origin) {
  ++origin.flood.epoch;
  origin = {origin.flood, {}, {}, 1};
  reach(origin.flood, in_side, kStart);
}

void ResidualSearches::augment(Origin& origin) {
  const Flood& flood = origin.flood;
  origin.awaited = static_cast<Vertex>(origin.finds.size());
  for (const Port port : std::exchange(origin.finds, {})) {
    if (port == kStart) {
      extend_path(flood.flow, in_side);
    } else {
      send(port, header(augment_kind, flood.flow, in_side), flood.flow, flood.tier);
    }
  }
}

ResidualSearches::Standing ResidualSearches::advance(Origin& origin, Vertex needed) {
  if (!origin.is_idle()) return Standing::working;
  origin.paths += static_cast<Vertex>(origin.finds.size());
  if (origin.paths >= needed) {
    origin.finds.clear();
    return Standing::enough;
  }
  if (!origin.finds.empty()) {
    // The next path is seldom as short as these.
    if (origin.flood.hops) ++*origin.flood.hops;
    augment(origin);
  } else if (origin.flood.epoch == 0 || origin.echo.found_end) {
    flood_from_neighbours(origin);
  } else {
    return origin.echo.rim == 0 ? Standing::stuck : Standing::at_hop_limit;
  }
  return Standing::working;
}

void ResidualSearches::read_all(OpenPhase& phase) {
  while (std::optional<Mail> mail = phase.take()) read(mail->get(kKindBits), *mail, mail->port());
  follow_probes();
}

void ResidualSearches::read(std::uint64_t kind, Mail& mail, Port from) {
  const FlowId flow = get_flow_id(mail, node_);
  const Face face = mail.get_bit() ? out_side : in_side;
  const auto number = [&](unsigned order) { return static_cast<Vertex>(mail.get_number(order)); };
  if (kind == probe_kind) {
    Flood flood{flow, number(kTierOrder), number(kEpochOrder), std::nullopt};
    if (mail.get_bit()) flood.hops = number(0);
    probes_.push_back({flood, face, from});
  } else if (kind == echo_kind) {
    hear_echo(flow, face, from, {number(0), number(0), mail.get_bit()});
  } else if (kind == augment_kind) {
    extend_path(flow, face);
  } else {
    confirm_path(flow, face);
  }
}

// In the order of the ports, one branch would claim every end of a dense graph.
void ResidualSearches::follow_probes() {
  random_.shuffle(probes_);
  for (const Probe& arrived : probes_) reach(arrived.flood, arrived.face, arrived.port);
  probes_.clear();
}

void ResidualSearches::reach(const Flood& flood, Face face, Port parent) {
  const FlowId flow = flood.flow;
  const bool is_terminal = flow.source == wiring.id || flow.sink == wiring.id;
  const Part part = is_terminal ? Part::closed : part_in_(flood);
  if (part == Part::closed) return send_echo(flow, flood.tier, face, parent, {});

  Visit& visit = visits_[flow];
  if (visit.epoch != flood.epoch) visit = {visit.predecessor, flood.tier, flood.epoch, {}};
  Side& side = visit.sides[face];
  if (side.parent != kNoPort) return send_echo(flow, flood.tier, face, parent, {});

  side.parent = parent;
  side.echo.ball = face == in_side ? 1 : 0;
  // The side waits for itself too, so that an echo from within does not end it early.
  side.awaited = 1;
  if (face == in_side &&
      (part == Part::sink || (part == Part::end && visit.predecessor == kNoPort))) {
    side.echo.found_end = true;
  } else {
    spread(flood, visit, face);
  }
  --side.awaited;
  echo_if_complete(flow, visit, face);
}

void ResidualSearches::spread(const Flood& flood, Visit& visit, Face face) {
  Side& side = visit.sides[face];
  const bool is_on_path = visit.predecessor != kNoPort;
  if (is_on_path == (face == out_side)) {
    ++side.awaited;
    reach(flood, opposite(face), kInside);
  }
  const bool leads_back =
      is_on_path && visit.predecessor != kStart && visit.predecessor != side.parent;
  if (face == in_side && !leads_back) return;
  if (flood.hops == 0U) {
    ++side.echo.rim;
    return;
  }
  Flood onward = flood;
  if (onward.hops) --*onward.hops;
  const Message message = probe(onward, opposite(face));
  const auto send_probe = [&](Port port) {
    ++side.awaited;
    send(port, message, flood.flow, flood.tier);
  };
  if (face == in_side) return send_probe(visit.predecessor);
  // The neighbour that the flood came from has been reached on its in side already.
  const Port came_from = side.parent == kInside ? visit.sides[in_side].parent : side.parent;
  for (const Port port : wiring.arcs(flood.flow)) {
    if (port != came_from) send_probe(port);
  }
}

void ResidualSearches::hear_echo(FlowId flow, Face face, Port child, Echo echo) {
  if (flow.source == wiring.id || child == kStart) {
    Origin& origin = origin_of(flow);
    add_to(origin.echo, echo);
    if (echo.found_end) origin.finds.push_back(child);
    --origin.awaited;
    return;
  }
  Visit& visit = visits_.at(flow);
  Side& side = visit.sides[face];
  if (echo.found_end && !side.echo.found_end) side.towards_end = child;
  add_to(side.echo, echo);
  --side.awaited;
  echo_if_complete(flow, visit, face);
}

void ResidualSearches::echo_if_complete(FlowId flow, Visit& visit, Face face) {
  const Side& side = visit.sides[face];
  if (side.awaited == 0) send_echo(flow, visit.tier, face, side.parent, side.echo);
}

void ResidualSearches::send_echo(FlowId flow, Vertex tier, Face face, Port parent, Echo echo) {
  if (parent == kStart || parent == kInside) return hear_echo(flow, opposite(face), parent, echo);
  Message message = header(echo_kind, flow, opposite(face));
  message.put_number(echo.ball).put_number(echo.rim).put_bit(echo.found_end);
  send(parent, message, flow, tier);
}

void ResidualSearches::extend_path(FlowId flow, Face face) {
  Visit& visit = visits_.at(flow);
  const Side& side = visit.sides[face];
  if (face == in_side) visit.predecessor = predecessor_after(side.parent);
  if (side.towards_end == kNoPort) return confirm_path(flow, face);
  if (side.towards_end == kInside) return extend_path(flow, opposite(face));
  send(side.towards_end, header(augment_kind, flow, opposite(face)), flow, visit.tier);
}

// The next flood must not overtake the path, so the origin waits for word from its end.
void ResidualSearches::confirm_path(FlowId flow, Face face) {
  const Visit* visit = flow.source == wiring.id ? nullptr : &visits_.at(flow);
  const Port parent = visit == nullptr ? kStart : visit->sides[face].parent;
  if (parent == kStart) {
    --origin_of(flow).awaited;
  } else if (parent == kInside) {
    confirm_path(flow, opposite(face));
  } else {
    send(parent, header(confirm_kind, flow, opposite(face)), flow, visit->tier);
  }
}

Origin& ResidualSearches::origin_of(FlowId flow) {
  return *std::ranges::find(origins, flow, [](const Origin& origin) { return origin.flood.flow; });
}

bool ResidualSearches::is_in_cut(FlowId flow, Vertex epoch) const {
  const auto entry = visits_.find(flow);
  if (entry == visits_.end() || entry->second.epoch != epoch) return false;
  const std::array<Side, 2>& sides = entry->second.sides;
  return sides[in_side].parent != kNoPort && sides[out_side].parent == kNoPort;
}

Port ResidualSearches::predecessor(FlowId flow) const {
  const auto entry = visits_.find(flow);
  return entry == visits_.end() ? kNoPort : entry->second.predecessor;
}

/// `face` is the receiver's.
Message ResidualSearches::header(std::uint64_t kind, FlowId flow, Face face) const {
  Message message(kind, kKindBits);
  put_flow_id(message, node_, flow);
  message.put_bit(face == out_side);
  return message;
}

Message ResidualSearches::probe(const Flood& flood, Face face) const {
  Message message = header(probe_kind, flood.flow, face);
  message.put_number(flood.tier, kTierOrder).put_number(flood.epoch, kEpochOrder);
  message.put_bit(flood.hops.has_value());
  if (flood.hops) message.put_number(*flood.hops);
  return message;
}

void ResidualSearches::send(Port port, const Message& message, FlowId flow, Vertex tier) {
  constexpr unsigned kTieBits = 32;
  wiring.send(port, message, flow,
              std::uint64_t{tier} << kTieBits | place_in_tier(node_, flow.source) >> kTieBits);
}

}  // namespace menger::congest
