// Algorithm 3 of Blikstad et al. with filters in front, so that only the vertices that could be in
// a small side are sketched. It finds a minimum cut but for a chance of `error`, in Õ(n^1.5) bits
// at worst. docs/algorithms/protocols.md describes the steps, and docs/algorithms/error-bound.md
// divides the error among them.
#include <cmath>

#include "search/constants.hpp"
#include "search/group_sources.hpp"
#include "search/sampled_search.hpp"

namespace menger {

void search_candidates(SampledSearch& search, Oracle& oracle, const Opening& opening,
                       SideFilter& filter, Vertex sketched_side, double error) {
  oracle.note("By degrees and signatures, these could lie in a small side: {}.",
              named(filter.candidates()));
  if (filter.candidates().empty()) return;

  // Step 3, sketches: for the candidates of small sides only, and no longer than they need.
  VertexSet sketched(search.n, opening.memory());
  for_each_member(filter.candidates(), [&](Vertex v) {
    if (filter.smallest_side(v) <= sketched_side) sketched.insert(v);
  });
  oracle.note("Sketches the neighbourhoods of {}, for sides of up to {}.", named(sketched),
              how_many(sketched_side, "vertex", "vertices"));
  search.start_forest(filter, sketched_side)
      .link_in_stages(oracle, sketched, kChecksumShare * error);
  search.search_forest(filter);
  if (search.best.is_final()) return;

  // Step 4, anchors: one neighbourhood places a whole tree, which usually rules its other partners
  // out. Step 5, group sources: sample among the vertices that could still be in a larger side.
  GroupSources(opening, filter, search.forest.value(), search.rows, sketched_side)
      .sample(search.best.below, kGroupShare * error, search.random,
              search.best.lacking(search.n, opening.memory()), search.flows);
  oracle.note("With sources among the vertices that could be in a larger side, it has {} to run.",
              how_many(search.flows.count(), "flow"));
}

Finding search_adaptively(Oracle& oracle, const Opening& opening, const SearchSettings& settings) {
  if (opening.query.between_sets()) return search_lazily(oracle, opening);
  SampledSearch search(oracle, opening, settings.seed);
  if (search.is_settled_by_degrees()) return search.run_flows(0);
  const AdaptiveConstants constants =
      adaptive_constants(opening, oracle.question_costs(), settings);

  // Step 1, probes: a few neighbourhoods catch every large side, and give each vertex a signature.
  search.draw_probes(~VertexSet(search.n, opening.memory()), constants.probes);
  oracle.note(
      "Has drawn {}, at random and with repeats, and learnt their neighbours: {}. Any side of over "
      "{} should hold one. A vertex's signature is the set of probes adjacent to it.",
      how_many(constants.probes, "probe"), named(search.probes),
      how_many(constants.threshold, "vertex", "vertices"));
  if (constants.threshold >= 2) {
    // Step 2, the filter: degrees and signatures say who could share a side, and of what size.
    SideFilter filter(opening, search.rows, search.probes, search.n, constants.threshold,
                      kFilterShare * settings.error);
    search_candidates(search, oracle, opening, filter, constants.sketched_side, settings.error);
  }
  // The flows from the probes and the group sources run lazily.
  return search.run_flows(constants.error_bound);
}

double least_adaptive_bits(const Opening& opening, const QuestionCosts& costs,
                           const SearchSettings& settings) {
  if (opening.best.is_final()) return costs.neighbourhood_bits;
  const double n = opening.vertex_count();
  const Vertex probes = adaptive_constants(opening, costs, settings).probes;
  // q draws with replacement meet about n (1 - e^(-q/n)) vertices. The opening needs one more.
  return (1 + n * (1 - std::exp(-(probes / n)))) * costs.neighbourhood_bits;
}

}  // namespace menger
