#include <fmt/format.h>

#include "core/text.hpp"
#include "tools/cli/flags.hpp"
#include "tools/cli/process.hpp"
#include "tools/cli/report.hpp"
#include "tools/sweep/gnuplot.hpp"

namespace menger {
namespace {

std::string draw(const std::string& script) {
  File input = File::scratch();
  input.write(script);
  Supervisor supervisor;
  supervisor.start({"gnuplot", "--default-settings"}, input);
  Exit exit = supervisor.wait();
  if (exit.status == kCannotRun)
    throw InputError("plot needs gnuplot; install Debian's gnuplot-nox");
  if (exit.status != 0 || exit.output.empty())
    throw InputError("gnuplot failed: " + std::string(trimmed(exit.cause)));
  return std::move(exit.output);
}

void report_series(const Invocation& call, const std::vector<Series>& all,
                   const std::string& column, const std::vector<ResultRow>& rows) {
  Report report(call);
  Json fits = Json::array();
  for (const Series& series : all) {
    const std::optional<double> exponent = fitted_exponent(series, column);
    fits.push_back({{"label", series.label}, {"exponent", or_null(exponent)}});
    if (exponent) report.line(fmt::format("n^{:.2f}", *exponent), printable(series.label));
  }
  report.field("series", std::move(fits));
  report.field("output", call.options.text("output"));
  report.line("wrote", printable(call.options.text("output")));
  for (const auto& [name, value, what] :
       {std::tuple("status", "failed", "left out {} that failed"),
        std::tuple("correct", "false", "the results include {} with a wrong answer")}) {
    const auto count = std::ranges::count_if(
        rows, [name = name, value = value](const ResultRow& row) { return row[name] == value; });
    if (count > 0)
      report.notes(
          {fmt::format(fmt::runtime(what), counted(static_cast<std::uint64_t>(count), "run"))});
  }
  report.print();
}

int plot(const Invocation& call) {
  constexpr std::array<std::string_view, 3> kKinds{"scaling", "phases", "space"};
  constexpr std::array<std::string_view, 6> kPlotted{"bits",       "rounds", "messages",
                                                     "space_bits", "passes", "seconds"};
  const Options& options = call.options;
  required(options, "results", "the CSV file of a sweep");
  const std::string path = required(options, "output", "--output FILE");
  const std::string kind = options.choice("kind", kKinds);
  if (kind != "scaling" && options.has("y")) throw InputError("--y is for --kind scaling");
  std::vector<ResultRow> rows;
  for (const std::string& input : options.all("results")) {
    require_different_files(input, path);
    std::ranges::move(parse_results(File::open_to_read(input).read_all(), input),
                      std::back_inserter(rows));
  }
  const bool has_bits =
      std::ranges::any_of(rows, [](const ResultRow& row) { return !row["bits"].empty(); });
  const bool shows_space = kind == "space" || (kind == "scaling" && !has_bits && !options.has("y"));
  const std::string column = shows_space ? "space_bits" : options.choice("y", kPlotted);

  std::string common;
  const std::vector<Series> all = group_series(rows, column, common);
  if (all.empty())
    throw InputError(
        fmt::format("no successful run in {} has {}", options.text("results"), column));
  const std::string script = script_preamble(path, options.text("title", common)) +
                             (kind == "scaling"  ? scaling_script(all, column)
                              : kind == "phases" ? phases_script(all)
                                                 : space_script(all));
  OutputFile picture(path);
  picture.write(draw(script));
  picture.commit();
  report_series(call, all, column, rows);
  return 0;
}

}  // namespace

Command plot_command() {
  return {"plot",
          "Draw a sweep's results with gnuplot",
          "menger plot runs.csv --output bits.svg",
          {{{"results", "FILE", "CSV files from sweep", Flag::Kind::positionals},
            {"output", "FILE", "The picture: .svg, .png or .pdf"},
            {"kind", "NAME",
             "scaling (against n, log-log; the default), phases, or space (against passes)"},
            {"y", "COLUMN",
             "For scaling: bits (default), rounds, messages, space_bits, passes or seconds"},
            {"title", "TEXT", "In place of what the runs have in common"},
            json_flag()}},
          plot};
}

}  // namespace menger
