// A global or sink cut where the leader's own edges expand. Step 1 (side_bound.cpp) bounds the
// smaller side of any better cut by their second singular value, so the probes of the adaptive
// search are not needed. The bits are the degrees, and a signature for each vertex that could be in
// so small a side.
#include "protocols/spectral/spectral_search.hpp"

#include "protocols/spectral/clusters.hpp"
#include "search/constants.hpp"
#include "search/cut_notes.hpp"
#include "search/sampled_search.hpp"

namespace menger {
namespace {

/// The lengths of the signatures, which grow by half at a time.
std::vector<Vertex> column_stages(Vertex first, Vertex n) {
  const Vertex most = std::min(n, kMostSignatureColumns);
  std::vector<Vertex> stages{first};
  while (stages.back() < most) {
    stages.push_back(std::min(most, stages.back() + stages.back() / 2 + 1));
  }
  return stages;
}

class SpectralSearch {
 public:
  SpectralSearch(const Party& party, PeerOracle& oracle, const Opening& opening,
                 const SamplingPlan& plan)
      : party_(party),
        oracle_(oracle),
        opening_(opening),
        settings_(plan.settings),
        constants_(plan.spectral.value()),
        n_(opening.vertex_count()),
        stages_(column_stages(constants_.first_columns, n_)),
        sizes_(n_, {0, 0}, unmetered()),
        signatures_(n_, 0, unmetered()) {}

  Finding run() {
    party_.note(
        "Its own edges expand so well that a better cut has a side of at most {}. The degrees "
        "lower that to {}.",
        how_many(constants_.side_bound, "vertex", "vertices"), constants_.threshold);
    if (constants_.threshold >= 2) {
      choose_candidates();
      settle_clusters(read_signatures());
    }
    SampledSearch search(oracle_, opening_, settings_.seed);
    if (search.is_settled_by_degrees()) return search.run_flows(settings_.error);
    cover_side_of_sink(search);
    // Step 5: the candidates that are left go on as in the adaptive search.
    SideFilter filter = narrowed();
    const Vertex sketched_side =
        adaptive_constants(opening_, oracle_.question_costs(), settings_).sketched_side;
    search_candidates(search, oracle_, opening_, filter,
                      std::min(sketched_side, constants_.threshold), settings_.error);
    return search.run_flows(settings_.error);
  }

 private:
  // Step 2: the degrees say who could be in so small a side.
  void choose_candidates() {
    for_each_member(opening_.eligible, [&](Vertex v) {
      const Vertex least = opening_.least_side_with(v);
      if (least > constants_.threshold) return;
      sizes_[v] = {static_cast<ShortVertex>(least), static_cast<ShortVertex>(constants_.threshold)};
    });
  }

  // Step 3: signatures for the candidates alone, until every cluster is small enough to be a side,
  // or longer ones would cost as much as the probes.
  std::vector<Cluster> read_signatures() {
    const Vec<Vertex> order = column_order(party_);
    const std::uint64_t before = party_.channel.bits_so_far();
    const double probe_bits = least_adaptive_bits(opening_, oracle_.question_costs(), settings_);
    std::vector<Cluster> clusters;
    for (const Vertex columns : stages_) {
      VertexSet candidates(n_, unmetered());
      BitMatrix longer(n_, columns, unmetered());
      for (Vertex v = 0; v < n_; ++v) {
        if (sizes_[v].most == 0) continue;
        candidates.insert(v);
        std::ranges::copy(signatures_.row(v), longer.mutable_row(v).begin());
      }
      oracle_.read_columns(candidates, std::span(order).first(columns), columns_, longer);
      signatures_ = std::move(longer);
      columns_ = columns;

      SideFilter filter = narrowed();
      clusters = clusters_of(filter);
      party_.note(
          "Has learnt for {} which of {} random vertices each is adjacent to. Those with like "
          "signatures form {}.",
          named(candidates), columns, how_many(clusters.size(), "cluster"));
      const bool are_small = std::ranges::all_of(
          clusters, [&](const Cluster& cluster) { return cluster.size() <= constants_.threshold; });
      const std::uint64_t spent = party_.channel.bits_so_far() - before;
      const std::uint64_t after_next = spent + spent / 2;
      if (are_small || static_cast<double>(after_next) >= probe_bits) break;
    }
    return clusters;
  }

