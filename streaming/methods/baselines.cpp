// The algorithms that keep a certificate or the whole graph.
#include "solver/exact.hpp"
#include "streaming/growth.hpp"
#include "streaming/store.hpp"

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

StreamResult stream_grow(const StreamTask& task, const StreamSettings& /*settings*/) {
  if (!has_cheap_bound(task.query)) return {"grow", Growth(task).finish()};
  const Vertex bound = task.query.at_least.value_or(0);
  return {"grow", to_answer(bound > 0 ? cut_by_certificate(task, bound) : std::nullopt)};
}

StreamResult stream_store(const StreamTask& task, const StreamSettings& /*settings*/) {
  const std::uint64_t edges = count_edges(task.stream);
  const Vertex below = task.query.at_least.value_or(task.stream.vertex_count());
  return {"store",
          to_answer(cut_by_storing(task, below, edges), storing_error(task.stream, edges))};
}

}  // namespace menger
