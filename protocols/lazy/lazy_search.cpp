// An exact global or sink cut without the degrees. The leader's *pool* is its own edges and those
// that it has received. For a *level* k that grows by half at a time, it requests just enough edges
// to make the pool k-connected, until the follower has none across some cut. The bits follow what
// the leader's own edges lack, and have no better bound than all edges; the caller's judge stops a
// long search.
#include "protocols/lazy/lazy_search.hpp"

#include "core/codes/graph_codes.hpp"
#include "protocols/lazy/weak_side_finder.hpp"
#include "search/cut_notes.hpp"

namespace menger {
namespace {

/// The most that the fixed fields of a question and its answer take, and those of one side.
constexpr std::uint64_t kMostHeaderBits = 48;
constexpr std::uint64_t kSideHeaderBits = 8;
/// One real cut spares all the other sides their turn, so a question about sides costs no more than
/// the run so far, or than this.
constexpr std::uint64_t kFirstPortionBits = 128;  // `tuning-bits`

/// A top-up that is too large is halved so often at most. Smaller ones would be mostly header.
constexpr int kMostHalvings = 3;  // `tuning-bits`

std::uint64_t width_of(std::uint64_t x) { return static_cast<std::uint64_t>(std::bit_width(x)); }

}  // namespace

LazySearch::LazySearch(const Party& party, PeerOracle& oracle)
    : party_(party),
      oracle_(oracle),
      n_(party.edges.vertex_count()),
      pool_(party.edges),
      random_(party.seed, "lazy order"),
      best_{std::min(n_ - 1, party.query.at_least.value_or(kNoVertex)),
            party.query.at_least.has_value()} {}

bool LazySearch::run(const Judge& judge) {
  while (!is_done()) {
    level_ = std::min(best_.below, reached_ + std::max<Vertex>(1, reached_ / 2));
    party_.note("Tests for a cut below {}, by requesting only the edges that this test needs.",
                level_);
    if (!top_up(judge) || !cross_weak_sides(judge)) return false;
    reached_ = level_;
    party_.note("The edges that it knows have no cut below {}, so the graph has none.", reached_);
  }
  return true;
}

// Step 1: bring every degree in the pool up to the level. A vertex that falls short is a real cut.
bool LazySearch::top_up(const Judge& judge) {
  while (!is_done()) {
    std::vector<Need> needs = needs_for(level_);
    if (needs.empty()) break;
    if (!fit_top_up(needs, judge)) return false;
    auto [edges, exhausted] = oracle_.top_up(needs);
    if (party_.note) {
      std::vector<Vertex> needy(needs.size());
      std::ranges::transform(needs, needy.begin(), &Need::vertex);
      party_.note("Has asked for edges at {}, where it knew fewer than {}, and has received {}.",
                  named(needy), level_, how_many(edges.size(), "edge"), highlighted_edges(edges));
    }
    pool_.add(std::move(edges));
    if (exhausted != kNoVertex) {
      offer({VertexSet::of(n_, {&exhausted, 1}, unmetered()),
             VertexSet::of(n_, pool_.neighbours(exhausted), unmetered())});
    }
  }
  return true;
}

bool LazySearch::fit_top_up(std::vector<Need>& needs, const Judge& judge) const {
  const std::size_t all = needs.size();
  narrow_to_suspect(needs);
  for (int halvings = 0; halvings <= kMostHalvings && !needs.empty();) {
    LazyStep step = top_up_step(needs);
    step.is_whole_top_up = needs.size() == all;
    const Verdict verdict = judge(step);
    // The judge may just have named a suspect.
    if (narrow_to_suspect(needs)) continue;
    if (verdict != Verdict::take_less) return verdict == Verdict::take;
    needs.resize(needs.size() / 2);
    ++halvings;
  }
  return false;
}

// Step 2: ask for edges across the pool's cuts below the level. A cut that has none is real.
bool LazySearch::cross_weak_sides(const Judge& judge) {
  if (is_done()) return true;
  if (judge({level_}) != Verdict::take) return false;
  WeakSideFinder finder(pool_, party_.query.sink, level_, random_);
  while (!is_done()) {
    const std::vector<WeakSide> sides = finder.find(level_);
    if (sides.empty()) break;

    const std::uint64_t portion = std::max(kFirstPortionBits, party_.channel.bits_so_far());
    LazyStep step{level_};
    std::size_t asked = 0;
    for (const WeakSide& weak : sides) {
      const Vertex quota = crossing_quota(weak, level_, n_);
      step.weak_side_bits +=
          kSideHeaderBits + description_bits(weak, n_) + quota * width_of(weak.side.size() * n_);
      if (asked > 0 && step.weak_side_bits > portion) continue;
      ++asked;
      step.likely_bits = step.weak_side_bits;
      step.edges += quota;
    }
    step.most_bits = kMostHeaderBits + step.likely_bits + step.likely_bits / 4;
    if (judge(step) != Verdict::take) return false;

    auto [edges, proved] = oracle_.cross(std::span(sides).first(asked), level_);
    party_.note(
        "The edges that it knew had {} below {}. It has asked for edges across, and has received "
        "{}.",
        how_many(asked, "cut"), level_, edges.size(), highlighted_edges(edges));
    pool_.add(std::move(edges));
    if (proved) offer(std::move(*proved));
  }
  return true;
}

// Step 3: the level never passes a real cut.
void LazySearch::offer(Cut cut) {
  const Vertex size = cut.size();
  MENGER_CHECK(size >= reached_);
  if (size < best_.below)
    tell_cut(party_.note, "Neither party has an edge across, so it has found", cut);
  best_.offer(std::move(cut), size);
  level_ = std::min(level_, best_.below);
}

VertexSet LazySearch::separable() const {
  const std::optional<Vertex> sink = party_.query.sink;
  return ~VertexSet::of(n_, sink ? pool_.neighbours(*sink) : std::vector<Vertex>(), unmetered());
}

std::vector<Need> LazySearch::needs_for(Vertex k) const {
  std::vector<Need> needs;
  for_each_member(separable(), [&](Vertex v) {
    if (pool_.degree(v) >= k) return;
    // Where both parties hold the same edges, the request doubles until it gets past them.
    const Vertex repeats = oracle_.sent().degree(v) - pool_.learnt().degree(v);
    needs.push_back({v, std::min(n_ - 1, k - pool_.degree(v) + repeats)});
  });
  return needs;
}

// True if that changed the needs.
bool LazySearch::narrow_to_suspect(std::vector<Need>& needs) const {
  if (!suspect_ || needs.size() == 1) return false;
  const auto [v, degree] = *suspect_;
  const auto own = std::ranges::find(needs, v, &Need::vertex);
  if (degree >= level_ || own == needs.end()) return false;
  needs = {*own};
  return true;
}

LazyStep LazySearch::top_up_step(std::span<const Need> needs) const {
  LazyStep step{level_};
  Vertex largest = 1;
  for (const Need& need : needs) {
    step.edges += need.edges;
    largest = std::max(largest, need.edges);
  }
  const std::uint64_t question =
      subset_bits_at_most(needs.size(), n_) + needs.size() * width_of(largest - 1);
  // A gap between two of the follower's neighbours is about n over its mean degree.
  const std::uint64_t usual_gap = pair_count(n_) / (oracle_.follower_edges() + 1);
  step.likely_bits = question + step.edges * std::min(width_of(n_), width_of(usual_gap) + 1);
  // One vertex's gaps add up to less than n, and the code's length is concave.
  const std::uint64_t widest_mean_gap = needs.size() * n_ / (step.edges + 1);
  step.most_bits = kMostHeaderBits + question +
                   step.edges * std::min(width_of(n_), width_of(widest_mean_gap) + 3);
  return step;
}

}  // namespace menger
