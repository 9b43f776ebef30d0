#include "streaming/matching/matcher_oracle.hpp"

#include "search/cut_notes.hpp"
#include "streaming/matching/shared_passes.hpp"

namespace menger {
namespace {

/// A source now costs a matcher and not just its neighbourhood, so Algorithm 3 should sample fewer
/// and sketch more. The full ratio, several hundred, would make decoding the slowest step. The
/// benchmark `matcher` chose this.
constexpr double kSourceCostInNeighbourhoods = 16;

Query question_between(const Terminals& ends) {
  Query question;
  for_each_member(ends.sources, [&](Vertex v) { question.from.push_back(v); });
  for_each_member(ends.sinks, [&](Vertex v) { question.to.push_back(v); });
  return question;
}

}  // namespace

QuestionCosts MatcherOracle::question_costs() const {
  QuestionCosts costs = StreamOracle::question_costs();
  costs.neighbourhood_bits *= kSourceCostInNeighbourhoods;
  return costs;
}

void MatcherOracle::settle(FlowTasks& tasks, Incumbent& best) {
  const Vertex n = task_.stream.vertex_count();
  Vec<std::size_t> open(task_.stream.memory());
  for (std::size_t task = 0; task < tasks.count(); ++task) {
    const Terminals ends = tasks.terminals(task);
    // Common neighbours are in every cut between the two.
    if (count_common(ends.starts, ends.ends) < best.below) open.push_back(task);
  }
  note("Runs {} of the matcher in the same passes, one for each sampled source.",
       how_many(open.size(), "instance"), cited("Theorem 1.9"));

  const Vertex before = best.below;
  run_in_shared_passes(task_.stream, open.size(), [&](std::size_t i, EdgeStream& stream) {
    const Query question = question_between(tasks.terminals(open[i]));
    const Answer answer = matcher_({stream, question, scramble(task_.seed + i),
                                    error_ / static_cast<double>(open.size()), task_.is_simple});
    error_bound_ += answer.error_bound;
    if (!answer.separation) return;
    const Cut cut = to_cut(*answer.separation, n);
    if (const std::string fault = shape_fault(cut, question); !fault.empty()) {
      throw InputError("the matcher gave a false cut: " + fault);
    }
    const Memory memory = stream.memory();
    best.offer({VertexSet(n, cut.side, memory), VertexSet(n, cut.separator, memory)}, cut.size());
  });
  tell_if_better(note, "The best of their vertex covers gives", best, before);
}

}  // namespace menger
