// Theorem 1.9 of Blikstad, Jiang, Mukhopadhyay and Yingchareonthawornchai: Algorithm 3 over a
// stream, with one instance of a matcher for each sampled source, all in the same passes. Its space
// is Õ(√n) times the matcher's, and its passes are the matcher's plus a constant.
#pragma once

#include "streaming/stream_oracle.hpp"

namespace menger {

class MatcherOracle final : public StreamOracle, public FlowSolver {
 public:
  /// `matcher` answers s-t questions, and may miss with a chance of `error` in all its instances.
  MatcherOracle(const StreamTask& task, StreamAlgorithm matcher, double error)
      : StreamOracle(task.stream, task.seed),
        task_(task),
        matcher_(std::move(matcher)),
        error_(error) {}

  QuestionCosts question_costs() const override;
  void settle(FlowTasks& tasks, Incumbent& best) override;

  /// The sum of what the instances claimed.
  double error_bound() const { return error_bound_; }

 private:
  const StreamTask& task_;
  StreamAlgorithm matcher_;
  double error_;
  double error_bound_ = 0;
};

}  // namespace menger
