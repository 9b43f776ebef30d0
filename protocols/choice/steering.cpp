#include "protocols/choice/steering.hpp"

#include <cmath>

#include "core/codes/edge_floor.hpp"
#include "core/codes/graph_codes.hpp"
#include "protocols/spectral/sampling_plan.hpp"

namespace menger {
namespace {

/// Up to this many bits, or n / 4, a gamble needs no forecast, which would cost a good part of it.
constexpr double kTriflingBits = 400;
/// The share of the best other choice that the lazy search may waste on the chance of a small cut.
constexpr double kLeastGambleShare = 0.03;
constexpr double kMostGambleShare = 0.5;
/// Most real networks have a cut of up to this size. Above it the share falls as the level cubed.
constexpr double kLikelyConnectivity = 3;
/// Above this part of the leader's median degree, chance makes most weak sides.
constexpr double kTellingLevel = 0.65;
/// Above this level even free steps take too long for a mere chance.
constexpr Vertex kHighestGamble = 64;
/// It goes further only if this many times the cost in sight would still win, since mending one cut
/// brings others to light.
constexpr double kUnseenCostFactor = 1.4;

/// A forest of the follower's seldom reaches every vertex.
constexpr double kForestFill = 0.7;

/// About what the two questions on the least degree take.
constexpr std::uint64_t kEstimateBits = 64;

}  // namespace

Steering::Steering(const Party& party, const SearchSettings& settings, PeerOracle& oracle,
                   LazySearch& lazy)
    : party_(party),
      settings_(settings),
      oracle_(oracle),
      lazy_(lazy),
      n_(party.edges.vertex_count()),
      all_edges_bits_(subset_bits_at_most(oracle.follower_edges(), pair_count(n_))),
      floor_(party, oracle) {}

Verdict Steering::judge(const LazyStep& step) {
  const bool is_low = step.level <= kHighestGamble;
  if (is_low && step.likely_bits == 0) return Verdict::take;
  const double share = gamble_share(step.level);
  const double trifle =
      std::min(std::max(kTriflingBits, n_ / 4.0), share * static_cast<double>(all_edges_bits_));
  const auto total = [&] {
    return static_cast<double>(party_.channel.bits_so_far() + step.likely_bits);
  };
  if (is_low && total() <= trifle) return within_guarantee(step);

  const bool samples = party_.disjoint && sampling_should_win();
  const double other = std::min(samples ? forecast().sampling_bits : HUGE_VAL,
                                static_cast<double>(std::min(untold_bits(), certificate_bits())));
  const Vertex last_level = std::min(lazy_.best().below, forecast().least_degree);
  const std::uint64_t in_sight =
      std::max(step.likely_bits, step.weak_side_bits + lazy_.top_up_bits(last_level));
  if (kUnseenCostFactor * static_cast<double>(in_sight) < other && could_finish(step, in_sight)) {
    return within_guarantee(step);
  }

  // Told edges are not sent again, so they are no waste if the rest follow.
  const std::uint64_t saved = samples ? 0 : all_edges_bits_ - untold_bits(step.edges);
  const double waste = total() - static_cast<double>(saved);
  return is_low && waste <= share * other ? within_guarantee(step) : Verdict::stop;
}

double Steering::gamble_share(Vertex level) const {
  const Vertex median = lazy_.pool().median_own_degree();
  if (level > kTellingLevel * median || level + 1 >= median) return kLeastGambleShare;
  const double ratio = std::min(1.0, kLikelyConnectivity / level);
  return std::max(kLeastGambleShare, kMostGambleShare * ratio * ratio * ratio);
}

// A search that the floor cuts short is the worst ending. The floor rises with the level, so only
// this level's weak sides count against it.
bool Steering::could_finish(const LazyStep& step, std::uint64_t bits_in_sight) {
  learn_from_pool();
  const auto weak_side_bits =
      static_cast<std::uint64_t>(kUnseenCostFactor * static_cast<double>(step.weak_side_bits));
  return party_.channel.bits_so_far() + bits_in_sight <= all_edges_bits_ &&
         (weak_side_bits == 0 || floor_.covers(weak_side_bits));
}

Verdict Steering::within_guarantee(const LazyStep& step) {
  // The first top-up gets nothing if a vertex is isolated, and otherwise less than one forest.
  const bool is_first = step.is_whole_top_up && step.level == 1;
  if (is_first && floor_.edges_cover(step.most_bits) && floor_.forests_at(1) == 1) {
    return Verdict::take;
  }
  learn_from_pool();
  return floor_.covers(step.most_bits) ? Verdict::take : Verdict::take_less;
}

void Steering::learn_from_pool() {
  Vertex least = n_ - 1;
  for_each_member(lazy_.separable(),
                  [&](Vertex v) { least = std::min(least, lazy_.pool().degree(v)); });
  floor_.learn_least_degree(least);
}

std::uint64_t Steering::certificate_bits() {
  const Vertex k = std::min(forecast().least_degree, party_.query.at_least.value_or(n_));
  const std::uint64_t edges = std::min(std::uint64_t{k} * n_, oracle_.follower_edges());
  return forecast().degree_bits + subset_bits_at_most(edges, pair_count(n_));
}

bool Steering::sampling_should_win() {
  return forecast().sampling_bits < static_cast<double>(untold_bits());
}

std::optional<std::vector<Edge>> Steering::take_edges() {
  if (certificate_bits() < untold_bits()) return std::nullopt;
  const auto ask = [&] {
    return oracle_.edges_within_twice_certificate(floor_.forests_at(floor_.least_degree()));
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
Vertex Steering::least_degree_to_confirm(Vertex most) const {
  const std::uint64_t edges = oracle_.follower_edges();
  const std::uint64_t total = party_.channel.bits_so_far() + untold_bits();
  Vertex k = floor_.least_degree() + 1;
  for (; k < most; ++k) {
    const auto forests = static_cast<std::uint64_t>(
        kForestFill * static_cast<double>(std::min(std::uint64_t{k} * n_, edges)));
    if (2 * (n_ + least_edge_bits(forests, edges, n_)) >= total) break;
  }
  return std::min(k, most);
}

// A vertex with few of the leader's edges usually has many of the follower's. True if the floor
// rose.
bool Steering::confirm_least_degree(Vertex k) {
  const Vertex before = floor_.least_degree();
  VertexSet doubtful(n_, unmetered());
  for_each_member(lazy_.separable(), [&](Vertex v) {
    if (lazy_.pool().degree(v) < k) doubtful.insert(v);
  });
  if (k <= before || doubtful.empty()) return false;
  if (!floor_.edges_cover(subset_bits_at_most(doubtful.size(), n_))) return false;
  floor_.learn_least_degree(std::min(k, oracle_.lightest(doubtful).follower_degree));
  return floor_.least_degree() > before;
}

std::uint64_t Steering::untold_bits(std::uint64_t more) const {
  const std::uint64_t edges = oracle_.follower_edges();
  const std::uint64_t untold = edges - std::min(edges, oracle_.told().edges().size() + more);
  return std::min(all_edges_bits_, subset_bits_at_most(untold, pair_count(n_)));
}

const Steering::Forecast& Steering::forecast() {
  if (forecast_) return *forecast_;
  const Vertex least_degree = estimate_least_degree();
  // Degrees spread by at least the root of their mean.
  const double mean = 2 * static_cast<double>(oracle_.follower_edges()) / n_;
  const auto degree_bits = static_cast<std::uint64_t>(n_ * (2 + std::log2(1 + mean) / 2));
  const double sampling_bits =
      static_cast<double>(degree_bits) + kSamplingMargin * forecast_sampling_bits(least_degree);
  return forecast_.emplace(Forecast{least_degree, degree_bits, sampling_bits});
}

// The whole degree of the vertex at which the leader has fewest edges, or of the follower's. Where
// those two questions would be no small part of the edges' cost, the mean degree has to do.
Vertex Steering::estimate_least_degree() {
  const Graph& own = party_.edges;
  auto least = static_cast<Vertex>(
      std::min<std::uint64_t>(n_ - 1, 2 * (own.edge_count() + oracle_.follower_edges()) / n_));
  if (kEstimateBits > kLeastGambleShare * static_cast<double>(all_edges_bits_)) return least;

  const auto weigh = [&](const VertexSet& among) {
    const auto [v, follower_degree] = oracle_.lightest(among);
    if (const Vertex degree = own.degree(v) + follower_degree; degree <= least) {
      least = degree;
      lazy_.suspect(v, degree);
    }
    return follower_degree;
  };
  Vertex lightest = 0;
  for (Vertex v = 0; v < n_; ++v) {
    if (own.degree(v) < own.degree(lightest)) lightest = v;
  }
  weigh(VertexSet::of(n_, {&lightest, 1}, unmetered()));
  floor_.learn_least_degree(weigh(~VertexSet(n_, unmetered())));
  return least;
}

// As if every vertex had the same share of its edges with the leader.
double Steering::forecast_sampling_bits(Vertex least_degree) const {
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
