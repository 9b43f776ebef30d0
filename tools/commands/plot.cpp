#include <fmt/format.h>
#include <fmt/ranges.h>

#include <deque>

#include "core/text.hpp"
#include "tools/flags/flags.hpp"
#include "tools/processes/process.hpp"
#include "tools/reports/report.hpp"
#include "tools/sweep/gnuplot.hpp"
#include "tools/sweep/model.hpp"

namespace menger {
namespace {

/// A column, or for `may_be_setting` also a flag or a family's parameter that some run has.
std::string axis_from(const Options& options, const char* flag, const std::vector<ResultRow>& rows,
                      bool may_be_setting) {
  std::string name = options.text(flag) == "n" ? "vertices" : options.text(flag);
  if (is_column(name) || (may_be_setting && std::ranges::any_of(rows, [&](const ResultRow& row) {
                            return number_in(row, name) > 0;
                          })))
    return name;
  throw InputError(fmt::format("--{} must be a column of the results{}, not {}", flag,
                               may_be_setting ? ", or a flag or parameter of their runs" : "",
                               quoted_text(name)));
}

/// All appear, or none does.
void write_plot_files(const Options& options, const std::string& script,
                      const std::string& points) {
  std::deque<OutputFile> files;
  OutputFile& picture = files.emplace_back(options.text("output"));
  picture.write(output_of_program("gnuplot", {"gnuplot", "--default-settings"}, script,
                                  "plot needs gnuplot; install Debian's gnuplot-nox"));
  if (options.has("script")) files.emplace_back(options.text("script")).write(script);
  if (options.has("data")) files.emplace_back(options.text("data")).write(points);
  for (OutputFile& file : files) file.flush();
  for (OutputFile& file : files) file.commit();
}

/// The successful runs of the model that have something in `column`.
std::ptrdiff_t runs_with(const std::vector<ResultRow>& rows, const SweepModel& model,
                         std::string_view column) {
  return std::ranges::count_if(rows, [&](const ResultRow& row) {
    return row["model"] == model.name && row["status"] == "ok" && !row[column].empty();
  });
}

/// Of the first model that has runs: the first cost that all of them have, or else that any has.
std::string_view main_cost(const std::vector<ResultRow>& rows) {
  for (const SweepModel& model : sweep_models()) {
    const std::ptrdiff_t all = runs_with(rows, model, "status");
    if (all == 0) continue;
    for (const std::ptrdiff_t enough : {all, std::ptrdiff_t{1}}) {
      for (const std::string_view cost : model.costs) {
        if (runs_with(rows, model, cost) >= enough) return cost;
      }
    }
  }
  return sweep_models().front().costs.front();
}

/// Keeps the rows of the first model that has phases, since they count other things in others.
std::string_view keep_phases_of_one_model(std::vector<ResultRow>& rows) {
  for (const SweepModel& model : sweep_models()) {
    if (model.phase_unit.empty() || runs_with(rows, model, "by_phase") == 0) continue;
    std::erase_if(rows, [&](const ResultRow& row) {
      return row["model"] != model.name || row["by_phase"].empty();
    });
    return model.phase_unit;
  }
  return "by_phase";
}

void report_series(Report& report, const std::vector<Series>& all, const Picture& picture) {
  const std::string& column = picture.column;
  Json fits = Json::array();
  for (const Series& series : all) {
    const std::optional<double> exponent = fitted_exponent(series, column);
    fits.push_back({{"label", series.label},
                    {"exponent", or_null(exponent)},
                    {"runs", series.run_count()},
                    {"wrong", series.wrong_count()}});
    if (exponent)
      report.line(fmt::format("{}^{:.2f}", symbol_for_column(picture.x), *exponent),
                  printable(series.label));
  }
  report.field("series", std::move(fits));
  report.field("x", picture.x);
  report.field("y", column);
}

struct RunCounts {
  std::ptrdiff_t failed;
  std::ptrdiff_t wrong;
  std::ptrdiff_t successful;
};

void report_omissions(Report& report, const RunCounts& counts, const std::vector<Series>& all,
                      const std::string& missing) {
  std::ptrdiff_t unshown = counts.successful;
  for (const Series& series : all) unshown -= static_cast<std::ptrdiff_t>(series.run_count());
  const auto runs = [](std::ptrdiff_t count) {
    return counted(static_cast<std::uint64_t>(count), "run");
  };
  if (counts.failed > 0)
    report.notes({fmt::format("left out {} that failed", runs(counts.failed))});
  if (unshown > 0) report.notes({fmt::format("left out {} with no {}", runs(unshown), missing)});
  if (counts.wrong > 0)
    report.notes({fmt::format("the results include {} with a wrong answer", runs(counts.wrong))});
}

int plot(const Invocation& call) {
  constexpr std::array<std::string_view, 3> kKinds{"scaling", "phases", "space"};
  const Options& options = call.options;
  required(options, "results", "the CSV file of a sweep");
  const std::string path = required(options, "output", "--output FILE");
  const PictureFormat format = picture_format(path);
  const std::string kind = options.choice("kind", kKinds);
  if (kind != "scaling" && (options.has("x") || options.has("y")))
    throw InputError(fmt::format("--{} is for --kind scaling", options.has("x") ? "x" : "y"));
  std::vector<std::string> outputs;
  for (const char* flag : {"output", "script", "data"}) {
    if (!options.has(flag)) continue;
    for (const std::string& earlier : outputs) require_different_files(earlier, options.text(flag));
    call.console.yield_output_to(outputs.emplace_back(options.text(flag)));
  }
  std::vector<ResultRow> rows;
  for (const std::string& input : options.all("results")) {
    for (const std::string& output : outputs) {
      if (input != "-") require_different_files(input, output);
    }
    std::ranges::move(read_results(input), std::back_inserter(rows));
  }
  const std::ptrdiff_t failed = std::ranges::count_if(rows, &ResultRow::has_failed);
  const RunCounts counts{failed, std::ranges::count_if(rows, &ResultRow::is_wrong),
                         std::ssize(rows) - failed};

  std::string column = "space_bits";
  auto* script_for = space_script;
  if (kind == "scaling") {
    column = options.has("y") ? axis_from(options, "y", rows, false) : std::string(main_cost(rows));
    script_for = scaling_script;
  } else if (kind == "phases") {
    column = keep_phases_of_one_model(rows);
    script_for = phases_script;
  }
  std::string common;
  const std::string x = options.has("x") ? axis_from(options, "x", rows, true) : "vertices";
  const std::string needed = options.has("x") ? fmt::format("{} and {}", column, x) : column;
  const std::vector<Series> all = group_series(rows, x, column, common);
  if (all.empty()) {
    throw InputError(
        fmt::format("no successful run in {} has {}", options.text("results"), needed));
  }
  const Picture picture{format, options.text("title", common), column, x};
  write_plot_files(options, script_for(picture, all), points_csv(picture, all));

  Report report(call);
  report_series(report, all, picture);
  report.field("output", path);
  report.line("wrote", printable(fmt::format("{}", fmt::join(outputs, ", "))));
  report_omissions(report, counts, all, kind == "phases" ? column + " by phase" : needed);
  return report.print();
}

}  // namespace

Command plot_command() {
  return {
      "plot",
      "Draw a sweep's results with gnuplot",
      "menger plot runs.csv --output bits.svg",
      {{{"results", "FILE", "CSV files from sweep, or folders of them", Flag::Kind::positionals},
        {"output", "FILE", "The picture: .svg, .png, .pdf, or .tex for TikZ"},
        {"script", "FILE", "Also write the gnuplot script, which holds its data"},
        {"data", "FILE", "Also write the plotted points, as CSV"},
        {"kind", "NAME", "scaling (log-log; the default), phases, or space (against passes)"},
        {"x", "COLUMN",
         "The horizontal axis of scaling (vertices): a column such as edges or diameter, or a flag "
         "or parameter of the runs"},
        {"y", "COLUMN",
         "Its vertical axis (the model's main cost): a column such as rounds, passes, "
         "passes_times_space or seconds"},
        {"title", "TEXT", "The title (what the runs have in common)"},
        json_flag()}},
      plot};
}

}  // namespace menger
