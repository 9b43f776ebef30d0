// Theorem 1.9 of Blikstad, Jiang, Mukhopadhyay and Yingchareonthawornchai: Algorithm 3 over a
// stream, with one instance of a matcher for each sampled source, all in the same passes. Its space
// is Õ(√n) times the matcher's, and its passes are the matcher's plus a constant.
#include <fmt/format.h>

#include "core/text.hpp"
#include "search/cut_notes.hpp"
#include "streaming/matching/shared_passes.hpp"
#include "streaming/methods.hpp"
#include "streaming/stream_oracle.hpp"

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

class MatcherOracle final : public StreamOracle, public FlowSolver {
 public:
  /// `matcher` answers s-t questions, and may miss with a chance of `error` in all its instances.
  MatcherOracle(const StreamTask& task, StreamAlgorithm matcher, double error)
      : StreamOracle(task.stream, task.seed),
        task_(task),
        matcher_(std::move(matcher)),
        error_(error) {}

  QuestionCosts question_costs() const override {
    QuestionCosts costs = StreamOracle::question_costs();
    costs.neighbourhood_bits *= kSourceCostInNeighbourhoods;
    return costs;
  }

  void settle(FlowTasks& tasks, Incumbent& best) override {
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

  /// The sum of what the instances claimed.
  double error_bound() const { return error_bound_; }

 private:
  const StreamTask& task_;
  StreamAlgorithm matcher_;
  double error_;
  double error_bound_ = 0;
};

StreamAlgorithm matcher_named(const std::string& name, const StreamSettings& settings,
                              const StreamAlgorithms& own) {
  if (name == "lazy" || name == "mirror-prox") {
    return [run = name == "lazy" ? stream_lazy : stream_mirror_prox,
            &settings](const StreamTask& task) { return run(task, settings).answer; };
  }
  if (const auto found = own.find(name); found != own.end()) return found->second;
  throw InputError(fmt::format(
      "--matcher must be lazy, mirror-prox or a streaming algorithm of your own, not {}",
      quoted_text(name)));
}

}  // namespace

StreamResult stream_sketch_with_matcher(const StreamTask& task, const StreamSettings& settings,
                                        const StreamAlgorithms& own) {
  // The sampling gets half of the allowed error, and the matcher's instances share the rest.
  SearchSettings search = settings.search;
  search.error /= 2;
  MatcherOracle oracle(task, matcher_named(search.matcher, settings, own), search.error);
  Answer answer = search_by_sketches(oracle, Opening(oracle, task.query), search).answer();
  answer.error_bound = std::min(1.0, answer.error_bound + oracle.error_bound());
  return {"sketch", std::move(answer)};
}

}  // namespace menger
