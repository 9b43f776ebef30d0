#include <limits>

#include "streaming/absorb/absorb.hpp"
#include "streaming/growth.hpp"
#include "streaming/store.hpp"

namespace menger {
namespace {

/// `adaptive` may take this many bits a vertex for each unit of proved connectivity, and one more.
/// More would start it sooner, and waste space where a small cut is still to be found.
constexpr double kBitsAVertexForEachPath = 256;  // `tuning-space`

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
  const double adaptive = predicted_adaptive_bits(oracle, opening, task, settings.search);
  const double certificate = oracle.certificate_bits(opening.best.below);
  task.note("Expects a certificate to take {} bits, and the adaptive search {}.", certificate,
            adaptive < certificate ? "fewer" : "no fewer");
  if (adaptive < certificate) {
    return {"adaptive", search_adaptively(oracle, opening, settings.search).answer()};
  }
  return {"certificate", search_certificate(oracle, opening).answer()};
}

/// If `adaptive` is the smaller way to finish, grows until it may start. False if it is not.
bool grow_towards_adaptive(Growth& growth, const StreamTask& task, const SearchSettings& settings) {
  if (growth.is_done()) return false;
  const double adaptive =
      predicted_adaptive_bits(growth.oracle(), growth.opening(), task, settings);
  if (adaptive >= growth.worst_space_bits()) return false;
  const double bits_a_path = kBitsAVertexForEachPath * task.stream.vertex_count();
  while (!growth.is_done() && adaptive > bits_a_path * (growth.proved() + 1)) growth.step();
  return !growth.is_done();
}

StreamResult finish_in_one_pass(const StreamTask& task, const Absorbed& known) {
  Answer answer = answer_in_one_pass(task, known.below, known.edges);
  answer.error_bound += known.error_bound;
  return {stores_in_one_pass(task.stream, known.below, known.edges) ? "store" : "grow",
          std::move(answer)};
}

/// `grow`, or `adaptive` where that is smaller. Neither knows its passes in advance, so the last
/// one that is allowed is kept for a search that is sure to end.
StreamResult grow_or_adapt(const StreamTask& task, const StreamSettings& settings, Absorbed known) {
  const auto reserve_last_pass = [&](bool is_on) {
    if (settings.meter != nullptr) settings.meter->reserve_last_pass(is_on);
  };
  std::optional<Growth> growth(std::in_place, task, known.proved, known.below);
  known.below = growth->below();
  known.edges = growth->edge_count();
  reserve_last_pass(true);
  try {
    if (grow_towards_adaptive(*growth, task, settings.search)) {
      task.note("The degrees predict that adaptive takes less space than the next certificates.");
      return {"adaptive",
              search_adaptively(growth->oracle(), growth->opening(), settings.search).answer()};
    }
    Answer answer = growth->finish();
    return {growth->has_stored() ? "store" : "grow", std::move(answer)};
  } catch (const OutOfPasses&) {
    growth.reset();
  }
  reserve_last_pass(false);
  return finish_in_one_pass(task, known);
}

/// Whether one certificate for the query's bound beats absorbing in the passes that are allowed.
bool takes_one_certificate(const StreamTask& task, const StreamSettings& settings) {
  constexpr std::uint64_t kFewestPassesToAbsorb = 4;
  if (!has_cheap_bound(task.query) || task.stream.has_deletions()) return false;
  return task.query.between_sets() ||
         (task.query.at_least.value_or(0) > 2 && settings.passes_left() < kFewestPassesToAbsorb);
}

}  // namespace

StreamResult stream_automatic(const StreamTask& task, const StreamSettings& settings) {
  if (settings.matching) return stream_lazy(task, settings);
  const bool deletes = task.stream.has_deletions();
  if (settings.as_protocol && !deletes) return choose_for_protocol(task, settings);
  if (takes_one_certificate(task, settings)) return stream_grow(task, settings);
  if (task.query.between_sets()) {
    if (deletes) return stream_store(task, settings);
    return grow_or_adapt(task, settings, {std::nullopt, 0, kNoVertex});
  }
  if (deletes && task.query.at_least == 1 && settings.passes_left() == 1) {
    return stream_forest(task, settings);
  }

  Absorbed absorbed = absorb(task, settings, AbsorbRole::first_choice);
  if (absorbed.answer) return {"absorb", std::move(*absorbed.answer)};
  task.note(
      "Settling vertices would save too little space here, so auto gives up absorb. So far it "
      "knows that no cut is below {}.",
      absorbed.proved);
  // Growing starts with a pass for the degrees, which is wasted if one step is all that is left.
  const Vertex next_step = next_certificate_after(absorbed.proved);
  const bool has_one_step =
      absorbed.below <= next_step || stores_in_one_pass(task.stream, next_step, absorbed.edges);
  return after_absorbing([&] {
    if (!has_one_step && settings.passes_left() == 2) {
      task.note("One pass is spare, so it first tries a certificate for k = {}.", next_step);
      if (const std::optional<Cut> cut = cut_by_certificate(task, next_step)) {
        return StreamResult{"grow", to_answer(cut)};
      }
    }
    if (has_one_step || settings.passes_left() <= 2) return finish_in_one_pass(task, absorbed);
    return grow_or_adapt(task, settings, absorbed);
  });
}

}  // namespace menger
