// `absorb`: a smallest global or sink cut, exactly, from a buffer that holds few of the edges.
//
// It is Even's algorithm (1975) with its fans spread over passes. Let k be the size of the best cut
// so far. It keeps a set of *settled* vertices, of which no cut under k separates two:
//
//   1. A forest of blocks finds any cut of 0 or 1. The degrees then give the first k (census.cpp).
//   2. The first settled vertices are found among the edges between those of highest degree. With a
//      sink they are its neighbours.
//   3. In each pass, a vertex with k settled neighbours is settled, and none of its edges is kept.
//      The buffer holds the edges of the vertices with the most settled neighbours (holding.cpp).
//   4. A vertex with k disjoint paths to settled vertices in the buffer is settled too. One with
//      fewer shows a smaller cut, if the buffer has all edges on its side (held_graph.cpp).
//   5. When all are settled, no cut is under k.
//
// If steps 3 and 4 are slow, a small k is tried first, and after that a larger buffer (budget.cpp).
// Beside the buffer it takes O(n log n) bits. At worst the buffer grows to a certificate's size.
#include "streaming/absorb/absorb.hpp"

#include "core/random.hpp"
#include "streaming/absorb/budget.hpp"
#include "streaming/absorb/holding.hpp"
#include "streaming/linear/edge_table.hpp"
#include "streaming/packed/packed_search.hpp"

namespace menger {
namespace {

/// The small values of k are 4, 16, 64 and so on. Each costs a few passes.
constexpr Vertex kSmallBoundGrowth = 4;  // `tuning-space`
/// A small k is tried only if the limit on passes leaves at least this many rounds.
constexpr std::uint64_t kRoundsForSmallBound = 3;

class Absorption {
 public:
  Absorption(const StreamTask& task, const StreamSettings& settings, AbsorbRole role)
      : task_(task),
        role_(role),
        n_(task.stream.vertex_count()),
        census_(take_census(task, settings)),
        watch_(census_.lightest, n_, task.stream.memory()),
        budget_(task, settings, role, census_),
        salts_(task.seed, "absorb's tables") {}

  Absorbed run() {
    if (!is_answered()) settle_all();
    if (is_answered()) fetch_lightest();
    const bool has_cut = census_.cut || watch_.vertex != kNoVertex;
    Absorbed result{std::nullopt, census_.proved, census_.below + (has_cut ? 1 : 0), census_.edges,
                    decodings_ * kDecodingError};
    if (is_answered()) result.answer = to_answer(census_.cut, result.error_bound);
    return result;
  }

 private:
  enum class Pace { good, slow, stuck };

  bool is_answered() const {
    return census_.below <= census_.proved ||
           (task_.query.at_least && (census_.cut || watch_.vertex != kNoVertex));
  }
  const PackedArray& degrees() const { return census_.degrees.value(); }
  double mean_degree() const { return 2 * static_cast<double>(census_.edges) / n_; }

  /// The next small k, or `below` if that is not much larger.
  Vertex small_bound() const {
    Vertex k = kSmallBoundGrowth;
    while (k <= census_.proved) k *= kSmallBoundGrowth;
    const bool is_worth_it = 3 * k <= 2 * census_.below;
    return is_worth_it && budget_.spare_rounds() >= kRoundsForSmallBound ? k : census_.below;
  }

  /// Without vertices of high degree, a k near the mean degree needs most edges at once.
  bool is_hopeless(Vertex k) const {
    return role_ == AbsorbRole::first_choice && budget_.can_fall_back() &&
           census_.largest_degree < 2.5 * mean_degree() && 3.0 * k > mean_degree();
  }

