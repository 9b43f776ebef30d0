#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include "core/text.hpp"
#include "tools/flags/flags.hpp"
#include "tools/processes/process.hpp"
#include "tools/reports/report.hpp"
#include "tools/sweep/gnuplot.hpp"
#include "tools/sweep/model.hpp"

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

std::vector<std::string_view> plottable_columns() {
  std::vector<std::string_view> columns;
  for (const SweepModel& model : sweep_models()) {
    for (const std::string_view cost : model.costs) {
      if (std::ranges::find(columns, cost) == columns.end()) columns.push_back(cost);
    }
  }
  columns.insert(columns.end(), {"count", "seconds"});
  return columns;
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

void report_series(Report& report, const std::vector<Series>& all, const std::string& column) {
  Json fits = Json::array();
  for (const Series& series : all) {
    const std::optional<double> exponent = fitted_exponent(series, column);
    fits.push_back({{"label", series.label}, {"exponent", or_null(exponent)}});
    if (exponent) report.line(fmt::format("n^{:.2f}", *exponent), printable(series.label));
  }
  report.field("series", std::move(fits));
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
  for (const Series& series : all) {
    for (const auto& [n, runs] : series.runs) unshown -= std::ssize(runs);
  }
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
  if (kind != "scaling" && options.has("y")) throw InputError("--y is for --kind scaling");
  if (standard_stream_named(path) == STDOUT_FILENO) call.console.yield_output();
  std::vector<ResultRow> rows;
  for (const std::string& input : options.all("results")) {
    if (input != "-") require_different_files(input, path);
    std::ranges::move(read_results(input), std::back_inserter(rows));
  }
  const std::ptrdiff_t failed = std::ranges::count_if(rows, &ResultRow::has_failed);
  const RunCounts counts{failed, std::ranges::count_if(rows, &ResultRow::is_wrong),
                         std::ssize(rows) - failed};

  std::string column = "space_bits";
  auto* script_for = space_script;
  if (kind == "scaling") {
    column =
        options.has("y") ? options.choice("y", plottable_columns()) : std::string(main_cost(rows));
    script_for = scaling_script;
  } else if (kind == "phases") {
    column = keep_phases_of_one_model(rows);
    script_for = phases_script;
  }
  std::string common;
  const std::vector<Series> all = group_series(rows, column, common);
  if (all.empty()) {
    throw InputError(
        fmt::format("no successful run in {} has {}", options.text("results"), column));
  }
  OutputFile picture(path);
  picture.write(draw(script_for({format, options.text("title", common), column}, all)));
  picture.commit();

  Report report(call);
  report_series(report, all, column);
  report.field("output", path);
  report.line("wrote", printable(path));
  report_omissions(report, counts, all, kind == "phases" ? column + " by phase" : column);
  report.print();
  return 0;
}

}  // namespace

Command plot_command() {
  return {
      "plot",
      "Draw a sweep's results with gnuplot",
      "menger plot runs.csv --output bits.svg",
      {{{"results", "FILE", "CSV files from sweep, or folders of them", Flag::Kind::positionals},
        {"output", "FILE", "The picture: .svg, .png or .pdf"},
        {"kind", "NAME",
         "scaling (against n, log-log; the default), phases, or space (against passes)"},
        {"y", "COLUMN",
         fmt::format("For scaling, in place of the model's main cost: {}",
                     fmt::join(plottable_columns(), ", "))},
        {"title", "TEXT", "In place of what the runs have in common"},
        json_flag()}},
      plot};
}

}  // namespace menger
