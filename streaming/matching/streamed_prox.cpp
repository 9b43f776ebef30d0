// Appendix A.3 over a stream. search/matching/mirror_prox.hpp has the arithmetic of Algorithm 4; a
// pass here is one of its measurements.
#include "search/matching/mirror_prox.hpp"

#include "search/matching/matching.hpp"
#include "streaming/matching/flow_forest.hpp"
#include "streaming/matching/matchers.hpp"
#include "streaming/matching/matching_pool.hpp"
#include "streaming/matching/threshold_cover.hpp"
#include "streaming/pass_state.hpp"

namespace menger {
namespace {

/// An iteration and an augmenting path cost the same at epsilon = n to this power.
constexpr double kBalancingExponent = -0.75;
/// The flows that are too small to be worth cancelling add up to this share of the allowed error.
constexpr double kNeglectedShare = 1.0 / 16;
constexpr std::uint64_t kMidpointsInATunedMean = 16;
constexpr double kLargestFactorExponent = 350;

struct MaximalMatching {
  /// Its matched vertices are the cover.
  CoveredMatching found;
  std::uint64_t graph_edges = 0;
};

MaximalMatching match_greedily(BipartiteStream& graph) {
  const Vertex n = graph.vertex_count();
  MaximalMatching greedy{{Vec<Edge>(graph.memory()), VertexSet(n, graph.memory())}};
  Vec<Edge>& pairs = greedy.found.pairs;
  VertexSet& matched = greedy.found.cover;
  const auto on_edge = [&](Vertex u, Vertex v) {
    ++greedy.graph_edges;
    if (matched.contains(u) || matched.contains(v)) return;
    matched.insert(u);
    matched.insert(v);
    pairs.push_back({u, v});
  };
  const auto is_sound = [&](const Vec<Edge>& now) {
    return now.size() <= n / 2 &&
           std::ranges::all_of(now, [&](Edge pair) { return graph.has_sides(pair.u, pair.v); });
  };
  graph.pass("maximal matching", on_edge, greedy.graph_edges, bit_rows(matched.words(), n),
             Checked<Vec<Edge>, decltype(is_sound)>{pairs, is_sound});
  return greedy;
}

auto checked_weights(Vec<double>& weights) {
  constexpr double kPastAnyWeight = 1e30;
  return fixed_length(weights, [](double sum) { return sum >= 0 && sum < kPastAnyWeight; });
}

class StreamedProx {
 public:
  /// Improves `greedy.found`, which must not be empty.
  StreamedProx(BipartiteStream& graph, MaximalMatching& greedy, double epsilon, bool is_as_printed)
      : graph_(graph),
        best_(greedy.found),
        n_(graph.vertex_count()),
        maximal_(static_cast<double>(best_.pairs.size())),
        edges_(std::max(maximal_, static_cast<double>(greedy.graph_edges))),
        epsilon_(epsilon),
        is_tuned_(!is_as_printed),
        steps_(is_as_printed ? paper_prox_steps(n_, epsilon) : kTunedProxSteps),
        vertices_(n_, {}, graph.memory()),
        factors_(n_, 0, graph.memory()),
        mean_prices_(n_, 0, graph.memory()),
        flows_(graph) {}

  /// Line 5: until the gap is proved, or for all T iterations.
  void run() {
    const std::uint64_t last = 2 * steps_.inner_steps * prox_iteration_limit(edges_, epsilon_);
    while (measurement_ <= last && !is_within(best_.pairs.size(), best_.cover.size(), epsilon_)) {
      factor_weights();
      Vec<double> weights(n_, 0, graph_.memory());
      if (joins_mean_) {
        measure_and_round(weights);
      } else {
        graph_.pass(
            "loads", [&](Vertex u, Vertex v) { weigh(weights, u, v); }, checked_weights(weights));
      }
      step(weights);
    }
  }

 private:
  /// An edge's weight is a product of a factor from each end, which saves an exponential an edge.
  /// A factor that could take a product out of range is left as 0.
  void factor_weights() {
    for (Vertex v = 0; v < n_; ++v) {
      const double exponent = vertices_[v].potential - scale_.shift / 2;
      factors_[v] = std::abs(exponent) <= kLargestFactorExponent ? std::exp(exponent) : 0;
    }
  }

  void weigh(Vec<double>& weights, Vertex u, Vertex v) const {
    double weight = factors_[u] * factors_[v];
    if (weight == 0) weight = edge_weight(vertices_[u].potential, vertices_[v].potential, scale_);
    weights[u] += weight;
    weights[v] += weight;
  }

