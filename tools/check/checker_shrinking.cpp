// When a smaller case counts as the same failure.
#include <fmt/format.h>

#include "tools/check/checker.hpp"
#include "tools/check/shrink.hpp"

namespace menger {

Observation Checker::run_again(const TestCase& input, Scrutiny scrutiny, double limit) {
  // Two runs that ignore their seed can agree by chance, above all on a small graph.
  constexpr int kComparisons = 20;
  if (scrutiny != Scrutiny::once) worker_.stop();
  Observation seen = worker_.run(input, scrutiny, limit);
  for (int i = 1; scrutiny == Scrutiny::twice && i < kComparisons && seen.has_answer(); ++i)
    seen = worker_.run(input, scrutiny, limit);
  return seen;
}

bool Checker::still_fails(TestCase& input, Counterexample& found, double limit) {
  // Shrinking must not drift to a miss that the bound allows. Under this bound that is unlikely.
  constexpr double kTinyBound = 1e-4;
  if (!subject_.admits(input)) return false;
  Observation seen = run_again(input, found.scrutiny, limit);
  bool fails = seen.has_failed() || (seen.kind == Seen::wrong && seen.error_bound < kTinyBound);
  // Any other failure serves as well, except a hang, which would make each step slow.
  if (seen.kind == Seen::hung) fails = found.seen.kind == Seen::hung;
  if (!fails && seen.has_answer() && found.misses) {
    const std::uint64_t most_runs = std::min(kMostReruns, 2 * found.misses->runs + 4);
    fails = misses_too_often(input, kTinyBound, most_runs).has_value();
    if (fails) seen = worker_.run(input, Scrutiny::once, limit);
  }
  if (fails) found.seen = std::move(seen);
  return fails;
}

void Checker::shrink() {
  constexpr double kMostShrinkSeconds = 60;
  if (!counterexample_) return;
  Counterexample& found = *counterexample_;
  found.first_vertices = found.input.vertices;
  const Counterexample original = found;
  // Every step that keeps a hang waits for the limit, so that is as short as the method allows.
  const double limit = found.seen.kind == Seen::hung && found.scrutiny == Scrutiny::once
                           ? std::min(limits_.run_seconds, std::max(0.1, 5 * slowest_seconds_))
                           : 2 * limits_.run_seconds;
  const Stopwatch stopwatch;
  worker_.stop();
  found.input = shrink_case(found.input, [&](TestCase& smaller) {
    if (console_.wants_progress())
      console_.show_progress("shrinking: " + with_commas(smaller.vertices, "vertex", "vertices"));
    found.is_minimal = stopwatch.seconds() < kMostShrinkSeconds;
    return found.is_minimal && is_asked(smaller) && still_fails(smaller, found, limit);
  });

  // The command will run in a new process, and with no limit, so the case must fail there too.
  const auto fails_afresh = [&](Counterexample& candidate) {
    worker_.stop();
    Observation seen =
        run_again(candidate.input, candidate.scrutiny,
                  limits_.run_seconds * (candidate.scrutiny == Scrutiny::once ? 1 : 2));
    if (seen.kind != Seen::wrong && !seen.has_failed()) return false;
    candidate.seen = std::move(seen);
    return true;
  };
  if (fails_afresh(found)) return;
  found = original;
  found.is_minimal = false;
  if (fails_afresh(found)) return;
  found.seen = {Seen::unrepeatable,
                fmt::format("it failed once and passed when run again, so it draws randomness from "
                            "elsewhere than the seed, or keeps state between runs: {}",
                            original.seen.cause)};
}

bool Checker::is_asked(const TestCase& input) const {
  const Query& query = input.query;
  std::string_view kind = query.sink ? "sink" : "global";
  if (query.between_sets()) kind = query.from.size() + query.to.size() > 2 ? "sets" : "st";
  if (query.at_least) kind = *query.at_least == 1 ? "connected" : "at-least";
  return std::ranges::any_of(questions_, [&](const QuestionKind& question) {
    // One end of each kind is still a question about sets.
    return question.problem == input.problem && (question.query.empty() || question.query == kind ||
                                                 (question.query == "sets" && kind == "st"));
  });
}

}  // namespace menger
