// `menger inspect`: what a file's columns hold, and each way to read it. Every reading is tried
// with the very flags that are shown for it.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <deque>
#include <set>

#include "core/graph_taking.hpp"
#include "core/text.hpp"
#include "formats/choices.hpp"
#include "formats/graph_sink.hpp"
#include "tools/flags/flags.hpp"
#include "tools/flags/input.hpp"
#include "tools/reports/report.hpp"

namespace menger {
namespace {

/// Each reads the whole file.
constexpr std::size_t kMostReadingTrials = 16;

struct ReadingTrial {
  /// Beyond those that the user gave.
  std::vector<std::string> flags;
  std::string reason;
  /// Whether the weaker rivals of this reading are tried too.
  bool tries_rivals = false;
  ReadAs read_as = {};
  TableSurvey survey = {};
  std::uint64_t graphs = 0;
  /// Of the first graph.
  Vertex vertices = 0;
  std::uint64_t edges = 0;
  std::vector<std::string> notes = {};
};

Options with_reading_flags(Options options, const std::vector<std::string>& words) {
  const std::vector<Flag> known = file_flags();
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string name = words[i].substr(2);
    const bool is_switch = std::ranges::find(known, name, &Flag::name)->value.empty();
    options.set(name, is_switch ? "yes" : words[++i]);
  }
  return options;
}

/// A pipe is copied, since the file is read several times.
File rereadable(const std::string& path) {
  File file = File::open_to_read(path);
  if (lseek(file.descriptor(), 0, SEEK_CUR) == 0) return file;
  File copy = File::scratch();
  copy.write(file.read_all());
  return {dup(copy.descriptor()), file.name()};
}

void try_reading(const File& file, const Options& options, ReadingTrial& trial) {
  ReadOptions read = read_options_from(with_reading_flags(options, trial.flags));
  read.on_read_as = [&](const std::string& /*file*/, const ReadAs& reading) {
    trial.read_as = reading;
  };
  const auto count = [&](ParsedGraph parsed) {
    if (trial.graphs++ > 0) return;
    for (Edge& edge : parsed.edges) edge = {parsed.renumber(edge.u), parsed.renumber(edge.v)};
    trial.vertices = parsed.names.size();
    trial.edges = graph_taking(trial.vertices, std::move(parsed.edges)).edge_count();
    trial.notes = std::move(parsed.notes);
  };
  lseek(file.descriptor(), 0, SEEK_SET);
  parse_graphs(file, read, {count, {}, {}, false, false, &trial.survey});
}

struct Inspection {
  /// Follows every choice that an ambiguity offers, and the rivals of what is read at first.
  Inspection(const File& file, const Options& options) {
    std::deque<ReadingTrial> waiting{{{}, "", true}};
    std::set<std::vector<std::string>> tried;
    const auto offer = [&](const ReadingTrial& from, const std::vector<Choice>& choices,
                           bool tries_rivals) {
      for (const Choice& choice : choices) {
        if (std::ranges::count(from.flags, choice.flags[0]) > 0) continue;
        waiting.push_back({from.flags, choice.reason, tries_rivals});
        waiting.back().flags.insert(waiting.back().flags.end(), choice.flags.begin(),
                                    choice.flags.end());
      }
    };
    for (; !waiting.empty() && tried.size() < kMostReadingTrials; waiting.pop_front()) {
      ReadingTrial& trial = waiting.front();
      if (!tried.insert(trial.flags).second) continue;
      try {
        try_reading(file, options, trial);
        if (trial.tries_rivals) offer(trial, trial.survey.passed_over, false);
        add(trial);
      } catch (const Ambiguity& doubt) {
        is_ambiguous = is_ambiguous || trial.flags.empty();
        if (trial.flags.empty()) fault = doubt.what();
        offer(trial, doubt.choices, trial.tries_rivals);
      } catch (const InputError& error) {
        if (trial.flags.empty() && trial.survey.columns.empty()) throw;
        if (trial.flags.empty()) fault = error.what();
        if (trial.flags.empty()) offer(trial, trial.survey.passed_over, false);
      }
      // A header may only be known once a flag has said so.
      if (has_names(trial.survey) > has_names(survey) || survey.columns.empty())
        survey = trial.survey;
    }
  }

  static bool has_names(const TableSurvey& table) {
    return std::ranges::any_of(table.columns,
                               [](const ColumnSummary& column) { return !column.name.empty(); });
  }