  void settle_all() {
    Settlement settlement(census_.below, std::exchange(census_.around_sink, {}).value());
    task_.note(
        "Looks for a cut below k = {}. It calls vertices settled once no such cut can separate "
        "them, and need not keep their edges.",
        census_.below);
    while (!is_answered() && budget_.spare_rounds() > 0) {
      const bool skips = is_hopeless(census_.below);
      const Pace pace = skips ? Pace::stuck : take_round(settlement);
      if (pace == Pace::good || is_answered()) continue;
      if (const Vertex k = small_bound(); k < census_.below && !is_hopeless(k)) {
        if (!settle_for_small_bound(settlement, k) || (skips && is_hopeless(census_.below))) return;
      } else if (skips || !goes_on_after(pace, settlement.k)) {
        return;
      }
    }
    if (is_answered() || settlement.settled.empty()) return;
    settlement.lower_to(census_.below);
    const BufferShape all = BufferShape::for_all(settlement, degrees(), task_.stream);
    if (budget_.prefers_last_round(all.bits, settlement.k)) hold_and_search(settlement, all);
  }

  /// Most cuts under the least degree are far under it, and a small k settles vertices much faster.
  /// False if the buffer cannot grow enough.
  bool settle_for_small_bound(const Settlement& large, Vertex k) {
    task_.note("Settling is slow for k = {}, so it first looks for a cut below {}.", large.k, k);
    Settlement small = large.lowered(k);
    if (small.settled.empty() && small_seed_) small.settled = std::move(*small_seed_);
    small_seed_.reset();
    while (!is_answered() && census_.proved < k) {
      if (budget_.spare_rounds() == 0) return true;
      const Pace pace = take_round(small);
      if (pace != Pace::good && !is_answered() && !goes_on_after(pace, k)) return false;
    }
    return true;
  }

  /// After a slow round.
  bool goes_on_after(Pace pace, Vertex k) {
    if (!budget_.enlarge(k)) return pace == Pace::slow && !budget_.can_fall_back();
    task_.note("Too few vertices were settled, so the buffer grows to {}.",
               how_many(static_cast<std::uint64_t>(budget_.buffer_bits(k)), "bit"));
    return true;
  }

  Pace take_round(Settlement& settlement) {
    settlement.lower_to(census_.below);
    const Vertex k = settlement.k;
    const Vertex before = settlement.settled.size();
    const std::uint64_t volume = settlement.unsettled_volume(degrees());
    const BufferShape shape = BufferShape::within(budget_.buffer_bits(k), volume, task_.stream);
    // A seed has k vertices with k edges each.
    const std::uint64_t fewest_edges = before == 0 ? std::uint64_t{k} * (k + 1) / 2 : 1;
    if (shape.edges < std::min(fewest_edges, volume)) return Pace::stuck;
    if (!hold_and_search(settlement, shape) || settlement.is_complete()) return Pace::good;
    const Vertex after = settlement.settled.size();
    const bool keeps_pace = budget_.keeps_pace(
        {before, after, volume, settlement.unsettled_volume(degrees()), shape.edges});
    if (keeps_pace || settlement.k < k) return Pace::good;
    return after > before ? Pace::slow : Pace::stuck;
  }

  /// Steps 2 to 5. False if the edges failed to decode.
  bool hold_and_search(Settlement& settlement, BufferShape shape) {
    // No pass would be left for a small k, so its certificate shares this one.
    std::optional<SmallCertificate> certificate;
    if (settlement.settled.empty() && budget_.has_room_for_certificate(shape.bits)) {
      certificate.emplace(n_, task_.stream.memory());
    }
    std::optional<HeldEdges> held;
    if (!settlement.is_complete()) {
      held = hold({task_.stream, degrees(), settlement, watch_, shape,
                   certificate ? &*certificate : nullptr});
      if (!held) return false;
      settlement.lower_to(census_.below);
      note_held(held->edges);
    }
    if (held && held->edges.size() > 0) search(std::move(*held), settlement);
    if (certificate && !is_answered()) search_small_certificate(std::move(*certificate));
    settlement.lower_to(census_.below);
    task_.note(settlement.settled.empty()
                   ? "Those edges settle no vertex."
                   : "{} of {} vertices are settled: no cut below {} separates two of them.",
               settlement.settled.size(), n_, settlement.k, highlighted(settlement.settled));
    if (settlement.is_complete()) census_.proved = std::max(census_.proved, settlement.k);
    return true;
  }

