// SingleSourceLocalCut (section 5.2). The source is a hub, so its own BFS of depth d ln n comes
// first. Where that meets an end or is stuck, the other hubs could add nothing, and are left out.
#include <cmath>
#include <set>

#include "congest/fans/residual_searches.hpp"
#include "congest/local_flows/hubs/hubs.hpp"
#include "congest/local_flows/stuck_search.hpp"

namespace menger::congest {
namespace {

class SingleSources {
 public:
  SingleSources(Node& node, const Tree& tree, Scale scale, bool is_source, double hub_rate)
      : node_(node),
        tree_(tree),
        turn_{node, tree, scale, hub_rate},
        searches_(node, [this](const Flood& flood) {
          return is_end(flood.flow.source) ? Part::sink : Part::inner;
        }) {
    const bool has_sink = node.question().goal == Goal::sink_cut;
    const Vertex sink = sink_of(node.id());
    if (is_source && (has_sink || (sink != node.id() && node.port_of(sink) == kNoPort))) {
      // Without a path the residual graph is the network, so a plain BFS takes only its diameter.
      searches_.origins.push_back({{{node.id(), kNobody}, 0, 0, std::nullopt}});
      state_ = State::ready;
    }
  }

  Task<std::optional<FoundCut>> run() {
    while (true) {
      node_.begin_phase("single source");
      co_await search_from_sources();
      const std::optional<Vertex> own_paths =
          state_ == State::stuck ? std::optional(paths_) : std::nullopt;
      const Vertex own_epoch = searches_.origins.empty() ? 0 : searches_.origins[0].flood.epoch;
      const std::optional<StuckSearch> stuck =
          co_await least_stuck_search(node_, tree_, own_paths, own_epoch);
      if (stuck)
        co_return FoundCut{stuck->paths,
                           searches_.is_in_cut({stuck->source, kNobody}, stuck->epoch)};

      Records too_deep;
      if (state_ == State::too_deep) too_deep.push_back({node_.id(), paths_});
      too_deep = co_await tell_everyone(node_, tree_, std::move(too_deep));
      if (too_deep.empty()) co_return std::nullopt;
      const std::optional<FoundCut> cut = co_await call_on_hubs(too_deep);
      if (cut) co_return cut;
    }
  }

 private:
  enum class State { done, ready, searching, stuck, too_deep };

  Vertex sink_of(Vertex source) const {
    return static_cast<Vertex>(turn_.scale.draw("sink", source) % node_.vertex_count());
  }
  bool is_end(Vertex source) const {
    if (drawn_for_.contains(source)) return true;
    return node_.question().goal == Goal::sink_cut ? node_.role().is_sink
                                                   : sink_of(source) == node_.id();
  }

  void step(Origin& origin) {
    paths_ += static_cast<Vertex>(origin.finds.size());
    if (paths_ >= turn_.scale.k) {
      state_ = State::done;
    } else if (!origin.finds.empty()) {
      searches_.augment(origin);
      origin.flood.hops = turn_.depth();
      state_ = State::ready;
    } else if (state_ == State::ready) {
      searches_.flood_from_neighbours(origin);
      state_ = State::searching;
    } else {
      state_ = origin.echo.rim == 0 ? State::stuck : State::too_deep;
    }
  }

  Task<> search_from_sources() {
    const auto is_busy = [&] { return state_ == State::ready || state_ == State::searching; };
    OpenPhase phase(node_, tree_, OpenPhase::Ending::all_done);
    searches_.use(phase);
    while (!phase.is_over()) {
      if (is_busy() && searches_.origins[0].is_idle()) step(searches_.origins[0]);
      const bool is_done = !is_busy();
      co_await phase.wait(is_done);
      while (std::optional<Mail> mail = phase.take()) {
        searches_.read(mail->get(ResidualSearches::kKindBits), *mail);
      }
      searches_.follow_probes();
    }
  }

  /// Each record is a source and its paths.
  Task<std::optional<FoundCut>> call_on_hubs(const Records& too_deep) {
    std::vector<HubFlow> flows;
    for (const Numbers& record : too_deep) {
      const auto source = static_cast<Vertex>(record[0]);
      flows.push_back({source, static_cast<Vertex>(record[1]),
                       searches_.predecessor({source, kNobody}), is_end(source)});
    }
    ++turn_.number;
    const std::optional<FoundCut> cut = co_await augment_through_hubs(turn_, flows);
    for (const HubFlow& flow : flows) {
      searches_.set_predecessor({flow.source, kNobody}, flow.predecessor);
      if (flow.is_end) drawn_for_.insert(flow.source);
      if (flow.source != node_.id()) continue;
      state_ = State::ready;
      // Where the paper gives up, which is rare, a search without a limit keeps the answer safe.
      searches_.origins[0].flood.hops =
          flow.has_grown ? std::optional(turn_.depth()) : std::nullopt;
      paths_ += flow.has_grown ? 1 : 0;
    }
    co_return cut;
  }

  Node& node_;
  const Tree& tree_;
  HubTurn turn_;
  /// The sources of whose paths this node has become an end.
  std::set<Vertex> drawn_for_;
  ResidualSearches searches_;
  State state_ = State::done;
  Vertex paths_ = 0;
};

}  // namespace

Task<std::optional<FoundCut>> single_source_local_cuts(Node& node, const Tree& tree, Scale scale,
                                                       bool is_source, double hub_rate) {
  SingleSources sources(node, tree, scale, is_source, hub_rate);
  co_return co_await sources.run();
}

}  // namespace menger::congest
