#include "search/sampled_search.hpp"

#include "search/constants.hpp"
#include "search/cut_notes.hpp"
#include "search/small_sides.hpp"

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
  if (!best.is_final() && probe_model(opening_, n).largest_side >= 2) return false;
  oracle_.note("The degrees leave no room for a better cut, so nothing needs to be sampled.");
  return true;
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

void SampledSearch::search_forest(SideFilter& filter, std::string_view of_pairs,
                                  std::string_view of_sides) {
  const Notes note = oracle_.note;
  const std::vector<Edge> pairs = note ? forest.value().linked_pairs() : std::vector<Edge>();
  if (pairs.empty()) {
    note("No two sketches are close enough to be decoded.", cited(of_pairs));
  } else {
    note(
        "Decodes from the sketches how the neighbourhoods of {} differ, such as those of {} and "
        "{}.",
        how_many(pairs.size(), "pair"), named(pairs[0].u), named(pairs[0].v),
        highlighted_edges(pairs), cited(of_pairs));
  }
  const Vertex before = best.below;
  search_small_sides(opening_, filter, forest.value(), best);
  tell_if_better(note, "These differences show", best, before, of_sides);
  if (best.below == before) note("No small side gives a cut below {}.", before, cited(of_sides));
}

Finding SampledSearch::run_flows(double error_bound) {
  fetch_with_incumbent(VertexSet(n, opening_.memory()));
  settle_flows(oracle_, flows, best);
  return {best.cut, error_bound};
}

// The neighbourhood that the best cut lacks is fetched with the others, which saves a round.
void SampledSearch::fetch_with_incumbent(const VertexSet& wanted) {
  rows.fetch(best.lacking(n, opening_.memory()) | wanted);
  if (best.incomplete_at == kNoVertex) return;
  best.supply_neighbours(rows.row(best.incomplete_at));
  tell_cut(oracle_.note, "With the neighbours that it lacked, it can name", best.cut.value());
}

}  // namespace menger