  std::optional<HeldEdges> hold(const Holding& holding) {
    std::optional<HeldEdges> held;
    if (task_.stream.has_deletions()) {
      ++decodings_;
      held = hold_updates(holding, salts_.next());
      failures_ = held ? 0 : failures_ + 1;
      if (failures_ == kMostDecodings) throw undecodable_stream();
      if (!held) task_.note("The sketch of the edges failed to decode, so it tries again.");
    } else {
      held = hold_insertions(holding);
    }
    adopt_watched_cut();
    return held;
  }

  void search(HeldEdges held, Settlement& settlement) {
    HeldGraph graph(std::move(held), settlement.settled, settlement.k, census_.below,
                    task_.query.at_least.has_value());
    if (settlement.settled.empty()) {
      settlement.settled = graph.find_seed(settlement.k);
      if (settlement.settled.empty() && small_bound() < settlement.k) {
        small_seed_ = graph.find_seed(small_bound());
      }
    } else {
      graph.settle(settlement.settled, settlement.k);
    }
    if (std::optional<Cut> cut = graph.cut()) {
      census_.below = cut->size();
      task_.note("The buffer has all edges on one side of a cut of {}, so k falls to that.",
                 how_many(census_.below, "vertex", "vertices"),
                 as_best_cut(cut->separator, cut->side));
      census_.cut = std::move(cut);
    }
  }

  void search_small_certificate(SmallCertificate certificate) {
    const Vertex k = std::min(SmallCertificate::kBound, census_.below);
    std::optional<Cut> cut =
        smallest_packed_cut(PackedGraph(std::move(certificate.edges)), task_.query, k);
    census_.proved = std::max(census_.proved, cut ? cut->size() : k);
    if (!cut) return task_.note("A certificate from the same pass has no cut under {}.", k);
    census_.below = cut->size();
    task_.note("A certificate for k = {} from the same pass has a cut of {}.", k, census_.below,
               as_best_cut(cut->separator, cut->side));
    census_.cut = std::move(cut);
  }

  /// The cut around the lightest vertex is collected in the first round, if there is one.
  void fetch_lightest() {
    if (watch_.vertex == kNoVertex) return;
    if (census_.below > 0) {
      task_.stream.pass(
          "neighbours", [&](Vertex u, Vertex v, int /*change*/) { watch_.see(u, v); },
          watch_.checked());
    }
    adopt_watched_cut();
  }

  void adopt_watched_cut() {
    if (watch_.vertex == kNoVertex) return;
    const Memory memory = task_.stream.memory();
    NeighbourWatch done = std::exchange(watch_, {kNoVertex, n_, memory});
    census_.cut = Cut{VertexSet::of(n_, {&done.vertex, 1}, memory), std::move(done.neighbours)};
    task_.note("The neighbours of {} are a cut of {}.", named(done.vertex),
               how_many(census_.cut->size(), "vertex", "vertices"),
               as_best_cut(census_.cut->separator, census_.cut->side));
  }

  void note_held(const PackedEdges& edges) const {
    if (!task_.note) return;
    task_.note("Holds {} of the {} in its buffer.", edges.size(), how_many(census_.edges, "edge"),
               highlighted_edges(edges.unpacked(), Note::Kind::held_edges));
  }

  const StreamTask& task_;
  AbsorbRole role_;
  Vertex n_;
  Census census_;
  NeighbourWatch watch_;
  AbsorbBudget budget_;
  /// For the next small k, from the edges in which the large k had no seed.
  std::optional<VertexSet> small_seed_;
  Random salts_;
  unsigned decodings_ = 0;
  unsigned failures_ = 0;
};

}  // namespace

Absorbed absorb(const StreamTask& task, const StreamSettings& settings, AbsorbRole role) {
  return Absorption(task, settings, role).run();
}

StreamResult after_absorbing(const std::function<StreamResult()>& go_on) {
  try {
    return go_on();
  } catch (const OutOfPasses&) {
    throw;
  } catch (const LimitError& error) {
    if (std::string_view(error.what()).find("bits of space") == std::string_view::npos) throw;
    throw LimitError(std::string("absorbing is stuck within the limits, and without it ") +
                     error.what() + "; a somewhat higher limit may do");
  }
}

}  // namespace menger
