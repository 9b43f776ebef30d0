// An exact cut from a sparse certificate (Nagamochi and Ibaraki): k forests, for the size k of the
// opening's cut, keep every smaller cut. They have O(k n log n) bits.
#include "search/cut_notes.hpp"
#include "search/search.hpp"
#include "solver/exact.hpp"

namespace menger {

Finding search_certificate(Oracle& oracle, const Opening& opening) {
  Incumbent best = opening.best;
  const VertexSet whole = best.lacking(opening.vertex_count(), opening.memory());
  if (best.is_final() && whole.empty()) return {best.cut};

  const Vertex k = best.is_final() ? 0 : best.below;
  const Graph certificate = oracle.certificate(k, whole);
  oracle.note("Has a certificate of {}, which keeps every cut below {} as it is.",
              how_many(certificate.edge_count(), "edge"), k,
              highlighted_edges(certificate, Note::Kind::held_edges),
              cited("Nagamochi and Ibaraki"));
  if (auto smaller = smallest_cut_below(certificate, opening.query, k)) {
    tell_cut(oracle.note, "The certificate has", *smaller);
    return {std::move(smaller)};
  }
  oracle.note("The certificate has no cut below {}.", k);
  if (!whole.empty()) best.supply_neighbours(neighbourhood(certificate, whole));
  return {best.cut};
}

}  // namespace menger
