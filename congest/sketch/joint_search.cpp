// Each vertex of a pair holds a share of each part's sketch: the sum over its own children in the
// part. A phase makes one fresh unit, and adds up the two shares, by the channel if the part is
// heavy and by one of its own edges if it is light. The s-part is always a head, so needs no
// sketch.
#include "congest/parts/collectives.hpp"
#include "congest/sketch/light_parts.hpp"

namespace menger::congest::sketch {
namespace {

/// What the two say on the channel as a phase begins.
struct Status {
  /// A part other than the s-part has no edge out, so the pair is a cut.
  bool has_closed_part = false;
  /// Some child is not in the s-part yet.
  bool has_parts = false;
  Vertex heavy_part = kSourcePart;
  /// Claim 4.13, item 2: the sender's edges into the receiver's heavy subtree.
  Unit cancellation;

  void fields(Wire& wire) { wire(has_closed_part, has_parts, heavy_part, cancellation); }
};

struct Share {
  Vertex part = kSourcePart;
  Unit unit;

  void fields(Wire& wire) { wire(part, unit); }
};

struct Merger {
  Vertex tail = kSourcePart;
  Vertex head = kSourcePart;

  void fields(Wire& wire) { wire(tail, head); }
};

struct Part {
  Unit unit;
  /// To the mate, if the part is heavy or lies on both sides.
  std::optional<Route> link;
  /// The part that it joins at the end of the phase.
  std::optional<Vertex> head;
};

/// This vertex's side of one algorithm A^P_{x,y}.
struct Side {
  Channel channel;
  /// Invariant (I4), for the children that are not in the s-part.
  std::map<std::size_t, Vertex> child_parts = {};
  bool has_closed_part = false;
  /// These two are for one phase.
  Status theirs = {};
  std::map<Vertex, Part> parts = {};

  Vertex part_of(std::optional<std::size_t> child) const {
    const auto place = child ? child_parts.find(*child) : child_parts.end();
    return place == child_parts.end() ? kSourcePart : place->second;
  }
  void merge_if_head(Vertex tail, Vertex target, const Sampler& sampler) {
    if (target == kSourcePart || sampler.coin(target)) parts.at(tail).head = target;
  }
};

class JointSearch {
 public:
  JointSearch(const Block& block, const ConnectivityTree& own, const Channels& channels);

  /// Returns whether any pair in the network is still undecided.
  Task<bool> compare_status(const Sampler& sampler);
  Task<> make_shares(const Sampler& sampler);
  Task<> find_links(LightParts& light_parts);
  Task<> add_shares();
  Task<> merge_parts(const Sampler& sampler, LightParts& light_parts);

  const std::vector<Vertex>& cut_mates() const { return cut_mates_; }

 private:
  void follow_edge(Side& side, Vertex tail, Edge edge, const Sampler& sampler);

