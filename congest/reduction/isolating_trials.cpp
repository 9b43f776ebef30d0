// Isolating cuts (section 6) in every cluster, on the links that touch it.
#include <set>

#include "congest/fans/flow_between.hpp"
#include "congest/reduction/reduction.hpp"
#include "parallel/rules/bit_partition.hpp"

namespace menger::congest {
namespace {

/// A flow's tag names its cluster, its trial of the batch, and its division of the terminals.
constexpr std::uint64_t kTagsOfATrial = 32;
constexpr std::uint64_t kLocalFlow = kTagsOfATrial - 1;

std::uint64_t trial_name(Vertex centre, std::uint64_t trial) {
  return centre * kTrialsAtOnce + trial % kTrialsAtOnce;
}
std::uint64_t trial_of(FlowId flow) { return flow.tag / kTagsOfATrial; }
Vertex centre_of(FlowId flow) { return static_cast<Vertex>(trial_of(flow) / kTrialsAtOnce); }

struct Terminal {
  /// Among the terminals that were drawn.
  std::uint64_t rank;
  unsigned divisions;
  std::optional<Vertex> sink;
};

struct TerminalNews {
  std::uint64_t trial = 0;
  std::uint64_t rank = 0;
  unsigned divisions = 0;

  void fields(Wire& wire) { wire.record(trial, rank, divisions); }
};

double rate_of(const parallel::TrialPlan& plan, std::uint64_t trial) {
  for (const parallel::IsolatingTrials& trials : plan.isolating) {
    if (trial < trials.count) return trials.rate;
    trial -= trials.count;
  }
  return 0;
}

class IsolatingTrials {
 public:
  IsolatingTrials(const Level& level, const Cover& cover)
      : level_(level),
        node_(level.node),
        cover_(cover),
        searches_(level.node, [this](const Flood& flood) { return part_in(flood.flow); }) {}

  /// Line 6. All members draw the same terminals, by their numbers.
  void draw_terminals(std::uint64_t first) {
    for (const auto& [centre, cluster] : cover_.own) {
      const std::uint64_t last = std::min(first + kTrialsAtOnce, cluster.plan.isolating_count());
      for (std::uint64_t trial = first; trial < last; ++trial) {
        Random random = level_.random("terminals", trial * node_.vertex_count() + centre);
        const double rate = rate_of(cluster.plan, trial);
        std::optional<std::uint64_t> rank;
        std::size_t count = 0;
        for (Vertex number = 0; number < cluster.size; ++number) {
          if (!random.chance(rate)) continue;
          if (number == cluster.number) rank = count;
          ++count;
        }
        if (!rank) continue;
        terminals_[trial_name(centre, trial)] = {
            *rank, parallel::division_count(count),
            draw_sink(level_, cluster, cluster.plan.sources + trial)};
      }
    }
  }

  /// Adjacent terminals drop out. The neighbours of the others are the starts and ends of step 1.
  Task<> announce_terminals() {
    Post<TerminalNews> drawn = tell_neighbours();
    const auto drop = [this](Port /*from*/, TerminalNews news) { terminals_.erase(news.trial); };
    co_await drawn.deliver(drop);

    Post<TerminalNews> kept = tell_neighbours();
    std::set<std::uint64_t> starts;
    const auto join = [&](Port /*from*/, TerminalNews news) {
      for (unsigned division = 0; division < news.divisions; ++division) {
        (parallel::is_in_first_part(news.rank, division) ? starts : ends_)
            .insert(news.trial * kTagsOfATrial + division);
      }
    };
    co_await kept.deliver(join);
    for (const std::uint64_t tag : starts) searches_.origins.push_back({{{kNobody, kNobody, tag}}});
  }

  /// Step 1: all flows between the two parts of a division, a flood at a time until none grows.
  Task<> cut_between_parts() {
    for (bool has_grown = true; has_grown;) {
      OpenPhase phase(node_, level_.tree, OpenPhase::Ending::all_done);
      wire(phase);
      ++epochs_;
      const Vertex paths = co_await flood_from_all_starts(searches_, phase);
      has_grown = co_await at_any_node(node_, level_.tree, paths > 0);
    }
  }

  /// Steps 2 and 3: from each terminal to the rim of the piece that those cuts leave around it.
  Task<std::optional<FoundCut>> cut_around_terminals() {
    searches_.origins.clear();
    for (const auto& [trial, terminal] : terminals_) {
      if (terminal.sink)
        searches_.origins.push_back(
            {{{node_.id(), *terminal.sink, trial * kTagsOfATrial + kLocalFlow}}});
    }
    std::optional<StuckFlood> stuck;
    OpenPhase phase(node_, level_.tree, OpenPhase::Ending::all_done);
    wire(phase);
    while (!phase.is_over()) {
      pursue_flows(searches_, level_.k, stuck);
      const bool is_done = searches_.origins.empty();
      co_await phase.wait(is_done);
      searches_.read_all(phase);
    }
    stuck = co_await least_stuck(node_, level_.tree, stuck);
    if (!stuck) co_return std::nullopt;
    co_return FoundCut{stuck->size, searches_.is_in_cut(stuck->flow, stuck->epoch)};
  }

 private:
  Post<TerminalNews> tell_neighbours() const {
    Post<TerminalNews> post(node_, level_.tree);
    for (const auto& [trial, terminal] : terminals_)
      post.send_to_all({trial, terminal.rank, terminal.divisions});
    return post;
  }

  /// Line 7: a node beside the cluster uses only its links into it.
  void wire(OpenPhase& phase) {
    searches_.use(phase);
    searches_.wiring.arcs = [this](FlowId flow) -> std::span<const Port> {
      return cover_.own.contains(centre_of(flow)) ? searches_.own_ports()
                                                  : cover_.member_ports.at(centre_of(flow));
    };
  }

  Part part_in(FlowId flow) const {
    if (flow.source == kNobody) {
      if (terminals_.contains(trial_of(flow))) return Part::closed;
      return ends_.contains(flow.tag) ? Part::end : Part::inner;
    }
    if (!cover_.own.contains(centre_of(flow)) || node_.port_of(flow.sink) != kNoPort)
      return Part::end;
    for (std::uint64_t division = 0; division < node_.id_bits(); ++division) {
      if (searches_.is_in_cut({kNobody, kNobody, trial_of(flow) * kTagsOfATrial + division},
                              epochs_))
        return Part::end;
    }
    return Part::inner;
  }

  const Level& level_;
  Node& node_;
  const Cover& cover_;
  /// The trials in which this node is one.
  std::map<std::uint64_t, Terminal> terminals_;
  /// The tags of the flows that end here.
  std::set<std::uint64_t> ends_;
  ResidualSearches searches_;
  Vertex epochs_ = 0;
};

}  // namespace

Task<std::optional<FoundCut>> run_isolating_trials(const Level& level, const Cover& cover,
                                                   std::uint64_t first) {
  level.node.begin_phase("isolating cuts");
  IsolatingTrials trials(level, cover);
  trials.draw_terminals(first);
  co_await trials.announce_terminals();
  co_await trials.cut_between_parts();
  co_return co_await trials.cut_around_terminals();
}

}  // namespace menger::congest
