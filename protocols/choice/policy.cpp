// When `auto` leaves the lazy search, and for what. That search (lazy/lazy_search.cpp) makes the
// leader's *pool* of known edges k-connected for a growing *level* k, by two kinds of question: a
// *top-up* asks for edges at vertices of degree under k, and a *weak side* is a cut of the pool,
// across which it asks for edges. Before each question, `judge` compares its bits with a
// *forecast*, an estimate for the other protocols, and then with FallbackBound, which is proved.
#include "protocols/choice/policy.hpp"

#include <cmath>

#include "core/codes/edge_floor.hpp"
#include "core/codes/graph_codes.hpp"
#include "protocols/spectral/sampling_plan.hpp"

namespace menger {
namespace {

// A lazy search that is not expected to be the cheapest protocol may still be run in the hope of a
// small cut, which would end it early. That is *speculation*. Its constants trade the gain on
// graphs that have such a cut against the loss on those that do not. None of them affects the
// factor of two.

/// Speculation up to this many bits, or n / 4, needs no forecast, whose questions would be a large
/// part of the cheapest runs.
constexpr double kBitsWithoutForecast = 400;  // `tuning-bits`
/// The share of the best other protocol's bits that speculation may always waste. It is the usual
/// loss on a graph without a small cut.
constexpr double kLeastSpeculationShare = 0.03;  // `tuning-bits`
/// The share at a level of up to kLikelyConnectivity. More would find more cuts in real networks,
/// and lose more on meshes and near-trees.
constexpr double kMostSpeculationShare = 0.5;  // `tuning-bits`
/// Most real networks have a cut of up to this size. Above it the share falls as the level cubed.
constexpr double kLikelyConnectivity = 3;  // `tuning-bits`
/// At a level above this part of the leader's median degree, most weak sides come from the split
/// and not from the graph, so speculation gets the least share.
constexpr double kInformativeLevel = 0.65;  // `tuning-bits`
/// Above this level the leader's own flows take too much time to speculate, even for no bits.
constexpr Vertex kHighestSpeculation = 64;  // `tuning-bits`

/// Edges across one weak side bring others to light, so the lazy search is expected to cost this
/// many times the steps in sight. Less would start searches that lose, and more stop some that win.
constexpr double kUnseenCostFactor = 1.4;  // `tuning-bits`
/// A forest of the follower's is expected to have this many edges a vertex. More would confirm too
/// low a least degree, and end with a certificate; less would spend bits on a higher one.
constexpr double kForestFill = 0.7;  // `tuning-bits`
/// The two questions on the least degree name up to three vertices and two degrees.
constexpr std::uint64_t kEstimateBits = 64;

}  // namespace

AutoPolicy::AutoPolicy(const Party& party, const SearchSettings& settings, PeerOracle& oracle,
                       LazySearch& lazy)
    : party_(party),
      settings_(settings),
      oracle_(oracle),
      lazy_(lazy),
      n_(party.edges.vertex_count()),
      all_edges_bits_(subset_bits_at_most(oracle.follower_edges(), pair_count(n_))),
      bound_(party, oracle) {}

Verdict AutoPolicy::judge(const LazyStep& step) {
  // Rule 1: at a low level, take any step that is free or keeps the total very small.
  const bool is_low = step.level <= kHighestSpeculation;
  if (is_low && step.likely_bits == 0) return Verdict::take;
  const double share = speculation_share(step.level);
  const double small_total = std::min(std::max(kBitsWithoutForecast, n_ / 4.0),
                                      share * static_cast<double>(all_edges_bits_));
  const auto total = [&] {
    return static_cast<double>(party_.channel.bits_so_far() + step.likely_bits);
  };
  if (is_low && total() <= small_total) return within_guarantee(step);

  // Rule 2: go on if finishing lazily is expected to beat the best other protocol.
  const bool samples = party_.disjoint && sampling_should_win();
  const double other =
      std::min(samples ? forecast().sampling_bits : HUGE_VAL,
               static_cast<double>(std::min(remaining_bits(), certificate_bits())));
  const Vertex last_level = std::min(lazy_.best().below, forecast().least_degree);
  const std::uint64_t in_sight =
      std::max(step.likely_bits, step.weak_side_bits + lazy_.top_up_bits(last_level));
  if (kUnseenCostFactor * static_cast<double>(in_sight) < other && could_finish(step, in_sight)) {
    return within_guarantee(step);
  }

  // Rule 3: otherwise speculate. Edges are never sent twice, so they are no waste if the rest
  // follow.
  const std::uint64_t saved = samples ? 0 : all_edges_bits_ - remaining_bits(step.edges);
  const double waste = total() - static_cast<double>(saved);
  if (is_low && waste <= share * other) return within_guarantee(step);
  party_.note(
      "Finishing the lazy search would take {} bits or more, and the best other protocol about {}. "
      "A search that is not expected to win may spend at most {}% of that.",
      in_sight, other, 100 * share);
  return Verdict::stop;
}

double AutoPolicy::speculation_share(Vertex level) const {
  const Vertex median = lazy_.pool().median_own_degree();
  if (level > kInformativeLevel * median || level + 1 >= median) return kLeastSpeculationShare;
  const double ratio = std::min(1.0, kLikelyConnectivity / level);
  return std::max(kLeastSpeculationShare, kMostSpeculationShare * ratio * ratio * ratio);
}

// Do not start a search that the bound would interrupt, since its bits would be spent for nothing.
// The bound rises with the level, so only this level's weak sides count against it.
bool AutoPolicy::could_finish(const LazyStep& step, std::uint64_t bits_in_sight) {
  learn_from_pool();
  const auto weak_side_bits =
      static_cast<std::uint64_t>(kUnseenCostFactor * static_cast<double>(step.weak_side_bits));
  return party_.channel.bits_so_far() + bits_in_sight <= all_edges_bits_ &&
         (weak_side_bits == 0 || bound_.covers(weak_side_bits));
}

// Takes the step if even its worst case stays under the bound, and otherwise asks for a smaller
// one.
Verdict AutoPolicy::within_guarantee(const LazyStep& step) {
  // The first top-up gets nothing if a vertex is isolated, and otherwise less than one forest.
  const bool is_first = step.is_whole_top_up && step.level == 1;
  if (is_first && bound_.edges_cover(step.most_bits) && bound_.forests_at(1) == 1) {
    return Verdict::take;
  }
  learn_from_pool();
  return bound_.covers(step.most_bits) ? Verdict::take : Verdict::take_less;
}

void AutoPolicy::learn_from_pool() {
  Vertex least = n_ - 1;
  for_each_member(lazy_.separable(),
                  [&](Vertex v) { least = std::min(least, lazy_.pool().degree(v)); });
  bound_.learn_least_degree(least);
}

// The degrees, and k forests of at most n edges each.
std::uint64_t AutoPolicy::certificate_bits() {
  const Vertex k = std::min(forecast().least_degree, party_.query.at_least.value_or(n_));
  const std::uint64_t edges = std::min(std::uint64_t{k} * n_, oracle_.follower_edges());
  return forecast().degree_bits + subset_bits_at_most(edges, pair_count(n_));
}

bool AutoPolicy::sampling_should_win() {
  return forecast().sampling_bits < static_cast<double>(remaining_bits());
}

// The follower knows both costs, and refuses if its edges would pass twice the certificate for the
// least degree that is proved so far. The leader then tries once to prove a higher one.
std::optional<std::vector<Edge>> AutoPolicy::take_edges() {
  const bool prefers_certificate = certificate_bits() < remaining_bits();
  party_.note("Expects the remaining edges to take {} bits, and a certificate {}.",
              remaining_bits(), certificate_bits());
  if (prefers_certificate) return std::nullopt;
  const auto ask = [&] {
    return oracle_.edges_within_twice_certificate(bound_.forests_at(bound_.least_degree()));
  };
  learn_from_pool();
  std::optional<std::vector<Edge>> edges = ask();
  if (edges) return edges;
  const Vertex k = party_.query.at_least.value_or(least_degree_to_confirm(forecast().least_degree));
  if (k > forecast().least_degree || !confirm_least_degree(k)) return std::nullopt;
  return ask();
}

// The least k whose forests should cost half as much as the edges, since a higher one takes more
// bits to confirm.
Vertex AutoPolicy::least_degree_to_confirm(Vertex most) const {
  const std::uint64_t edges = oracle_.follower_edges();
  const std::uint64_t total = party_.channel.bits_so_far() + remaining_bits();
  Vertex k = bound_.least_degree() + 1;
  for (; k < most; ++k) {
    const auto forests = static_cast<std::uint64_t>(
        kForestFill * static_cast<double>(std::min(std::uint64_t{k} * n_, edges)));
    if (2 * (n_ + least_edge_bits(forests, edges, n_)) >= total) break;
  }
  return std::min(k, most);
}

// A vertex with few of the leader's edges usually has many of the follower's. True if the bound
// rose.
bool AutoPolicy::confirm_least_degree(Vertex k) {
  const Vertex before = bound_.least_degree();
  VertexSet doubtful(n_, unmetered());
  for_each_member(lazy_.separable(), [&](Vertex v) {
    if (lazy_.pool().degree(v) < k) doubtful.insert(v);
  });
  if (k <= before || doubtful.empty()) return false;
  if (!bound_.edges_cover(subset_bits_at_most(doubtful.size(), n_))) return false;
  bound_.learn_least_degree(std::min(k, oracle_.lightest(doubtful).follower_degree));
  return bound_.least_degree() > before;
}

std::uint64_t AutoPolicy::remaining_bits(std::uint64_t more) const {
  const std::uint64_t edges = oracle_.follower_edges();
  const std::uint64_t unsent = edges - std::min(edges, oracle_.sent().edges().size() + more);
  return std::min(all_edges_bits_, subset_bits_at_most(unsent, pair_count(n_)));
}

const AutoPolicy::Forecast& AutoPolicy::forecast() {
  if (forecast_) return *forecast_;
  const Vertex least_degree = estimate_least_degree();
  // Degrees spread by at least the root of their mean, so each takes about log2 √mean + 2 bits.
  const double mean = 2 * static_cast<double>(oracle_.follower_edges()) / n_;
  const auto degree_bits = static_cast<std::uint64_t>(n_ * (2 + std::log2(1 + mean) / 2));
  const double sampling_bits =
      static_cast<double>(degree_bits) + kSamplingMargin * forecast_sampling_bits(least_degree);
  party_.note("Estimates that the least degree is {}, and that all degrees would take {} bits.",
              least_degree, degree_bits);
  return forecast_.emplace(Forecast{least_degree, degree_bits, sampling_bits});
}

// The whole degree of the vertex at which the leader has fewest edges, or of the follower's. Where
// those two questions would be no small part of the edges' cost, the mean degree has to do.
Vertex AutoPolicy::estimate_least_degree() {
  const Graph& own = party_.edges;
  auto least = static_cast<Vertex>(
      std::min<std::uint64_t>(n_ - 1, 2 * (own.edge_count() + oracle_.follower_edges()) / n_));
  if (kEstimateBits > kLeastSpeculationShare * static_cast<double>(all_edges_bits_)) return least;

  const auto weigh = [&](const VertexSet& among) {
    const auto [v, follower_degree] = oracle_.lightest(among);
    if (const Vertex degree = own.degree(v) + follower_degree; degree <= least) {
      least = degree;
      lazy_.suspect(v, degree);
    }
    return follower_degree;
  };
  const Vertex lightest = least_degree_vertex(
      n_, [&](Vertex v) { return own.degree(v); }, [](Vertex) { return true; });
  weigh(VertexSet::of(n_, {&lightest, 1}, unmetered()));
  bound_.learn_least_degree(weigh(~VertexSet(n_, unmetered())));
  return least;
}

// As if every vertex had the same share of its edges with the leader.
double AutoPolicy::forecast_sampling_bits(Vertex least_degree) const {
  if (n_ > kMaxSketchVertices || least_degree == 0) return HUGE_VAL;
  const Graph& own = party_.edges;
  const Query query{{}, {}, std::nullopt, party_.query.at_least};
  Survey guess = blank_survey(query, n_, unmetered());
  const std::uint64_t edges = own.edge_count() + oracle_.follower_edges();
  for (Vertex v = 0; v < n_; ++v) {
    guess.degrees[v] = static_cast<Vertex>(
        std::clamp<std::uint64_t>(own.degree(v) * edges / own.edge_count(), least_degree, n_ - 1));
  }
  const double sum_bits = std::log2(n_);
  const QuestionCosts costs{log2_binomial(n_, 2 * oracle_.follower_edges() / n_) + sum_bits,
                            sum_bits, false};
  return forecast_sampling(own, Opening(std::move(guess), query), costs, settings_).bits;
}

}  // namespace menger
