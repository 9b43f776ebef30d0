#include "parallel/clustering/algorithm1.hpp"

#include <cmath>

namespace menger::parallel {
namespace {

struct PrintedConstants {
  explicit PrintedConstants(Vertex n) : log_n(std::log2(n)) {}

  /// The length of a loop from 0 to `last`.
  static std::size_t up_to(double last) { return static_cast<std::size_t>(last) + 1; }

  std::size_t scales() const { return up_to(std::pow(log_n, 0.1)); }
  std::size_t centre_rates() const { return up_to(log_n); }
  std::size_t contractions() const { return up_to(std::pow(log_n, 0.3)); }
  std::size_t growth_steps() const { return up_to(std::exp2(std::pow(log_n, 0.9))); }
  double scale(std::size_t i) const { return std::exp2(static_cast<double>(i) * std::sqrt(log_n)); }
  double survival_chance() const { return std::exp2(-std::pow(log_n, 0.8)); }

  static constexpr double kRadiusGrowth = 9;
  double log_n;
};

/// 𝒫: disjoint sets, which need not hold every vertex. The first of each is its "arbitrary" one.
class Parts {
 public:
  Parts(const Graph& graph, std::vector<Members> parts)
      : graph_(&graph), parts_(std::move(parts)), part_of_(graph.vertex_count(), kNoVertex) {
    for (Vertex part = 0; part < parts_.size(); ++part) {
      for (const Vertex v : parts_[part]) part_of_[v] = part;
    }
  }

  std::vector<Vertex> mark_centres(double chance, Random& random) const {
    std::vector<Vertex> centres;
    for (const Members& part : parts_) {
      if (random.chance(chance)) centres.push_back(part.front());
    }
    return centres;
  }

  /// Lines 8 to 12, and 15 to 19: each centre takes its own part, and then adjacent parts that are
  /// close to it.
  std::vector<Members> grow(std::span<const Vertex> centres, double radius, std::size_t steps,
                            DistanceSketches& sketches, Meter& meter) const {
    struct Claim {
      Vertex part;
      std::size_t centre;
    };
    std::vector<Members> grown(centres.size());
    std::vector<bool> is_taken(parts_.size());
    std::vector<Claim> frontier;
    const auto is_free = [&](Vertex part) { return part != kNoVertex && !is_taken[part]; };
    const auto take = [&](Vertex part, std::size_t centre) {
      is_taken[part] = true;
      grown[centre].insert(grown[centre].end(), parts_[part].begin(), parts_[part].end());
      frontier.push_back({part, centre});
    };

    // Line 9 leaves open a centre whose part is taken or was dropped. It gets no cluster.
    for (std::size_t centre = 0; centre < centres.size(); ++centre) {
      if (is_free(part_of_[centres[centre]])) take(part_of_[centres[centre]], centre);
    }
    for (std::size_t step = 0; step < steps && !frontier.empty(); ++step) {
      meter.count_search_layer();
      for (const Claim claim : std::exchange(frontier, {})) {
        for_each_adjacent_part(claim.part, [&](Vertex part) {
          meter.count_edges(Step::clustering, 1);
          if (!is_free(part)) return;
          meter.count_edges(Step::distances, sketches.width());
          const double distance = sketches.estimate(centres[claim.centre], parts_[part].front());
          if (distance <= radius) take(part, claim.centre);
        });
      }
    }
    std::erase_if(grown, [](const Members& cluster) { return cluster.empty(); });
    for (Members& cluster : grown) std::ranges::sort(cluster);
    return grown;
  }

 private:
  template <class Visit>
  void for_each_adjacent_part(Vertex part, Visit visit) const {
    for (const Vertex u : parts_[part]) {
      for (const Vertex v : graph_->neighbours(u)) visit(part_of_[v]);
    }
  }

  const Graph* graph_;
  std::vector<Members> parts_;
  std::vector<Vertex> part_of_;
};

Parts singletons(const Graph& graph) {
  std::vector<Members> parts(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) parts[v] = {v};
  return {graph, std::move(parts)};
}

}  // namespace

std::vector<ClusterRound> common_neighbourhood_clustering(const Graph& graph, Vertex difference,
                                                          DistanceSketches& sketches,
                                                          Random& random, Meter& meter) {
  const PrintedConstants constants(graph.vertex_count());
  const std::size_t steps = constants.growth_steps();
  std::vector<ClusterRound> rounds;  // Line 1
  meter.fork(constants.scales() * constants.centre_rates(), [&](std::size_t index, Meter& own) {
    const std::size_t i = index / constants.centre_rates();  // Line 3
    const std::size_t j = index % constants.centre_rates();
    double radius = constants.scale(i) * difference;  // Line 4
    const double centre_rate = std::exp2(-static_cast<double>(j));
    Parts parts = singletons(graph);                                              // Line 5
    const std::vector<Vertex> centres = parts.mark_centres(centre_rate, random);  // Line 6
    for (std::size_t t1 = 0; t1 < constants.contractions(); ++t1) {               // Line 7
      // Lines 8 to 13
      rounds.push_back({radius, parts.grow(centres, radius, steps, sketches, own)});
      // Lines 14 to 20
      const std::vector<Vertex> survivors = parts.mark_centres(constants.survival_chance(), random);
      parts = Parts(graph, parts.grow(survivors, radius, steps, sketches, own));
      radius *= PrintedConstants::kRadiusGrowth;
    }
  });
  return rounds;  // Line 21
}

}  // namespace menger::parallel
