#include "tools/check/checker.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tools/check/shapes.hpp"

namespace menger {
namespace {

/// The p-value below which misses count as a failure. A check may make a million such tests, so a
/// method that keeps its bound fails one check in a thousand at the very most.
constexpr double kFailingLevel = 1e-9;

/// The sizes of the shaped graphs. A size is used half as often as the one before, and only after
/// the method has shown on that one that it will be far from the time limit.
class SizeLadder {
 public:
  SizeLadder(Vertex most, double run_seconds) : most_(most), quick_seconds_(run_seconds / 40) {}

  Vertex next(Random& random) {
    // 1, 2, 1, 3, 1, 2, 1, 4 and so on, for a round of all shapes each.
    const std::uint64_t round = drawn_++ / test_shapes().size() + 1;
    step_ = std::min(static_cast<unsigned>(std::countr_zero(round)), top_);
    // Even a short check gets one graph of each size.
    if (drawn_ % 5 == 0 && runs_at_top_ < kProvingRuns) step_ = top_;
    const Vertex most = std::min(most_, size_at(step_));
    return random.chance(0.3) ? most : most - random.below(most / 2 - 1);
  }
  /// Whether the last graph's run, if it took so long, would stop the sizes from growing.
  bool would_stop(double seconds) const {
    return step_ == top_ && size_at(top_) < most_ && !is_slow_ && seconds > quick_seconds_;
  }
  void record(double seconds) {
    if (step_ < top_) return;
    if (would_stop(seconds)) is_slow_ = true;
    if (++runs_at_top_ < kProvingRuns || is_slow_ || size_at(top_) >= most_) return;
    ++top_;
    runs_at_top_ = 0;
  }
  std::optional<Vertex> stopped_at() const {
    return is_slow_ ? std::optional(size_at(top_)) : std::nullopt;
  }

 private:
  static constexpr std::uint64_t kProvingRuns = 12;
  static Vertex size_at(unsigned step) { return Vertex{8} << step; }