  const Block& block_;
  const SketchSite& site_;
  const ConnectivityTree& own_;
  /// The undecided pairs, by the mate's name.
  std::map<Vertex, Side> sides_;
  std::vector<Vertex> cut_mates_;
  /// What this phase has yet to tell the mates, and to ask the descendants.
  std::vector<std::pair<Route, Merger>> mergers_;
  std::vector<Inquiry> inquiries_;
};

/// Claims 4.11 and 4.12: the first parts are the fully sensitive components.
JointSearch::JointSearch(const Block& block, const ConnectivityTree& own, const Channels& channels)
    : block_(block), site_(block.site), own_(own) {
  for (const auto& [mate, channel] : channels) {
    Side& side = sides_.emplace(mate, Side{channel}).first->second;
    for (const Component& component : own.components) {
      if (!is_fully_sensitive(block, component, mate)) continue;
      const Vertex leader = site_.subtree_of(component.children.front()).first;
      for (const std::size_t child : component.children) side.child_parts[child] = leader;
    }
  }
}

Task<bool> JointSearch::compare_status(const Sampler& sampler) {
  RoutedPost<Status> post(site_);
  for (const auto& [mate, side] : sides_) {
    Status status{
        side.has_closed_part, !side.child_parts.empty(), side.part_of(block_.heavy_child), {}};
    for (const CrossEdge& edge : site_.edges) {
      if (!side.channel.mate.heavy_subtree.contains(edge.name)) continue;
      sampler.toggle(status.cancellation, site_.name(), edge.name);
    }
    post.send(side.channel.route, std::move(status));
  }
  const auto keep = [&](const Route& route, Status& status) {
    sides_.at(route.from).theirs = std::move(status);
  };
  co_await post.deliver(keep);

  for (auto place = sides_.begin(); place != sides_.end();) {
    const Side& side = place->second;
    const bool is_cut = side.has_closed_part || side.theirs.has_closed_part;
    const bool is_connected = side.child_parts.empty() && !side.theirs.has_parts;
    if (is_cut) cut_mates_.push_back(place->first);
    place = is_cut || is_connected ? sides_.erase(place) : std::next(place);
  }
  co_return co_await at_any_node(site_.node, site_.tree, !sides_.empty());
}

/// Claim 4.13: units of the graph without the pair.
Task<> JointSearch::make_shares(const Sampler& sampler) {
  const std::vector<Unit> units = co_await sum_subtrees(site_, sampler);
  co_await barrier(site_.node, site_.tree);
  const std::function<bool(Vertex)> is_mate = [this](Vertex name) { return sides_.contains(name); };
  Cancellations cancellations = co_await send_cancellations(block_, own_, sampler, is_mate);
  for (auto& [mate, side] : sides_) {
    side.parts.clear();
    for (const auto& [child, part] : side.child_parts) {
      Unit& share = side.parts[part].unit;
      share += units[child];
      share += block_.is_light(child) ? cancellations[mate][child] : side.theirs.cancellation;
    }
  }
}

/// Claim 4.14. A part is connected, so if it is light and on both sides, it has a bridge.
Task<> JointSearch::find_links(LightParts& light_parts) {
  std::vector<std::pair<std::size_t, Membership>> news;
  for (auto& [mate, side] : sides_) {
    for (const auto& [child, part] : side.child_parts) {
      if (!block_.is_light(child)) continue;
      news.emplace_back(child, Membership{site_.name(), side.channel.mate.subtree, part});
    }
    for (const Vertex heavy : {side.part_of(block_.heavy_child), side.theirs.heavy_part}) {
      if (heavy != kSourcePart) side.parts[heavy].link = side.channel.route;
    }
  }
  co_await light_parts.announce(news);
  const std::vector<Route> bridges = co_await light_parts.find_bridges();
  for (const Route& bridge : bridges) {
    Side& side = sides_.at(bridge.to);
    Part& part = side.parts.at(side.part_of(site_.child_towards(bridge.near)));
    if (!part.link) part.link = bridge;
  }
}

/// In place of Claim 4.16. The second vertex learns the bridge from the first one's share.
Task<> JointSearch::add_shares() {
  RoutedPost<Share> post(site_);
  for (const auto& entry : sides_) {
    if (!entry.second.channel.is_first()) continue;
    for (const auto& [name, part] : entry.second.parts) {
      if (part.link) post.send(*part.link, {name, part.unit});
    }
  }
  const auto add = [&](const Route& route, const Share& share) {
    Side& side = sides_.at(route.from);
    Part& part = side.parts.at(share.part);
    if (!side.channel.is_first()) {
      part.link = route.reversed();
      post.send(route.reversed(), {share.part, part.unit});
    }
    part.unit += share.unit;
  };
  co_await post.deliver(add);
}

/// Claim 4.15: into which part does the tail's edge lead? Both vertices read the same edge from a
/// linked part, and the one above the far end knows.
void JointSearch::follow_edge(Side& side, Vertex tail, Edge edge, const Sampler& sampler) {
  const Mate& mate = side.channel.mate;
  const Part& part = side.parts.at(tail);
  for (const Vertex end : {edge.u, edge.v}) {
    if (mate.subtree.contains(end)) continue;
    const bool is_below = site_.subtree().contains(end);
    const Vertex target = is_below ? side.part_of(site_.child_towards(end)) : kSourcePart;
    if (target == tail) continue;
    side.merge_if_head(tail, target, sampler);
    if (is_below && part.link && part.head) mergers_.emplace_back(*part.link, Merger{tail, target});
    return;
  }
  if (part.link) return;

  if (mate.subtree.contains(edge.u)) std::swap(edge.u, edge.v);
  if (mate.heavy_subtree.contains(edge.v)) {
    side.merge_if_head(tail, side.theirs.heavy_part, sampler);
  } else {
    inquiries_.push_back({{site_.name(), edge.u, edge.v, mate.subtree.first}, tail});
  }
}

Task<> JointSearch::merge_parts(const Sampler& sampler, LightParts& light_parts) {
  mergers_.clear();
  inquiries_.clear();
  for (auto& [mate, side] : sides_) {
    for (const auto& [name, part] : side.parts) {
      if (part.unit.is_zero()) side.has_closed_part = true;
      const std::optional<Edge> edge = sampler.sample(part.unit);
      if (edge && !sampler.coin(name)) follow_edge(side, name, *edge, sampler);
    }
  }
  const std::vector<Inquiry> answered = co_await light_parts.ask(inquiries_);
  for (const Inquiry& inquiry : answered) {
    sides_.at(inquiry.route.to).merge_if_head(inquiry.part, inquiry.answer.value(), sampler);
  }
  RoutedPost<Merger> post(site_);
  for (const auto& entry : mergers_) post.send(entry.first, entry.second);
  const auto obey = [&](const Route& route, const Merger& merger) {
    sides_.at(route.from).parts.at(merger.tail).head = merger.head;
  };
  co_await post.deliver(obey);

  for (auto& [mate, side] : sides_) {
    for (auto& [child, part] : side.child_parts) part = side.parts.at(part).head.value_or(part);
    std::erase_if(side.child_parts, [](const auto& row) { return row.second == kSourcePart; });
  }
}

}  // namespace

Task<std::vector<Vertex>> search_jointly(const Block& block, const ConnectivityTree& own,
                                         const Channels& channels) {
  const SketchSite& site = block.site;
  JointSearch search(block, own, channels);
  for (Vertex phase = 0;; ++phase) {
    const Sampler sampler = site.sampler(Purpose::joint, phase);
    const bool is_undecided = co_await search.compare_status(sampler);
    if (!is_undecided) co_return search.cut_mates();
    if (phase == site.sizes.joint_units) report_exhausted_sketch();
    LightParts light_parts(block);
    co_await search.make_shares(sampler);
    co_await search.find_links(light_parts);
    co_await search.add_shares();
    co_await search.merge_parts(sampler, light_parts);
  }
}

}  // namespace menger::congest::sketch
