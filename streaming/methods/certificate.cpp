#include "solver/exact.hpp"
#include "streaming/methods.hpp"
#include "streaming/stream_oracle.hpp"

namespace menger {
namespace {

/// The bound takes the place of the least degree, which saves the first pass.
Answer certify_in_one_pass(StreamOracle& oracle, const StreamTask& task, Vertex bound) {
  const Vertex n = task.stream.vertex_count();
  const Graph certificate =
      oracle.certificate(std::min(bound, n), VertexSet(n, task.stream.memory()));
  task.note("Holds a certificate of {}, which keeps every cut below {} as it is, and searches it.",
            how_many(certificate.edge_count(), "edge"), bound,
            highlighted_edges(certificate, Note::Kind::held_edges), cited("Nagamochi and Ibaraki"));
  return to_answer(smallest_cut_below(certificate, task.query, bound));
}

}  // namespace

StreamResult stream_certificate(const StreamTask& task, const StreamSettings& /*settings*/) {
  StreamOracle oracle(task.stream, task.seed);
  const std::optional<Vertex> bound = task.query.at_least;
  if (bound) return {"certificate", certify_in_one_pass(oracle, task, *bound)};
  return {"certificate", search_certificate(oracle, Opening(oracle, task.query)).answer()};
}

}  // namespace menger
