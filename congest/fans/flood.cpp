// A flood and its echo. Each side joins the first probe that reaches it, and answers any other at
// once. It echoes to its parent when all its own probes have been answered.
#include "congest/fans/residual_searches.hpp"
#include "core/check.hpp"

namespace menger::congest {
namespace {

void add_to(Echo& total, Echo more) {
  total.ball += more.ball;
  total.rim += more.rim;
  total.found_end = total.found_end || more.found_end;
}

}  // namespace

void ResidualSearches::flood_from_neighbours(Origin& origin) {
  const std::span<const Port> arcs = wiring.arcs(origin.flood.flow);
  ++origin.flood.epoch;
  origin = {origin.flood, {}, {}, static_cast<Vertex>(arcs.size()), origin.paths};
  const Message message = encode(node_, SearchMessage::probe(origin.flood, in_side));
  for (const Port port : arcs) send(port, message, origin.flood);
}

void ResidualSearches::flood_from_here(Origin& origin) {
  ++origin.flood.epoch;
  origin = {origin.flood, {}, {}, 1};
  reach(origin.flood, in_side, kStart);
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
  const Message message = encode(node_, SearchMessage::probe(onward, opposite(face)));
  const auto send_probe = [&](Port port) {
    ++side.awaited;
    send(port, message, flood);
  };
  if (face == in_side) return send_probe(visit.predecessor);
  // The neighbour that the flood came from has been reached on its in side already.
  const Port came_from = side.parent == kInside ? visit.sides[in_side].parent : side.parent;
  const std::span<const Port> arcs = wiring.arcs(flood.flow);
  const bool tries_all = flood.sample == 0 || arcs.size() <= flood.sample;
  for (std::size_t i = 0; i < (tries_all ? arcs.size() : flood.sample); ++i) {
    const Port port = arcs[tries_all ? i : random_.below(arcs.size())];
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
  MENGER_CHECK(side.awaited > 0);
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
  send(parent, {Kind::echo, {flow, tier}, opposite(face), echo});
}

bool ResidualSearches::is_in_cut(FlowId flow, Vertex epoch) const {
  const auto entry = visits_.find(flow);
  if (entry == visits_.end() || entry->second.epoch != epoch) return false;
  const std::array<Side, 2>& sides = entry->second.sides;
  return sides[in_side].parent != kNoPort && sides[out_side].parent == kNoPort;
}

}  // namespace menger::congest
