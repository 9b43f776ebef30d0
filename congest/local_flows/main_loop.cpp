// The schematic algorithm of section 2.3.
#include <cmath>

#include "congest/local_flows/local_flows.hpp"
#include "congest/parts/collectives.hpp"

namespace menger::congest {
namespace {

/// The constants of a repetition, for one value of k.
class Schedule {
 public:
  Schedule(const Node& node, Vertex k, const LocalFlowSettings& settings)
      : n_(node.vertex_count()),
        k_(k),
        has_sink_(node.question().goal == Goal::sink_cut),
        largest_side_(std::min(settings.largest_side, has_sink_ ? n_ - 2 : n_ / 2)),
        isolating_below_(settings.isolating_below ? *settings.isolating_below : std::sqrt(n_)) {}

  /// The scale alpha answers for the sides of more than alpha / 2 vertices.
  bool has_scale(Vertex alpha) const { return alpha / 2 < largest_side_; }
  bool isolates(Vertex alpha) const { return alpha < isolating_below_; }

  /// The chance that a repetition finds some cut below k, if there is one.
  double hit_chance() const {
    double least = 1;
    for (Vertex alpha = 2; has_scale(alpha); alpha *= 2) {
      least =
          std::min(least, isolates(alpha) ? isolating_chance(alpha) : single_source_chance(alpha));
    }
    return least;
  }

 private:
  /// Lemma 2.12: one vertex of the side is sampled, and none of the cut that could disturb it.
  /// Any of `side` vertices may be the one, with chance 1 / alpha, and each rival must be missed.
  double isolating_chance(Vertex alpha) const {
    const auto isolated = [&](double side) {
      const double rivals = side - 1 + (alpha <= k_ ? side - 2 : k_ - 1);
      return side / alpha * std::pow(1 - 1.0 / alpha, rivals);
    };
    // A search that sees the whole graph draws its end among the source's non-neighbours.
    const bool sees_all = Scale{k_, alpha, 0}.search_budget() + alpha + k_ >= n_;
    const Vertex smallest = alpha / 2 + 1;
    return std::min(isolated(smallest), isolated(alpha)) / (sees_all ? 3 : 2);
  }

  /// Some vertex of the side is sampled and draws a sink on the far side.
  double single_source_chance(Vertex alpha) const {
    const double rest = n_ - k_ + 1;
    const double far_sink = has_sink_ ? 1 : std::max(rest - alpha, rest / 2) / n_;
    const Vertex smallest = alpha / 2 + 1;
    return (1 - std::pow(1 - far_sink / alpha, smallest)) / 2;
  }

