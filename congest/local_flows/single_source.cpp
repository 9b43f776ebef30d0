// SingleSourceLocalCut (section 5.2). The source is a hub, so its own BFS of depth d ln n comes
// first. Where that meets an end or is stuck, the other hubs could add nothing, and are left out.
#include <set>

#include "congest/fans/residual_searches.hpp"
#include "congest/local_flows/hubs/hubs.hpp"

namespace menger::congest {
namespace {

/// A source whose own search ended at the hop limit.
struct DeepSource {
  Vertex id = 0;
  Vertex paths = 0;

  void fields(Wire& wire) { wire.record(id, paths); }
};

class SingleSources {
 public:
  SingleSources(Node& node, const Tree& tree, Scale scale, bool is_source, double hub_rate)
      : node_(node),
        turn_{node, tree, scale, hub_rate},
        searches_(node, [this](const Flood& flood) {
          return is_end(flood.flow.source) ? Part::sink : Part::inner;
        }) {
    const bool has_sink = node.question().goal == Goal::sink_cut;
    const Vertex sink = sink_of(node.id());
    if (is_source && (has_sink || (sink != node.id() && node.port_of(sink) == kNoPort))) {
      // Without a path the residual graph is the network, so a plain BFS takes only its diameter.
      searches_.origins.push_back({{{node.id(), kNobody}, 0, 0, std::nullopt}});
      standing_ = Standing::working;
    }
  }

  Task<std::optional<FoundCut>> run() {
    while (true) {
      node_.begin_phase("single source");
      co_await search_from_sources();
      std::optional<StuckFlood> stuck;
      if (standing_ == Standing::stuck) stuck = stuck_flood_of(searches_.origins[0]);
      stuck = co_await least_stuck(node_, turn_.tree, stuck);
      if (stuck) co_return FoundCut{stuck->size, searches_.is_in_cut(stuck->flow, stuck->epoch)};

      std::vector<DeepSource> too_deep;
      if (standing_ == Standing::at_hop_limit)
        too_deep.push_back({node_.id(), searches_.origins[0].paths});
      too_deep = co_await tell_everyone(node_, turn_.tree, std::move(too_deep));
      if (too_deep.empty()) co_return std::nullopt;
      const std::optional<FoundCut> cut = co_await call_on_hubs(too_deep);
      if (cut) co_return cut;
    }
  }

 private:
  using Standing = ResidualSearches::Standing;

  Vertex sink_of(Vertex source) const {
    return static_cast<Vertex>(turn_.scale.draw("sink", source) % node_.vertex_count());
  }
  bool is_end(Vertex source) const {
    if (drawn_for_.contains(source)) return true;
    return node_.question().goal == Goal::sink_cut ? node_.role().is_sink
                                                   : sink_of(source) == node_.id();
  }

  void step(Origin& origin) {
    const Vertex paths_before = origin.paths;
    standing_ = searches_.advance(origin, turn_.scale.k);
    if (origin.paths > paths_before) origin.flood.hops = turn_.depth();
  }

  Task<> search_from_sources() {
    OpenPhase phase(node_, turn_.tree, OpenPhase::Ending::all_done);
    searches_.use(phase);
    if (standing_ == Standing::working) searches_.flood_from_neighbours(searches_.origins[0]);
    while (!phase.is_over()) {
      const bool is_done = standing_ != Standing::working;
      co_await phase.wait(is_done);
      searches_.read_all(phase);
      if (!is_done) step(searches_.origins[0]);
    }
  }

  Task<std::optional<FoundCut>> call_on_hubs(const std::vector<DeepSource>& too_deep) {
    std::vector<HubFlow> flows;
    flows.reserve(too_deep.size());
    for (const auto [source, paths] : too_deep) {
      flows.push_back({source, paths, searches_.predecessor({source, kNobody}), is_end(source)});
    }
    ++turn_.number;
    const std::optional<FoundCut> cut = co_await augment_through_hubs(turn_, flows);
    for (const HubFlow& flow : flows) {
      searches_.set_predecessor({flow.source, kNobody}, flow.predecessor);
      if (flow.is_end) drawn_for_.insert(flow.source);
      if (flow.source != node_.id()) continue;
      Origin& origin = searches_.origins[0];
      origin.paths += flow.has_grown ? 1 : 0;
      standing_ = origin.paths < turn_.scale.k ? Standing::working : Standing::enough;
      // Where Jiang and Mukhopadhyay give up, which is rare, a search without a limit keeps the
      // answer safe.
      origin.flood.hops = flow.has_grown ? std::optional(turn_.depth()) : std::nullopt;
    }
    co_return cut;
  }

  Node& node_;
  HubTurn turn_;
  /// The sources of whose paths this node has become an end.
  std::set<Vertex> drawn_for_;
  ResidualSearches searches_;
  Standing standing_ = Standing::enough;
};

}  // namespace

Task<std::optional<FoundCut>> single_source_local_cuts(Node& node, const Tree& tree, Scale scale,
                                                       bool is_source, double hub_rate) {
  SingleSources sources(node, tree, scale, is_source, hub_rate);
  co_return co_await sources.run();
}

}  // namespace menger::congest