  // Step 4: a cluster is the likeliest side, and a better cut narrows all the others.
  void settle_clusters(const std::vector<Cluster>& clusters) {
    std::vector<std::pair<const Cluster*, ClusterReach>> reaches;
    reaches.reserve(clusters.size());
    for (const Cluster& cluster : clusters) {
      reaches.emplace_back(&cluster, ClusterReach(party_.edges, cluster));
    }
    std::ranges::stable_sort(reaches, {}, [](const auto& entry) {
      return entry.second.least_cut(static_cast<Vertex>(entry.first->size()));
    });

    bool is_gaining = true;
    for (const auto& [cluster, reach] : reaches) {
      if (opening_.best.is_final()) return;
      const auto size = static_cast<Vertex>(cluster->size());
      narrow_cluster(*cluster, reach, opening_, size, sizes_);
      const bool could_be_side =
          std::ranges::all_of(*cluster, [&](Vertex v) { return sizes_[v].most == size; });
      if (!could_be_side || !(is_gaining || is_cheaper_to_try(*cluster))) continue;
      is_gaining = try_as_side(*cluster);
      narrow_cluster(*cluster, reach, opening_, size - 1, sizes_);
    }
    // The cut may have improved since a cluster's turn.
    for (const auto& [cluster, reach] : reaches) {
      narrow_cluster(*cluster, reach, opening_, static_cast<Vertex>(cluster->size()), sizes_);
    }
  }

  /// Whether the cluster can only be a side as a whole, and sketches would cost more than its cut.
  bool is_cheaper_to_try(const Cluster& cluster) const {
    double sums = 0;
    for (const Vertex v : cluster) {
      if (sizes_[v].least < cluster.size()) return false;
      sums += 2 * (sizes_[v].most - opening_.least_side_with(v)) + 1;
    }
    return sums * oracle_.question_costs().power_sum_bits > n_;
  }

  /// True if that gave a better cut.
  bool try_as_side(const Cluster& cluster) {
    VertexSet side = VertexSet::of(n_, cluster, unmetered());
    VertexSet separator = oracle_.neighbours_of_set(side);
    const Vertex size = separator.size();
    if (size >= opening_.best.below || size + cluster.size() == n_) return false;
    opening_.best.offer({std::move(side), std::move(separator)}, size);
    tell_cut(party_.note, "The neighbours of a cluster are", opening_.best.cut.value());
    return true;
  }

  /// If the smaller side holds the sink, nearly all of the sink's non-neighbours are on the other,
  /// so a few probes suffice.
  void cover_side_of_sink(SampledSearch& search) const {
    const std::optional<Vertex> sink = opening_.query.sink;
    if (!sink || opening_.least_side_with(*sink) > constants_.side_bound) return;
    const Vertex eligible = opening_.eligible.size();
    const Vertex far_side = eligible - std::min(eligible - 1, constants_.side_bound - 2);
    search.draw_probes(
        opening_.eligible,
        probe_model(opening_, eligible).probes_needed(far_side - 1, kProbeShare * settings_.error));
  }

  /// The filter by the signatures so far, whose sizes are kept.
  SideFilter narrowed() {
    SideFilter filter(opening_, sizes_, signatures_, columns_, constants_.threshold,
                      kFilterShare * settings_.error / static_cast<double>(stages_.size()));
    sizes_ = filter.sizes();
    return filter;
  }

  const Party& party_;
  PeerOracle& oracle_;
  /// A copy, whose cut improves.
  Opening opening_;
  const SearchSettings& settings_;
  SpectralConstants constants_;
  Vertex n_;
  std::vector<Vertex> stages_;
  Vec<SideFilter::Sizes> sizes_;
  BitMatrix signatures_;
  Vertex columns_ = 0;
};

}  // namespace

Finding search_as_planned(const Party& party, PeerOracle& oracle, const Opening& opening,
                          const SamplingPlan& plan) {
  if (!plan.spectral)
    party.note(
        "Its own edges bound the side too weakly to save the probes, so it takes the adaptive "
        "search.");
  Finding finding = plan.spectral ? SpectralSearch(party, oracle, opening, plan).run()
                                  : search_adaptively(oracle, opening, plan.settings);
  if (finding.error_bound > 0) finding.error_bound = party.error;
  return finding;
}

}  // namespace menger