  Vertex n_;
  Vertex k_;
  bool has_sink_;
  Vertex largest_side_;
  double isolating_below_;
};

Vertex sampled_neighbours(const Node& node, const Scale& scale) {
  return static_cast<Vertex>(
      std::ranges::count_if(node.neighbours(), [&](Vertex v) { return scale.is_sampled(v); }));
}

/// Members with at most k member neighbours try random colours out of k + 1 until none clashes.
Task<std::optional<Vertex>> colour_members(Node& node, const Tree& tree, Scale scale,
                                           bool is_member) {
  const unsigned bits = bits_for(scale.k);
  Random random = scale.private_random(node);
  Vertex colour = random.below(scale.k + 1);
  bool is_undecided = is_member;
  for (bool any_undecided = true; any_undecided;) {
    for (unsigned trial = 0; trial < node.id_bits(); ++trial) {
      for (Port port = 0; is_member && port < node.degree(); ++port) {
        if (scale.is_sampled(node.neighbours()[port])) node.send(port, Message(colour, bits));
      }
      co_await node.sleep_until(node.round() + node.rounds_for(bits));
      std::vector<bool> is_taken(scale.k + 1, false);
      while (std::optional<Mail> mail = node.take()) is_taken[mail->get(bits)] = true;
      is_undecided = is_undecided && is_taken[colour];
      // Keeping the colour now and then breaks a tie that has only one way out.
      if (!is_undecided || random.chance(0.5)) continue;
      while (is_taken[colour]) colour = random.below(scale.k + 1);
    }
    any_undecided = co_await at_any_node(node, tree, is_undecided);
  }
  co_return is_member ? std::optional(colour) : std::nullopt;
}

Task<std::optional<FoundCut>> isolate_sample(Node& node, const Tree& tree, Scale scale,
                                             bool is_sampled) {
  const Vertex rivals = sampled_neighbours(node, scale);
  // Step 2(c).
  if (scale.alpha > scale.k) {
    const bool is_source = is_sampled && rivals == 0;
    co_return co_await isolating_small_cut(node, tree, scale, is_source);
  }
  // Step 2(b).
  const bool is_member = is_sampled && rivals <= scale.k;
  const std::optional<Vertex> own_colour = co_await colour_members(node, tree, scale, is_member);
  std::optional<FoundCut> cut;
  for (Vertex colour = 0; colour <= scale.k && !cut; ++colour) {
    const bool is_source = own_colour == colour;
    cut = co_await isolating_small_cut(node, tree, scale, is_source);
  }
  co_return cut;
}

/// Step 2. It ends at the first cut.
Task<std::optional<FoundCut>> repeat_once(Node& node, const Tree& tree, bool may_be_source,
                                          Vertex k, const LocalFlowSettings& settings,
                                          Random& shared) {
  const Schedule schedule(node, k, settings);
  const double hub_rate =
      settings.hub_rate.value_or(1 / (std::pow(k, 1.5) * std::sqrt(node.vertex_count())));
  std::optional<FoundCut> cut;
  for (Vertex alpha = 2; schedule.has_scale(alpha) && !cut; alpha *= 2) {
    // Step 2(a).
    const Scale scale{k, alpha, shared.next()};
    const bool is_sampled = may_be_source && scale.is_sampled(node.id());
    root_notes(node, tree)("Samples sources for a side of about {}, and runs {}.",
                           how_many(alpha, "vertex", "vertices"),
                           schedule.isolates(alpha) ? "IsolatingSmallCut" : "SingleSourceLocalCut",
                           cited(schedule.isolates(alpha) ? "Jiang and Mukhopadhyay, section 4"
                                                          : "Jiang and Mukhopadhyay, section 5"));
    if (schedule.isolates(alpha)) {
      node.begin_phase("isolating");
      cut = co_await isolate_sample(node, tree, scale, is_sampled);
    } else {
      // Step 2(d).
      cut = co_await single_source_local_cuts(node, tree, scale, is_sampled, hub_rate);
    }
  }
  co_return cut;
}

}  // namespace

// A repetition returns any cut below k, so k drops to its size and the count starts again. Each of
// the fewer than k counts may fail with an equal share of the error.
Task<> search_by_local_flows(Node& node, const Tree& tree, Nearness near, Vertex k,
                             LocalFlowSettings settings) {
  const bool may_be_source = !near.to_to && !node.role().is_sink;
  const double counts = k;
  Random shared(node.seed(), "local flows");
  Output& output = node.output();
  while (k >= 2) {
    const double miss_chance = 1 - Schedule(node, k, settings).hit_chance();
    // miss_chance^needed ≤ error / counts.
    const double needed =
        std::ceil(std::log(node.question().error / counts) / std::log(miss_chance));
    const Vertex repetitions = settings.repetitions.value_or(static_cast<Vertex>(needed));
    const double bound =
        settings.repetitions ? counts * std::pow(miss_chance, repetitions) : node.question().error;
    output.error_bound = std::clamp(bound, output.error_bound, 1.0);

    root_notes(node, tree)(
        "Looks for a cut below {} by up to {}, each of which misses it with a chance under {}.", k,
        how_many(repetitions, "repetition"), miss_chance,
        cited("Jiang and Mukhopadhyay, Theorem 2.11"));
    std::optional<FoundCut> cut;
    for (Vertex done = 0; done < repetitions && !cut; ++done) {
      cut = co_await repeat_once(node, tree, may_be_source, k, settings, shared);
    }
    if (!cut) co_return;
    adopt_cut(node, *cut);
    k = node.question().at_least ? 0 : cut->size;
  }
  // No cut is below 1, and for a bound any cut will do.
  output.error_bound = 0;
}

}  // namespace menger::congest