  void step(const Vec<double>& weights) {
    scale_ = rescale(scale_, std::accumulate(weights.begin(), weights.end(), 0.0), maximal_);
    if (!std::isfinite(scale_.flow_per_weight)) throw PeerError("the loads arrived unsound");
    joins_mean_ = is_midpoint(measurement_, steps_) && admit_to_mean();
    for (Vertex v = 0; v < n_; ++v) {
      const ProxPoint point =
          advance(vertices_[v], weights[v] * scale_.flow_per_weight, measurement_, steps_);
      if (joins_mean_) mean_prices_[v] += (point.price - mean_prices_[v]) / averaged_;
    }
    ++measurement_;
  }

  /// Whether this midpoint joins the mean. The tuned mean starts afresh at powers of two, since the
  /// early iterates only drag it down, and takes only some midpoints, since cancelling is slow.
  bool admit_to_mean() {
    ++iterations_;
    if (is_tuned_) {
      const std::uint64_t stride = std::bit_floor(iterations_) / kMidpointsInATunedMean;
      if (stride > 1 && iterations_ % stride != 0) return false;
      if (std::has_single_bit(iterations_)) {
        averaged_ = 0;
        flows_.clear();
      }
    }
    ++averaged_;
    return true;
  }

  /// A midpoint's flows are known only once its pass has given their total. So this next pass adds
  /// them to the mean of line 2, beside its own measurement.
  void measure_and_round(Vec<double>& weights) {
    const double negligible = kNeglectedShare * epsilon_ * maximal_ / edges_;
    ThresholdCover cover(graph_, mean_prices_);
    const auto on_edge = [&](Vertex u, Vertex v) {
      weigh(weights, u, v);
      cover.see(u, v);
      const double flow = edge_flow(vertices_[u].gradient.potential,
                                    vertices_[v].gradient.potential, scale_, maximal_);
      // Only a peer's false loads could take a flow past the total.
      if (flow > negligible) flows_.add(u, v, std::min(flow, 2 * maximal_));
    };
    graph_.pass("loads and rounding", on_edge, checked_weights(weights), cover.checked(),
                flows_.checked());
    cover.improve(best_.cover);
    round(flows_.forest());
    graph_.tell_progress(best_.pairs.size(), best_.cover.size(), best_.pairs, "Algorithm 5");
  }

  /// Algorithm 5 makes the mean a fractional matching. In a bipartite graph its edges then hold a
  /// whole one that is at least as large.
  void round(std::span<const FlowForest::Entry> forest) {
    best_.fractional_size = size_without_overflow(forest);
    PackedEdges support(n_, forest.size(), graph_.memory());
    for (const FlowForest::Entry& edge : forest) support.add(edge.left, edge.right);
    const MatchingPool pool(graph_, std::move(support));
    if (pool.matching_size() > best_.pairs.size()) best_.pairs = pool.matching();
  }

  double size_without_overflow(std::span<const FlowForest::Entry> forest) const {
    Vec<double> loads(n_, 0, graph_.memory());
    for (const FlowForest::Entry& edge : forest) {
      loads[edge.left] += edge.flow() / averaged_;
      loads[edge.right] += edge.flow() / averaged_;
    }
    double size = 0;
    for (const FlowForest::Entry& edge : forest) {
      size += without_overflow(edge.flow() / averaged_, loads[edge.left], loads[edge.right]);
    }
    return size;
  }

  BipartiteStream& graph_;
  CoveredMatching& best_;
  Vertex n_;
  double maximal_;
  double edges_;
  double epsilon_;
  bool is_tuned_;
  ProxSteps steps_;
  Vec<ProxVertex> vertices_;
  Vec<double> factors_;
  ProxScale scale_;
  std::uint64_t measurement_ = 0;
  std::uint64_t iterations_ = 0;
  /// Of the last measurement.
  bool joins_mean_ = false;
  /// How many midpoints the mean prices and the sum of flows are of.
  double averaged_ = 0;
  Vec<double> mean_prices_;
  FlowForest flows_;
};

}  // namespace

CoveredMatching match_by_mirror_prox(BipartiteStream& graph, const MatcherSettings& settings) {
  MaximalMatching greedy = match_greedily(graph);
  if (greedy.found.pairs.empty())
    return {greedy.found.pairs, VertexSet(graph.vertex_count(), graph.memory())};
  const double balanced = std::pow(graph.vertex_count(), kBalancingExponent);
  graph.tell_progress(greedy.found.pairs.size(), greedy.found.cover.size(), greedy.found.pairs,
                      "Appendix A.3");
  graph.notes()(
      "Runs mirror prox to an accuracy of {}. Each pass measures the load that a fractional "
      "matching puts on every vertex.",
      std::max(settings.epsilon, balanced), cited("Algorithm 4"));
  StreamedProx(graph, greedy, std::max(settings.epsilon, balanced), settings.paper_constants).run();
  finish_by_augmenting(graph, settings.epsilon, greedy.found);
  return std::move(greedy.found);
}

}  // namespace menger
