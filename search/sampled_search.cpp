#include "search/sampled_search.hpp"

#include "search/constants.hpp"

namespace menger {

SampledSearch::SampledSearch(Oracle& oracle, const Opening& opening, std::uint64_t seed)
    : n(PrimeField(opening.vertex_count()).vertex_count()),
      best(opening.best),
      random(seed, "probes"),
      rows(oracle, n, opening.memory()),
      probes(opening.memory()),
      flows(opening, rows),
      oracle_(oracle),
      opening_(opening),
      seed_(seed) {}

bool SampledSearch::is_settled_by_degrees() const {
  return best.is_final() || probe_model(opening_, n).largest_side < 2;
}

void SampledSearch::draw_probes(const VertexSet& population, Vertex count) {
  const Vec<Vertex> members = population.members();
  probes.resize(count);
  for (Vertex& probe : probes) probe = members[random.below(members.size())];
  fetch_with_incumbent(VertexSet::of(n, probes, opening_.memory()));
  flows.add_probes(probes);
}

Linker SampledSearch::start_forest(SideFilter& filter, Vertex sketched_side) {
  flows.use_forest(forest.emplace(n, opening_.memory()));
  return {filter, *forest, opening_.survey.degrees, sketched_side, seed_};
}

Finding SampledSearch::run_flows(double error_bound) {
  fetch_with_incumbent(VertexSet(n, opening_.memory()));
  settle_flows(oracle_, flows, best);
  return {best.cut, error_bound};
}

// The neighbourhood that the best cut lacks is fetched with the others, which saves a round.
void SampledSearch::fetch_with_incumbent(const VertexSet& wanted) {
  rows.fetch(best.lacking(n, opening_.memory()) | wanted);
  if (best.incomplete_at != kNoVertex) best.supply_neighbours(rows.row(best.incomplete_at));
}

}  // namespace menger
