// `fans` finds a minimum vertex cut exactly, by running Even's test for connectivity k from all
// vertices at once. Chance affects only the rounds, on which we prove no bound. They are a few
// times the tree's height where the paths are short.
//
// Put the vertices in any order. If a cut below k exists, then either the first k vertices lie on
// both its sides, and two of them lack k disjoint paths; or the first vertex on the other side has
// no fan: k disjoint paths to distinct earlier vertices. With a sink, its neighbours come first.
#include "congest/fans/fans.hpp"

#include <cmath>

#include "congest/fans/cut_news.hpp"
#include "congest/fans/flow_between.hpp"

namespace menger::congest {
namespace {

/// The order goes outwards from the root in this many tiers of the tree's layers, and at random
/// within each. So earlier vertices are always near, and on a ring few fans have to go round it.
/// More tiers shorten the fans on a torus, and send more of them round a ring.
constexpr Vertex kTiers = 16;  // `tuning-rounds`
constexpr Vertex kFirstTier = 0;
/// How much the ball should grow after a flood that found nothing. More saves floods, and so
/// rounds, but overshoots with more messages.
constexpr double kBallGrowth = 6;  // `tuning-rounds`

/// From this k on, a flood over all arcs reaches each vertex many times, and nearly all its
/// messages are wasted. So floods first try kFirstSample arcs of each vertex, and kSampleGrowth
/// times as many after each failure. Fewer arcs fail more often, and each failure costs a flood's
/// rounds.
constexpr Vertex kLeastDenseK = 16;  // `tuning-rounds`
constexpr Vertex kFirstSample = 4;   // `tuning-rounds`
constexpr Vertex kSampleGrowth = 3;  // `tuning-rounds`

Vertex first_sample(Vertex k) { return k < kLeastDenseK ? 0 : kFirstSample; }

/// About k fans of each tier have to go round a ring. For a large k that would be most of them, so
/// a tier then gets some k² vertices.
Vertex tier_at(const Node& node, const Tree& tree, Vertex k, Vertex depth) {
  const Vertex tiers =
      k < kLeastDenseK ? kTiers : std::min(kTiers, 1 + node.vertex_count() / k / k);
  return 1 + depth / (1 + tree.height / tiers);
}

/// The last hop multiplied the ball by 1 + rim / inner. At that rate, kBallGrowth takes
/// log kBallGrowth / log(1 + rim / inner) more hops. The limit at most triples.
Vertex longer_limit(Vertex hops, Echo echo, Vertex n) {
  const double inner = std::max(1.0, static_cast<double>(echo.ball) - echo.rim);
  const double more = std::log(kBallGrowth) / std::log1p(echo.rim / inner);
  return std::min(2 * n, hops + static_cast<Vertex>(std::clamp(more, 1.0, 2.0 * (hops + 1))));
}

/// The first k are the root and some of its neighbours. Each learns those between the root and it.
Task<std::optional<std::vector<Vertex>>> join_the_first(Node& node, const Tree& tree, Vertex k) {
  std::optional<std::vector<Vertex>> earlier;
  if (tree.is_root()) {
    earlier.emplace();
    for (Port port = 0; port + 1 < k; ++port) {
      Message message(port, node.id_bits());
      for (const Vertex v : node.neighbours().first(port)) message.put(v, node.id_bits());
      node.send(port, message);
    }
  }
  co_await node.sleep_until(node.round() + node.rounds_for(std::uint64_t{k} * node.id_bits()));
  if (std::optional<Mail> mail = node.take()) {
    earlier.emplace(mail->get(node.id_bits()));
    for (Vertex& v : *earlier) v = mail->get32(node.id_bits());
  }
  co_return earlier;
}

/// Moves each of a node's own flows on: its fan, or its pairs if it is among the first. Those that
/// are done leave the list.
void advance_flows(const Node& node, ResidualSearches& searches, CutNews& news, Vertex k) {
  using Standing = ResidualSearches::Standing;
  std::erase_if(searches.origins, [&](Origin& origin) {
    if (news.best()) k = node.question().at_least ? 0 : news.best()->size;
    const Vertex paths_before = origin.paths;
    const Standing standing = searches.advance(origin, k);
    Vertex& sample = origin.flood.sample;
    if (origin.paths > paths_before) sample = first_sample(k);
    if (standing == Standing::stuck && sample != 0) {
      sample = sample * kSampleGrowth < k ? sample * kSampleGrowth : 0;
      searches.flood_from_neighbours(origin);
      return false;
    }
    if (standing == Standing::stuck) {
      const StuckFlood stuck = stuck_flood_of(origin);
      node.note("Finds no more than {}, so it announces a cut of that size.",
                how_many(stuck.size, "disjoint path"));
      news.announce(stuck);
    }
    if (standing == Standing::at_hop_limit) {
      origin.flood.hops =
          longer_limit(origin.flood.hops.value_or(0), origin.echo, node.vertex_count());
      searches.flood_from_neighbours(origin);
    }
    return standing == Standing::enough || standing == Standing::stuck;
  });
}

/// Counts by the neighbours' layers and ids, so it may miss those that are among the first.
Vertex earlier_neighbours(const Node& node, const Tree& tree, Vertex k) {
  const std::pair own(tier_at(node, tree, k, tree.depth), place_in_tier(node, node.id()));
  Vertex count = 0;
  for (Port port = 0; port < node.degree(); ++port) {
    const std::pair theirs(tier_at(node, tree, k, tree.neighbour_depths[port]),
                           place_in_tier(node, node.neighbours()[port]));
    if (theirs < own) ++count;
  }
  return count;
}

Task<bool> cut_between_sets(Node& node, const Tree& tree, Nearness near, Vertex k, Round deadline) {
  Part part = near.to_to ? Part::end : Part::inner;
  if (node.role().is_from || node.role().is_to) part = Part::closed;
  FlowBetween flow(node, tree, near.to_from, part);
  for (Vertex paths = 0; paths < k;) {
    const std::optional<Vertex> more = co_await flow.augment(deadline);
    if (!more) co_return false;
    if (*more == 0) {
      adopt_cut(node, {paths, flow.is_in_cut()});
      break;
    }
    paths += *more;
    root_notes(node, tree)("A search adds {}, which makes {}.", how_many(*more, "path"), paths);
  }
  co_return true;
}

}  // namespace

Task<bool> search_by_fans(Node& node, const Tree& tree, Nearness near, Vertex k, Round deadline) {
  if (k == 0) co_return true;
  node.begin_phase("fans");
  const Goal goal = node.question().goal;
  if (goal == Goal::st_cut) co_return co_await cut_between_sets(node, tree, near, k, deadline);

  root_notes(node, tree)("Each vertex with under {} looks for {} to earlier vertices.",
                         how_many(k, "earlier neighbour"), how_many(k, "disjoint path"),
                         cited("Even's test"));
  std::optional<std::vector<Vertex>> first_before;
  if (goal == Goal::global_cut) first_before = co_await join_the_first(node, tree, k);
  const bool is_sink = node.role().is_sink;
  const Vertex tier = first_before || near.to_to ? kFirstTier : tier_at(node, tree, k, tree.depth);
  const std::pair own_place(tier, place_in_tier(node, node.id()));

  // A path ends at a neighbour of a pair's other vertex, or at a vertex before the fan's source.
  ResidualSearches searches(node, [&](const Flood& flood) {
    if (is_sink) return Part::closed;
    const bool is_end =
        flood.flow.sink != kNobody
            ? node.port_of(flood.flow.sink) != kNoPort
            : own_place < std::pair(flood.tier, place_in_tier(node, flood.flow.source));
    return is_end ? Part::end : Part::inner;
  });
  OpenPhase phase(node, tree, OpenPhase::Ending::all_done, deadline);
  searches.use(phase);
  CutNews news(node, tree, phase);
  const auto add_flow = [&](Vertex other) {
    searches.origins.push_back({{{node.id(), other}, tier, 0, 0, first_sample(k)}});
  };
  for (const Vertex other : first_before.value_or(std::vector<Vertex>())) {
    if (node.port_of(other) == kNoPort) add_flow(other);
  }
  if (tier != kFirstTier && !is_sink && earlier_neighbours(node, tree, k) < k) {
    add_flow(kNobody);
  }

  while (!phase.is_over()) {
    advance_flows(node, searches, news, k);
    const bool is_done = searches.origins.empty() && !news.is_announcing();
    co_await phase.wait(is_done);
    while (std::optional<Mail> mail = phase.take()) {
      const auto message = decode<SearchMessage>(node, *mail);
      if (message.kind < SearchMessage::Kind::cut) {
        searches.read(message, mail->port());
      } else {
        news.read(message, mail->port());
      }
    }
    searches.follow_probes();
  }
  if (phase.was_cut_short()) co_return false;
  if (const std::optional<StuckFlood>& cut = news.best()) {
    adopt_cut(node, {cut->size, searches.is_in_cut(cut->flow, cut->epoch)});
  }
  co_return true;
}

Task<> run_cut_search(Node& node, CutSearch search) {
  const Tree tree = co_await build_tree(node);
  node.begin_phase("degrees");
  const Nearness near = co_await meet_the_ends(node);
  const RootChoice no_choice;
  const DegreeSurvey survey = co_await survey_degrees(node, tree, near, no_choice);
  if (search && node.question().goal != Goal::st_cut) {
    co_await search(tree, near, survey.k);
  } else {
    co_await search_by_fans(node, tree, near, survey.k);
  }
}

}  // namespace menger::congest
