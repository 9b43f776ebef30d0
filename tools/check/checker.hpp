// The search for an input on which a method fails (docs/how-to/checking.md).
#pragma once

#include <map>

#include "tools/check/cases.hpp"
#include "tools/check/miss_rate.hpp"
#include "tools/check/worker.hpp"

namespace menger {

struct CheckLimits {
  /// The search ends with the first of these two. Shrinking comes on top.
  double seconds;
  std::uint64_t runs;
  /// For one run.
  double run_seconds;
  Vertex most_vertices;
};

struct Counterexample {
  TestCase input;
  Observation seen;
  Scrutiny scrutiny = Scrutiny::once;
  /// For a randomised method: the runs that put it above its bound.
  std::optional<MissRate> misses = std::nullopt;
  /// The size at which it was found.
  Vertex first_vertices = 0;
  /// False if shrinking ran out of time.
  bool is_minimal = true;
};

/// Of the search. The runs that confirm or shrink a failure are not among them.
struct CheckCounts {
  std::uint64_t runs = 0;
  std::uint64_t wrong = 0;
  std::uint64_t failed = 0;
  std::uint64_t declined = 0;
  std::uint64_t repeated = 0;
  std::uint64_t with_deletions = 0;
  Vertex most_vertices = 0;
  Vertex all_graphs_up_to = 0;
  std::map<std::string, std::uint64_t> by_origin;
};

class Checker {
 public:
  /// Asks the method each kind of question, and sets aside those that it refuses.
  Checker(const Subject& subject, CheckLimits limits, std::uint64_t seed, Console& console);

  /// Tries small graphs and shaped ones in turn, until one fails or a limit is reached.
  void search();
  /// Runs one case and counts it. A failure becomes the counterexample.
  Observation test(const TestCase& input, Scrutiny scrutiny = Scrutiny::once);
  /// Whether there is no counterexample yet, and time and runs are left.
  bool goes_on() const { return !counterexample_ && progress() < 1; }
  /// The share of the limit that has been used.
  double progress() const;
  void shrink();

  const Subject& subject() const { return subject_; }
  const std::vector<QuestionKind>& questions() const { return questions_; }
  const CheckCounts& counts() const { return counts_; }
  const MissRate& misses() const { return misses_; }
  const std::optional<Counterexample>& counterexample() const { return counterexample_; }
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  using Seen = Observation::Kind;
  /// Of one input with other seeds.
  static constexpr std::uint64_t kMostReruns = 400;

  void probe_questions();
  Scrutiny next_scrutiny() const;
  void weigh_miss(const TestCase& input, const Observation& seen);
  /// Runs the case with other seeds. If it misses significantly often, it keeps a seed that does.
  std::optional<MissRate> misses_too_often(TestCase& input, double level, std::uint64_t most_runs);
  /// Whether the case asks one of `questions()`.
  bool is_asked(const TestCase& input) const;
  Observation run_again(const TestCase& input, Scrutiny scrutiny, double limit);
  bool still_fails(TestCase& input, Counterexample& found, double limit);

  const Subject& subject_;
  CheckLimits limits_;
  std::uint64_t seed_;
  Console& console_;
  Stopwatch stopwatch_;
  Random random_;
  CheckWorker worker_;
  std::vector<QuestionKind> questions_;
  CheckCounts counts_;
  MissRate misses_;
  std::uint64_t reruns_ = 0;
  double slowest_seconds_ = 0;
  std::optional<Counterexample> counterexample_;
  std::vector<std::string> notes_;
};

}  // namespace menger
