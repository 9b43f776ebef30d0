#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/text.hpp"
#include "tools/check/case_files.hpp"
#include "tools/check/worst.hpp"
#include "tools/flags/flags.hpp"
#include "tools/reports/report.hpp"
#include "tools/sweep/results.hpp"

namespace menger {
namespace {

std::string_view name_of_failure(Observation::Kind kind) {
  if (kind == Observation::Kind::wrong) return "wrong answer";
  if (kind == Observation::Kind::crashed) return "crash";
  if (kind == Observation::Kind::hung) return "hang";
  return kind == Observation::Kind::unrepeatable ? "not repeatable" : "error";
}

void list_case_edges(Report& report, std::string_view label, const TestCase& input, bool is_bobs) {
  constexpr std::size_t kMostListedEdges = 30;
  std::vector<std::string> items;
  for (const CaseEdge& edge : input.edges) {
    if (edge.is_bobs != is_bobs) continue;
    items.push_back(fmt::format("{}{}-{}", edge.deletes ? "delete " : "", std::min(edge.u, edge.v),
                                std::max(edge.u, edge.v)));
  }
  if (items.size() > kMostListedEdges) return;
  report.line(label, items.empty() ? "no edges" : fmt::format("{}", fmt::join(items, ", ")));
}

/// Writes the case's files, and returns the fields that describe it.
Json report_case(Report& report, const Subject& subject, TestCase input,
                 const std::string& directory) {
  if (!subject.has_stream()) std::ranges::sort(input.edges, std::less(), &CaseEdge::key);
  const CaseFiles files = write_case(subject, input, directory);
  const std::uint64_t edges = input.graph().edge_count();
  report.line("graph",
              counted(input.vertices, "vertex", "vertices") + ", " + counted(edges, "edge"));
  list_case_edges(report, subject.has_parties() ? "Alice" : "edges", input, false);
  if (subject.has_parties()) list_case_edges(report, "Bob", input, true);
  report.line("command", files.command);
  return {{"vertices", input.vertices},
          {"edges", edges},
          {"command", files.command},
          {"files", files.paths},
          {"seed", input.seed}};
}

void report_check_counts(Report& report, const Checker& checker) {
  const CheckCounts& counts = checker.counts();
  std::vector<std::string> questions;
  for (const QuestionKind& question : checker.questions()) questions.push_back(question.name());
  if (report.options().has("worst")) questions.resize(1);
  report.field("model", checker.subject().model());
  report.field("method", checker.subject().method());
  report.field("questions", questions);
  report.field("runs", counts.runs);
  report.field("wrong", counts.wrong);
  report.field("failed", counts.failed);
  report.field("declined", counts.declined);
  report.field("repeated", counts.repeated);
  report.field("with_deletions", counts.with_deletions);
  report.field("largest_graph", counts.most_vertices);
  report.field("all_graphs_up_to", counts.all_graphs_up_to);
  report.field("runs_by_shape", counts.by_origin);
  report.line("method", fmt::format("{} ({})", printable(checker.subject().method()),
                                    checker.subject().model()));
  report.line("questions", printable(fmt::format("{}", fmt::join(questions, ", "))));
  report.line("runs", fmt::format("{} ({} wrong, {} failed), on up to {}", with_commas(counts.runs),
                                  with_commas(counts.wrong), counts.failed,
                                  counted(counts.most_vertices, "vertex", "vertices")));
  if (counts.all_graphs_up_to > 1)
    report.line("", fmt::format("with all graphs of up to {} vertices", counts.all_graphs_up_to));
  if (counts.with_deletions > 0)
    report.line("", with_commas(counts.with_deletions) + " with deletions");
  report.notes(checker.notes());
}

void report_counterexample(Report& report, const Checker& checker, const Counterexample& found) {
  const std::string_view kind = name_of_failure(found.seen.kind);
  report.line("FAILED", fmt::format("{}: {}", kind, printable(found.seen.cause)));
  if (found.misses) {
    report.line("", fmt::format("{} of {} {} wrong, against a stated bound of {:.3g}",
                                found.misses->misses, counted(found.misses->runs, "run"),
                                found.misses->misses == 1 ? "was" : "were", found.misses->bound()));
  }
  if (found.first_vertices > found.input.vertices)
    report.line("shrunk",
                fmt::format("from {} vertices ({})", found.first_vertices, found.input.origin));
  Json fields = report_case(report, checker.subject(), found.input,
                            report.options().text("output", "counterexample"));
  fields["kind"] = kind;
  fields["cause"] = found.seen.cause;
  fields["minimal"] = found.is_minimal;
  report.field("counterexample", std::move(fields));

  const Query& query = found.input.query;
  if (checker.questions().size() > 1 && (query.sink || query.between_sets() || query.at_least))
    report.notes({"if the method is meant for the global cut only, check it with --query global"});
  if (checker.subject().needs_connected_graph() &&
      checker.questions().front().problem != checker.questions().back().problem)
    report.notes({"if the program is meant for one problem only, name it with --problem"});
  if (found.seen.kind == Observation::Kind::hung)
    report.notes({"if the method is only slow, raise --time-limit"});
  if (!found.is_minimal) report.notes({"the counterexample may not be as small as it could be"});
}

void report_worst_case(Report& report, const Subject& subject, const WorstCase& worst) {
  report.line(
      "worst",
      fmt::format(
          "{:.10g} {}, up from {:.10g} before local changes; {:.10g} with other seeds (median)",
          worst.cost, words_for_column(subject.cost()), worst.starting_cost, worst.median_cost));
  Json fields = report_case(report, subject, worst.input, report.options().text("output", "worst"));
  fields["cost"] = value_json(worst.cost);
  fields["measure"] = subject.cost();
  fields["starting_cost"] = value_json(worst.starting_cost);
  fields["median_cost"] = value_json(worst.median_cost);
  fields["shape"] = worst.input.origin;
  report.field("worst", std::move(fields));
}

CheckLimits check_limits_from(const Options& options) {
  constexpr Vertex kMostCheckedVertices = 4096;
  if (options.has("worst")) required(options, "n", "--n N, the size for --worst");
  if (options.has("cost") && !options.has("worst")) throw InputError("--cost needs --worst");
  return {options.real("seconds", 0.001, 1e9).value_or(options.has("runs") ? 1e9 : 10),
          options.whole("runs", 1, ~std::uint64_t{0}).value_or(~std::uint64_t{0}),
          options.real("time-limit", 0.01, 1e6).value_or(3),
          options.count("n", 4, kMostCheckedVertices).value_or(128)};
}

int check_method(const Invocation& call) {
  const Options& options = call.options;
  const Subject subject(options, call.extensions);
  const CheckLimits limits = check_limits_from(options);
  const std::uint64_t seed = seed_from(options);
  if (options.has("output")) check_case_directory(options.text("output"));

  const Stopwatch stopwatch;
  Checker checker(subject, limits, seed, call.console);
  std::optional<WorstCase> worst;
  if (options.has("worst")) {
    worst = find_worst_case(checker, limits.most_vertices, seed);
  } else {
    checker.search();
  }
  if (checker.counts().declined == checker.counts().runs)
    throw LimitError("no run gave an answer: " + checker.notes().back());
  checker.shrink();

  Report report(call);
  report_check_counts(report, checker);
  report.seed(seed);
  report.seconds(stopwatch.seconds());
  report.field("counterexample", nullptr);
  if (options.has("worst")) report.field("worst", nullptr);
  if (const std::optional<Counterexample>& found = checker.counterexample()) {
    report_counterexample(report, checker, *found);
  } else if (worst) {
    report_worst_case(report, subject, *worst);
  } else {
    report.line("passed", checker.counts().wrong == 0
                              ? "no counterexample"
                              : fmt::format("the wrong answers are not significantly more than the "
                                            "{:.3g} that the stated bounds allow",
                                            checker.misses().sum_of_bounds));
  }
  report.print();
  return checker.counterexample() ? 1 : 0;
}

}  // namespace

Command check_command(const Extensions& extensions) {
  std::vector<std::vector<Flag>> flags = subject_flags(extensions);
  flags.insert(
      flags.begin() + 1,
      {{"seconds", "S", "How long to search (10)"},
       {"runs", "N", "Stop after this many runs"},
       {"n", "N", "The most vertices (128); with --worst, their number"},
       {"time-limit", "SECONDS", "A run that computes for longer counts as a hang (3)"},
       {"worst", "", "Search for the input of --n vertices that costs the method most"},
       {"cost", "COLUMN", "With --worst: the cost to maximise, as a sweep's column names it"},
       {"output", "DIR", "Where the input's files go (counterexample, or worst)"},
       seed_flag(),
       json_flag()});
  return {"check", "Test a method on many graphs; shrink a failure, and print its command",
          "menger check --protocol lazy --runs 500", flags, check_method};
}

}  // namespace menger
