// Algorithm 3 of Blikstad, Jiang, Mukhopadhyay and Yingchareonthawornchai (section 9.1), with its
// line numbers. constants.cpp works out the sizes, and docs/algorithms/lower-bound.md lists our
// departures.
#include "search/constants.hpp"
#include "search/sampled_search.hpp"

namespace menger {

Finding search_by_sketches(Oracle& oracle, const Opening& opening, const SearchSettings& settings) {
  if (opening.query.between_sets()) return search_lazily(oracle, opening);
  // Line 4: S* starts as the neighbours of the lightest vertex, not as V.
  SampledSearch search(oracle, opening, settings.seed);
  if (search.is_settled_by_degrees()) return search.run_flows(0);
  const Algorithm3Constants constants =
      algorithm3_constants(opening, oracle.question_costs(), settings);

  oracle.note(
      "Sets the threshold to {}. Phase 1 looks for a larger side, and phase 2 for one of up to "
      "that size.",
      how_many(constants.threshold, "vertex", "vertices"), cited("section 9.1"));

  // Line 2: A is the non-neighbours of the sink t. Without a sink, it is all vertices.
  const VertexSet& a = opening.eligible;

  // Phase 1, for a side L above the threshold.
  // Line 3: sample P from A, so that it meets L.
  // Lines 5 and 6: a minimum (v, t) cut for each v in P. These flows are only queued here.
  search.draw_probes(a, constants.probes);
  oracle.note("Phase 1 has drawn {}, at random and with repeats, and learnt their neighbours: {}.",
              how_many(constants.probes, "probe"), named(search.probes),
              cited("Algorithm 3, line 3"));

  // Phase 2, for a side L of up to the threshold, in which all neighbourhoods are nearly alike.
  if (constants.sketch) {
    // Line 1: sketch the neighbourhood of every vertex of A.
    SketchBlock sketches = fetch_sketches(oracle, a, *constants.sketch, settings.seed);
    oracle.note("Phase 2 has a sketch of each of {} neighbourhoods, of {}.", a.size(),
                how_many(constants.sketch->width(), "power sum"), cited("Algorithm 3, line 1"));
    // Lines 9 and 11 try all pairs u, v. The degrees and the neighbourhoods of P rule most out for
    // free.
    SideFilter pairs(opening, search.rows, search.probes, a.size(), constants.threshold,
                     constants.filter_error);
    oracle.note("By the degrees and the probes, these could lie in a small side: {}.",
                named(pairs.candidates()), cited("our filter for Algorithm 3, lines 9 and 11"));
    if (!pairs.candidates().empty()) {
      // Lines 12 to 16: recover N(u) - N(v) and N(v) - N(u), which are the virtual graph's edges.
      search.start_forest(pairs, constants.threshold).link_at_once(std::move(sketches));
      // Lines 17 to 19: the best L_u in the virtual graph of each u, and S* = N(L_u) if smaller.
      search.search_forest(pairs, "Algorithm 3, lines 12 to 16", "Algorithm 3, lines 17 to 19");
    }
  }

  // Lines 6 and 7 run last, since the neighbourhoods that phase 2 learnt save them questions.
  oracle.note("Phase 1 now looks for a cut below {} by {} from the probes.", search.best.below,
              how_many(search.flows.count(), "flow"), cited("Algorithm 3, lines 5 to 7"));
  // Line 20: return S*.
  return search.run_flows(constants.error_bound);
}

}  // namespace menger
