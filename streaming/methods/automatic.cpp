#include "streaming/methods.hpp"
#include "streaming/stream_oracle.hpp"

namespace menger {
namespace {

/// Up to here a certificate takes no more space than the other algorithms' edge sample.
constexpr Vertex kLargestCheapBound = 4;

bool is_adaptive_smaller(const StreamOracle& oracle, const Opening& opening, const StreamTask& task,
                         const SearchSettings& settings) {
  if (opening.best.is_final()) return false;
  double adaptive = oracle.flow_bits(1);
  if (!task.query.between_sets()) {
    if (!task.is_simple || opening.vertex_count() > kMaxSketchVertices) return false;
    // Signatures, and sketches where rows are alike, about double the probes' rows.
    const double rows = least_adaptive_bits(opening, oracle.prices(), settings);
    adaptive = 2 * rows + oracle.flow_bits(static_cast<std::size_t>(rows) / opening.vertex_count());
  }
  return adaptive < oracle.certificate_bits(opening.best.below);
}

}  // namespace

StreamResult stream_automatic(const StreamTask& task, const StreamSettings& settings) {
  if (task.query.at_least.value_or(kNoVertex) <= kLargestCheapBound) {
    return stream_certificate(task, settings);
  }
  StreamOracle oracle(task.stream, task.seed);
  const Opening opening(oracle, task.query);
  if (is_adaptive_smaller(oracle, opening, task, settings.search)) {
    return {"adaptive", search_adaptively(oracle, opening, settings.search).answer()};
  }
  return {"certificate", search_certificate(oracle, opening).answer()};
}

}  // namespace menger
