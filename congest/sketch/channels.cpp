#include "congest/sketch/channels.hpp"

namespace menger::congest::sketch {
namespace {

/// The channels that this vertex can name by itself.
Channels propose_channels(const Block& block, const ConnectivityTree& own) {
  Channels channels;
  const auto propose = [&](const Component& component, Vertex y, bool is_mutual) {
    const Route route{block.site.name(), component.exit.near, component.exit.far, y};
    channels.try_emplace(y, Channel{route, is_mutual});
  };
  // Definition 4.17.
  for (const Component& component : own.components) {
    propose(component, component.exit.far, false);
    for (const auto& [y, waypoint] : component.path) {
      if (waypoint.vertex.is_light && is_fully_sensitive(block, component, y)) {
        propose(component, y, false);
      }
    }
  }
  if (!own.heavy) return channels;

  // Definition 4.21. It may yet turn out that the other order of the pair is light.
  const Component& heavy = own.components[*own.heavy];
  for (const auto& [y, waypoint] : heavy.path) {
    if (waypoint.label == own.reach && waypoint.notice.reach == block.label)
      propose(heavy, y, true);
  }
  return channels;
}

}  // namespace

bool is_fully_sensitive(const Block& block, const Component& component, Vertex y) {
  if (y == component.exit.far) return true;
  const auto place = component.path.find(y);
  return place != component.path.end() && block.label.leads_to(place->second.notice.exit_label);
}

Task<Channels> open_channels(const Block& block, const ConnectivityTree& own) {
  const SketchSite& site = block.site;
  Channels channels = propose_channels(block, own);

  // Of two proposals a light one wins, and then that of the lesser name.
  RoutedPost<bool> proposals(site);
  for (const auto& entry : channels) proposals.send(entry.second.route, entry.second.is_mutual);
  const auto weigh = [&](const Route& route, bool is_mutual) {
    const Channel theirs{route.reversed(), is_mutual};
    Channel& channel = channels.try_emplace(route.from, theirs).first->second;
    if (std::pair(is_mutual, route.from) < std::pair(channel.is_mutual, route.to)) channel = theirs;
  };
  co_await proposals.deliver(weigh);

  Mate self{site.node.id(), site.subtree(), {}};
  if (block.heavy_child) self.heavy_subtree = site.subtree_of(*block.heavy_child);
  RoutedPost<Mate> greetings(site);
  for (const auto& entry : channels) greetings.send(entry.second.route, self);
  const auto meet = [&](const Route& route, const Mate& mate) {
    channels.at(route.from).mate = mate;
  };
  co_await greetings.deliver(meet);
  co_return channels;
}

}  // namespace menger::congest::sketch