  void add(ReadingTrial trial) {
    const auto is_same = [&](const ReadingTrial& other) {
      return other.read_as.description == trial.read_as.description &&
             other.vertices == trial.vertices && other.edges == trial.edges;
    };
    if (trial.reason.empty()) trial.reason = trial.survey.reason;
    if (std::ranges::none_of(readings, is_same)) readings.push_back(std::move(trial));
  }

  TableSurvey survey;
  std::vector<ReadingTrial> readings;
  bool is_ambiguous = false;
  /// Why the file is not read without further flags.
  std::optional<std::string> fault;
};

void report_columns(Report& report, const TableSurvey& survey) {
  Json columns = Json::array();
  for (const ColumnSummary& column : survey.columns) {
    std::string text = column.name.empty() ? "" : quoted_text(column.name) + ": ";
    text += fmt::format("{}, {} distinct", column.kind, with_commas(column.distinct));
    if (column.blank > 0) text += fmt::format(", {} blank", with_commas(column.blank));
    if (column.is_sorted && column.distinct > 1) text += ", sorted";
    Json shared = Json::object();
    for (const auto& [other, count] : column.shared) {
      shared[std::to_string(other + 1)] = count;
      text += fmt::format(", {} also in column {}", with_commas(count), other + 1);
    }
    for (const std::string& example : column.examples) {
      text += (&example == column.examples.data() ? "; such as " : " ") + quoted_text(example);
    }
    report.line(fmt::format("column {}", column.place + 1), text);
    columns.push_back({{"column", column.place + 1},
                       {"name", column.name.empty() ? Json() : Json(column.name)},
                       {"kind", column.kind},
                       {"distinct", column.distinct},
                       {"blank", column.blank},
                       {"sorted", column.is_sorted},
                       {"examples", column.examples},
                       {"shared", shared}});
  }
  if (!columns.empty())
    report.line("", fmt::format("(in the first {})", counted(survey.sampled_rows, "row")));
  report.field("sampled_rows", survey.sampled_rows);
  report.field("columns", std::move(columns));
}

void report_readings(Report& report, const Options& options,
                     const std::vector<ReadingTrial>& trials) {
  Json readings = Json::array();
  for (const ReadingTrial& trial : trials) {
    // With the user's own flags, so that the list is complete.
    const Options all = with_reading_flags(options, trial.flags);
    std::vector<std::string> flags;
    for (const Flag& flag : file_flags()) {
      if (!all.has(flag.name)) continue;
      flags.push_back("--" + flag.name);
      if (!flag.value.empty()) flags.push_back(all.text(flag.name));
    }
    readings.push_back({{"flags", flags},
                        {"default", trial.flags.empty()},
                        {"vertices", trial.vertices},
                        {"edges", trial.edges},
                        {"graphs", trial.graphs},
                        {"read_as", read_as_field(trial.read_as)},
                        {"reason", trial.reason},
                        {"notes", trial.notes}});
    report.line(
        fmt::format("reading {}", readings.size()),
        fmt::format(
            "{}: {}, {}{}", flags.empty() ? "no flags" : shell_words(flags),
            counted(trial.vertices, "vertex", "vertices"), counted(trial.edges, "edge"),
            trial.graphs > 1 ? fmt::format(" in the first of {} graphs", trial.graphs) : ""));
    report.line("", printable(trial.read_as.description));
    if (!trial.reason.empty()) report.line("", "because " + trial.reason);
  }
  report.field("readings", std::move(readings));
}

int inspect_file(const Invocation& call) {
  const Inspection found(rereadable(required(call.options, "graph", "the graph file")),
                         call.options);
  Report report(call);
  report_columns(report, found.survey);
  report_readings(report, call.options, found.readings);
  report.field("ambiguous", found.is_ambiguous);
  report.field("error", or_null(found.fault));
  if (found.is_ambiguous && !found.readings.empty()) {
    report.line("ambiguous", "the other commands need the flags of one reading");
  } else if (found.fault) {
    report.line("error", *found.fault);
  } else if (!found.readings.empty()) {
    report.field("read_as", read_as_field(found.readings[0].read_as));
    report.notes(found.readings[0].notes);
  }
  return report.print();
}

}  // namespace

Command inspect_command() {
  return {"inspect",
          "Show what a file's columns hold, and each way to read it",
          "menger inspect examples/contacts.tsv",
          {{graph_flag("The file; - is standard input"), json_flag()}, file_flags()},
          inspect_file};
}

}  // namespace menger
