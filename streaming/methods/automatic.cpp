#include <limits>

#include "streaming/growth.hpp"

namespace menger {
namespace {

/// `adaptive` may start once the proved connectivity, plus 1, pays for it at this rate.
constexpr double kBitsAVertexForEachPath = 256;

/// Infinite where it cannot run, or has nothing to do.
double predicted_adaptive_bits(const StreamOracle& oracle, const Opening& opening,
                               const StreamTask& task, const SearchSettings& settings) {
  constexpr double kNever = std::numeric_limits<double>::infinity();
  if (opening.best.is_final()) return kNever;
  if (task.query.between_sets()) return oracle.flow_bits(1);
  if (!task.is_simple || opening.vertex_count() > kMaxSketchVertices) return kNever;
  // Signatures, and sketches where rows are alike, about double the probes' rows.
  const double rows = least_adaptive_bits(opening, oracle.question_costs(), settings);
  return 2 * rows + oracle.flow_bits(static_cast<std::size_t>(rows) / opening.vertex_count());
}

/// The choice between `certificate` and `adaptive`, which is part of the protocol `stream`.
StreamResult choose_for_protocol(const StreamTask& task, const StreamSettings& settings) {
  if (has_cheap_bound(task.query)) return stream_certificate(task, settings);
  StreamOracle oracle(task.stream, task.seed);
  const Opening opening(oracle, task.query);
  if (predicted_adaptive_bits(oracle, opening, task, settings.search) <
      oracle.certificate_bits(opening.best.below)) {
    return {"adaptive", search_adaptively(oracle, opening, settings.search).answer()};
  }
  return {"certificate", search_certificate(oracle, opening).answer()};
}

/// Grows until `adaptive` is paid for, if it is the smaller way to finish. False if it is not.
bool grow_towards_adaptive(Growth& growth, const StreamTask& task, const SearchSettings& settings) {
  if (growth.is_done()) return false;
  const double adaptive =
      predicted_adaptive_bits(growth.oracle(), growth.opening(), task, settings);
  if (adaptive >= growth.worst_space_bits()) return false;
  const double bits_a_path = kBitsAVertexForEachPath * task.stream.vertex_count();
  while (!growth.is_done() && adaptive > bits_a_path * (growth.proved() + 1)) growth.step();
  return !growth.is_done();
}

}  // namespace

StreamResult stream_automatic(const StreamTask& task, const StreamSettings& settings) {
  if (settings.matching) return stream_lazy(task, settings);
  if (settings.as_protocol) return choose_for_protocol(task, settings);
  if (has_cheap_bound(task.query)) return stream_grow(task, settings);
  Growth growth(task);
  if (grow_towards_adaptive(growth, task, settings.search)) {
    return {"adaptive",
            search_adaptively(growth.oracle(), growth.opening(), settings.search).answer()};
  }
  Answer answer = growth.finish();
  return {growth.has_stored() ? "store" : "grow", std::move(answer)};
}

}  // namespace menger
