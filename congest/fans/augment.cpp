// What an origin does between floods. A new path follows the marks that the echo left.
#include "congest/fans/residual_searches.hpp"
#include "core/check.hpp"

namespace menger::congest {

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

void ResidualSearches::augment(Origin& origin) {
  const Flood& flood = origin.flood;
  MENGER_CHECK(origin.is_idle());
  origin.awaited = static_cast<Vertex>(origin.finds.size());
  for (const Port port : std::exchange(origin.finds, {})) {
    if (port == kStart) {
      extend_path(flood.flow, in_side);
    } else {
      send(port, {Kind::augment, flood, in_side});
    }
  }
}

void ResidualSearches::extend_path(FlowId flow, Face face) {
  Visit& visit = visits_.at(flow);
  const Side& side = visit.sides[face];
  if (face == in_side) visit.predecessor = predecessor_after(side.parent);
  if (side.towards_end == kNoPort) return confirm_path(flow, face);
  if (side.towards_end == kInside) return extend_path(flow, opposite(face));
  send(side.towards_end, {Kind::augment, {flow, visit.tier}, opposite(face)});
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
    send(parent, {Kind::confirm, {flow, visit->tier}, opposite(face)});
  }
}

Origin& ResidualSearches::origin_of(FlowId flow) {
  const auto found =
      std::ranges::find(origins, flow, [](const Origin& origin) { return origin.flood.flow; });
  MENGER_CHECK(found != origins.end() && !found->is_idle());
  return *found;
}

Port ResidualSearches::predecessor(FlowId flow) const {
  const auto entry = visits_.find(flow);
  return entry == visits_.end() ? kNoPort : entry->second.predecessor;
}

}  // namespace menger::congest
