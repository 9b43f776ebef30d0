#include "search/lazy_flows.hpp"

#include <numeric>
#include "search/cut_notes.hpp"

namespace menger {
namespace {

/// The first flows get a note each, and so do the first that need more edges at one time.
constexpr std::size_t kFlowsToldSingly = 2;

class SingleTask : public FlowTasks {
 public:
  explicit SingleTask(const Terminals& terminals) : terminals_(terminals) {}
  std::size_t count() const override { return 1; }
  Terminals terminals(std::size_t /*task*/) const override { return terminals_; }
  bool reveal_crossing_edges(EdgePool& /*pool*/, const Terminals& /*terminals*/,
                             Vertex /*most*/) override {
    return false;
  }

 private:
  const Terminals& terminals_;
};

/// For a note. A fan has no sink.
NotePart flow_target(const Terminals& terminals) {
  return terminals.sinks.empty() ? NotePart("its set of targets") : named(terminals.sinks);
}

/// Advances the `open` tasks together until none is left.
void settle_batch(Oracle& oracle, FlowTasks& tasks, Vec<std::size_t> open, Incumbent& best) {
  EdgePool& pool = oracle.begin_flows(open.size());
  std::optional<Terminals> terminals;
  const bool resumes = !oracle.question_costs().prefers_few_rounds;
  std::size_t short_flows = 0;
  const auto is_settled = [&](std::size_t task) {
    if (!resumes || !terminals) {
      terminals = tasks.terminals(task);
      if (count_common(terminals->starts, terminals->ends) >= best.below) {
        if (task < kFlowsToldSingly) {
          oracle.note(
              "Common neighbours already give {} or more from {} to {}, so no flow is needed.",
              how_many(best.below, "disjoint path"), named(terminals->sources),
              flow_target(*terminals));
        }
        return true;
      }
      pool.start_flow(*terminals);
    }
    Vertex deficit = 0;
    std::size_t reveals = 0;
    do {
      oracle.hear_reveals(reveals++);
      deficit = best.below - std::min(best.below, pool.augment(best.below));
    } while (deficit > 0 && tasks.reveal_crossing_edges(pool, *terminals, deficit + 1));
    if ((deficit > 0 ? short_flows++ : task) < kFlowsToldSingly) {
      oracle.note(
          deficit > 0
              ? "The edges that it knows hold {} from {} to {}, and it needs {}. So it looks for "
                "edges across their cut."
              : "The edges that it knows hold {} from {} to {}, so no smaller cut separates them.",
          how_many(best.below - deficit, "disjoint path"), named(terminals->sources),
          flow_target(*terminals), best.below);
    }
    if (deficit > 0) oracle.pose_cut(*terminals, deficit);
    return deficit == 0;
  };
  while (!best.is_final()) {
    short_flows = 0;
    std::erase_if(open, is_settled);
    if (open.empty()) return;
    if (short_flows > kFlowsToldSingly) {
      oracle.note("It does the same for {}.",
                  how_many(short_flows - kFlowsToldSingly, "other flow"));
    }
    if (std::optional<Cut> proved = oracle.answer_cuts()) {
      const Vertex size = proved->size();
      if (size < best.below)
        tell_cut(oracle.note, "No edge crosses, so the flow has found", *proved);
      best.offer(std::move(*proved), size);
    }
  }
}

}  // namespace

void settle_flows(Oracle& oracle, FlowTasks& tasks, Incumbent& best) {
  if (best.is_final() || tasks.count() == 0) return;
  if (auto* const solver = dynamic_cast<FlowSolver*>(&oracle)) return solver->settle(tasks, best);
  const std::size_t batch = oracle.question_costs().prefers_few_rounds ? tasks.count() : 1;
  Vec<std::size_t> open(batch, 0, tasks.terminals(0).starts.memory());
  for (std::size_t first = 0; first < tasks.count() && !best.is_final(); first += batch) {
    std::iota(open.begin(), open.end(), first);
    settle_batch(oracle, tasks, open, best);
  }
  if (tasks.count() > kFlowsToldSingly && !best.is_final()) {
    oracle.note("Each of the {} flows has {} or more.", tasks.count(),
                how_many(best.below, "disjoint path"));
  }
}

Finding search_lazily(Oracle& oracle, const Opening& opening) {
  Incumbent best = opening.best;
  SingleTask task(opening.survey.terminals);
  settle_flows(oracle, task, best);
  return {best.cut};
}

}  // namespace menger