  Vertex most_;
  double quick_seconds_;
  unsigned step_ = 0;
  unsigned top_ = 0;
  std::uint64_t drawn_ = 0;
  std::uint64_t runs_at_top_ = 0;
  bool is_slow_ = false;
};

}  // namespace

Checker::Checker(const Subject& subject, CheckLimits limits, std::uint64_t seed, Console& console)
    : subject_(subject),
      limits_(limits),
      seed_(seed),
      console_(console),
      random_(seed, "reruns"),
      worker_(subject) {
  probe_questions();
}

// A method refuses a kind of question if it throws the same InputError on two different graphs.
void Checker::probe_questions() {
  const std::array samples{Graph(4, std::vector<Edge>{{0, 1}, {1, 2}, {2, 3}, {3, 0}}),
                           Graph(5, std::vector<Edge>{{0, 1}, {1, 2}, {2, 3}, {3, 4}})};
  CaseMaker maker(subject_, {}, seed_);
  std::map<std::string, std::vector<std::string>> refusals;
  bool has_hung = false;
  for (QuestionKind question : subject_.questions()) {
    const auto probe = [&](const Graph& graph, std::uint64_t layout) {
      // The search will meet a hang again, and one wait for it is enough.
      if (has_hung) return Observation{};
      Observation seen = worker_.run(maker.pose(graph, question, layout).value(), Scrutiny::once,
                                     limits_.run_seconds);
      has_hung = seen.kind == Seen::hung;
      return seen;
    };
    const Observation first = probe(samples[0], 0);
    if (first.kind == Seen::rejected && probe(samples[1], 0).cause == first.cause) {
      refusals[first.cause].push_back(question.name());
      continue;
    }
    question.takes_deletions = subject_.has_stream();
    question.takes_deletions = question.takes_deletions &&
                               probe(samples[0], CaseMaker::kWithDeletions).kind != Seen::declined;
    questions_.push_back(std::move(question));
  }
  worker_.stop();
  if (questions_.empty()) {
    // A refusal that names a flag is the caller's mistake. Any other is a failure of the method,
    // which the search will show.
    if (const std::string& cause = refusals.begin()->first; cause.starts_with("--"))
      throw InputError(cause);
    questions_ = subject_.questions();
    return;
  }
  for (const auto& [cause, names] : refusals)
    notes_.push_back(
        fmt::format("not asked, since the method refuses: {} ({})", fmt::join(names, ", "), cause));
}

double Checker::progress() const {
  return std::max(stopwatch_.seconds() / limits_.seconds,
                  static_cast<double>(counts_.runs) / static_cast<double>(limits_.runs));
}

/// Most runs are made once, since a method that does not repeat seldom hides it.
Scrutiny Checker::next_scrutiny() const {
  constexpr std::uint64_t kFirstInProcesses = 64;
  const std::uint64_t run = counts_.runs;
  // Two processes cost as much as a hundred runs. These are the shaped graphs at 65, 257, 1025...
  if (subject_.has_parties() && run > kFirstInProcesses && std::has_single_bit(run - 1) &&
      std::countr_zero(run - 1) % 2 == 0)
    return Scrutiny::in_processes;
  return run % 7 == 0 ? Scrutiny::twice : Scrutiny::once;
}

void Checker::search() {
  // The smallest graphs go first, since a failure there needs no shrinking.
  constexpr std::uint64_t kSmallRunsFirst = 40;
  CaseMaker maker(subject_, questions_, seed_);
  SizeLadder sizes(limits_.most_vertices, limits_.run_seconds);
  Random random(seed_, "sizes");
  while (counts_.runs == 0 || goes_on()) {
    std::optional<TestCase> input;
    if (counts_.runs < kSmallRunsFirst || counts_.runs % 2 == 0) input = maker.next_small();
    counts_.all_graphs_up_to = std::min(maker.small_size_done(), limits_.most_vertices);
    if (input && input->vertices <= limits_.most_vertices) {
      test(*input, next_scrutiny());
    } else {
      const Scrutiny scrutiny = next_scrutiny();
      const TestCase shaped = maker.next_shaped(sizes.next(random));
      test(shaped, scrutiny);
      if (scrutiny != Scrutiny::once || counterexample_) continue;
      // A run can be slow by accident, as in a new process, so it gets a second timing.
      // That is not counted, or the seed's later inputs would depend on the accident.
      if (sizes.would_stop(worker_.last_seconds())) {
        const Observation again = worker_.run(shaped, scrutiny, limits_.run_seconds);
        if (again.has_failed()) counterexample_ = {shaped, again};
      }
      sizes.record(worker_.last_seconds());
    }
  }
  if (const std::optional<Vertex> size = sizes.stopped_at(); size && !counterexample_) {
    notes_.push_back(
        fmt::format("the graphs stayed at {} vertices, where a run was slow; raise --time-limit "
                    "for larger ones",
                    *size));
  }
}

Observation Checker::test(const TestCase& input, Scrutiny scrutiny) {
  const double limit = limits_.run_seconds * (scrutiny == Scrutiny::once ? 1 : 2);
  Observation seen = worker_.run(input, scrutiny, limit);
  ++counts_.runs;
  ++counts_.by_origin[input.origin];
  counts_.repeated += scrutiny == Scrutiny::once ? 0 : 1;
  counts_.most_vertices = std::max(counts_.most_vertices, input.vertices);
  if (seen.has_answer()) {
    counts_.with_deletions += input.has_deletions() ? 1U : 0U;
    misses_.add(seen.kind == Seen::wrong, seen.error_bound);
    if (scrutiny == Scrutiny::once)
      slowest_seconds_ = std::max(slowest_seconds_, worker_.last_seconds());
  }
  if (seen.kind == Seen::declined && counts_.declined++ == 0)
    notes_.push_back("some runs were over a limit, or declined: " + seen.cause);
  if (seen.kind == Seen::wrong) weigh_miss(input, seen);
  if (seen.has_failed()) {
    ++counts_.failed;
    counterexample_ = {input, seen, seen.kind == Seen::unrepeatable ? scrutiny : Scrutiny::once};
  }
  if (console_.wants_progress())
    console_.show_progress(
        fmt::format("{:.0f} s, {} runs", stopwatch_.seconds(), with_commas(counts_.runs)));
  return seen;
}

// An error bound holds for each input, so a miss is tried again there. Bounds that are a little too
// low everywhere show only in the total.
void Checker::weigh_miss(const TestCase& input, const Observation& seen) {
  ++counts_.wrong;
  if (!(seen.error_bound > 0)) {
    counterexample_ = {input, seen};
    return;
  }
  // A method with a large bound misses often, and reruns must not crowd out new inputs.
  if (reruns_ < counts_.runs + 2 * kMostReruns) {
    TestCase again = input;
    if (const std::optional<MissRate> rate = misses_too_often(again, kFailingLevel, kMostReruns)) {
      counterexample_ = {input, seen, Scrutiny::once, rate};
      return;
    }
  }
  if (misses_.p_value() < kFailingLevel) counterexample_ = {input, seen, Scrutiny::once, misses_};
}

std::optional<MissRate> Checker::misses_too_often(TestCase& input, double level,
                                                  std::uint64_t most_runs) {
  constexpr std::uint64_t kRunsBeforeGivingUp = 24;
  constexpr double kMostRerunSeconds = 20;
  const Stopwatch stopwatch;
  MissRate rate;
  TestCase again = input;
  for (std::uint64_t i = 0; i < most_runs && stopwatch.seconds() < kMostRerunSeconds; ++i) {
    ++reruns_;
    again.seed = random_.below(1'000'000);
    const Observation seen = worker_.run(again, Scrutiny::once, limits_.run_seconds);
    if (!seen.has_answer()) break;
    rate.add(seen.kind == Seen::wrong, seen.error_bound);
    if (seen.kind == Seen::wrong) input.seed = again.seed;
    if (rate.p_value() < level) return rate;
    // Soon for a large bound. Under a tiny one, even rare misses are worth waiting for.
    if (rate.runs >= kRunsBeforeGivingUp && rate.sum_of_bounds > 1 && rate.rate() <= rate.bound())
      break;
  }
  return std::nullopt;
}

}  // namespace menger
