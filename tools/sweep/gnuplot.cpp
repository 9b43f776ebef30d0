#include "tools/sweep/gnuplot.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

/// Okabe and Ito's palette, which colour-blind readers can tell apart.
constexpr std::array<std::string_view, 8> kColours{"#0072B2", "#D55E00", "#009E73", "#CC79A7",
                                                   "#E69F00", "#56B4E9", "#000000", "#999999"};
constexpr std::array<int, 5> kMarks{7, 5, 9, 13, 11};

/// Inside single quotes gnuplot expands nothing, not even backquotes. It misreads a doubled quote
/// at a string's start, so apostrophes become typographic ones.
std::string literal(std::string_view text) {
  std::string quoted = "'";
  for (const char c : printable(text)) quoted += c == '\'' ? std::string("’") : std::string(1, c);
  return quoted + "'";
}

std::string style(std::size_t i) {
  return fmt::format("lc rgb '{}' pt {} ps 0.9 lw 2", kColours[i % kColours.size()],
                     kMarks[i % kMarks.size()]);
}

std::string data_block(std::size_t i, const std::string& rows) {
  return fmt::format("$data{} << END\n{}END\n", i, rows);
}

std::string plot_command(const std::vector<std::string>& plots) {
  return fmt::format("plot {}\n", fmt::join(plots, ", \\\n  "));
}

std::map<std::string, double> mean_phases(const std::vector<ResultRow>& runs) {
  std::map<std::string, double> means;
  for (const ResultRow& run : runs) {
    for (const std::string& entry : split_at(run["by_phase"], ';')) {
      const std::size_t equals = entry.rfind('=');
      means[entry.substr(0, equals)] +=
          static_cast<double>(to_whole(entry.substr(equals + 1)).value_or(0)) /
          static_cast<double>(runs.size());
    }
  }
  return means;
}

}  // namespace

std::string script_preamble(const std::string& path, const std::string& title) {
  const std::string name = lower_case(path);
  std::string_view terminal = "svg size 860,560 background rgb 'white' font 'sans-serif,14'";
  if (name.ends_with(".png")) {
    terminal = "pngcairo size 1100,720 font 'sans-serif,13'";
  } else if (name.ends_with(".pdf")) {
    terminal = "pdfcairo size 7in,4.6in font 'sans-serif,12'";
  } else if (!name.ends_with(".svg")) {
    throw InputError("--output must end in .svg, .png or .pdf, not " + quoted_text(path));
  }
  return fmt::format(
      "set encoding utf8\nset terminal {} noenhanced\nset title {}\n"
      "set grid lc rgb '#dddddd' lt 1\nset border 3\nset tics nomirror\n"
      "set key top left Left reverse\n",
      terminal, literal(title));
}

std::string scaling_script(const std::vector<Series>& all, const std::string& column) {
  std::string script;
  std::vector<std::string> plots;
  double first_n = HUGE_VAL;
  double last_n = 0;
  double lowest = HUGE_VAL;
  double highest = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    std::string rows;
    for (const auto& [n, runs] : all[i].runs) {
      const auto [median, least, most] = spread_of(runs, column);
      rows += fmt::format("{} {} {} {}\n", n, median, least, most);
      first_n = std::min(first_n, n);
      last_n = std::max(last_n, n);
      lowest = std::min(lowest, least);
      highest = std::max(highest, most);
    }
    script += data_block(i, rows);
    const std::optional<double> exponent = fitted_exponent(all[i], column);
    plots.push_back(fmt::format(
        "$data{} with yerrorlines {} title {}", i, style(i),
        literal(all[i].label + (exponent ? fmt::format("  (n^{:.2f})", *exponent) : ""))));
  }
  // The guides fan out from just under the data's lower left corner.
  int dash = 2;
  for (const auto& [power, name] :
       {std::pair(2.0, "n²"), std::pair(1.5, "n^1.5"), std::pair(1.0, "n")}) {
    plots.push_back(fmt::format(
        "x < {1:e} ? NaN : {0:e} * (x / {1:e})**{2} lc rgb '#808080' dt {3} title 'slope of {4}'",
        lowest / 1.5, first_n, power, dash++, name));
  }
  return script +
         fmt::format(
             "set logscale x 2\nset logscale y 10\nset format x '%.0f'\nset format y '{}'\nset "
             "samples 500\n"
             "set xrange [{:e}:{:e}]\nset yrange [{:e}:{:e}]\nset xlabel 'vertices'\nset ylabel "
             "{}\n",
             lowest < 1 ? "%g" : "%.0s%c", first_n / 1.15, last_n * 1.15, lowest / 2, highest * 3,
             literal(column + " (median and range over seeds)")) +
         plot_command(plots);
}

std::string phases_script(const std::vector<Series>& all) {
  // One bar for each series, at its largest size.
  std::vector<std::string> labels;
  std::map<std::string, std::string> boxes;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto& [n, runs] = *all[i].runs.rbegin();
    labels.push_back(fmt::format("{} {}", literal(fmt::format("{}, n = {}", all[i].label, n)), i));
    double from = 0;
    for (const auto& [phase, bits] : mean_phases(runs)) {
      boxes[phase] += fmt::format("{0} {1} {0} {2} {3} {4}\n", from, i, from + bits,
                                  static_cast<double>(i) - 0.3, static_cast<double>(i) + 0.3);
      from += bits;
    }
  }
  std::string script;
  std::vector<std::string> plots;
  for (const auto& [phase, rows] : boxes) {
    script += data_block(plots.size(), rows);
    plots.push_back(fmt::format("$data{} with boxxyerror fc rgb '{}' title {}", plots.size(),
                                kColours[plots.size() % kColours.size()], literal(phase)));
  }
  return script +
         fmt::format(
             "set style fill solid noborder\nset ytics ({})\nset yrange [{}:-0.6]\nset xrange "
             "[0:*]\n"
             "set grid xtics noytics\nset format x '%.1s%c'\nset xlabel 'bits (mean over "
             "seeds)'\nset key outside right top\n",
             fmt::join(labels, ", "), static_cast<double>(all.size()) - 0.4) +
         plot_command(plots);
}

std::string space_script(const std::vector<Series>& all) {
  std::string script;
  std::vector<std::string> plots;
  double most_passes = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    std::string rows;
    for (const auto& [n, runs] : all[i].runs) {
      const Spread passes = spread_of(runs, "passes");
      const Spread space = spread_of(runs, "space_bits");
      rows += fmt::format("{} {} {} {} {} {} {}\n", passes.median, space.median, passes.least,
                          passes.most, space.least, space.most, n);
      most_passes = std::max(most_passes, passes.most);
    }
    script += data_block(i, rows);
    plots.push_back(fmt::format("$data{} using 1:2:3:4:5:6 with xyerrorbars {} title {}", i,
                                style(i), literal(all[i].label)));
    plots.push_back(
        fmt::format("$data{} using 1:2:(sprintf('n = %d', $7)) with labels left offset 1,0.4 font "
                    "',10' notitle",
                    i));
  }
  return script +
         fmt::format(
             "set logscale y 10\nset format y '%.0s%c'\nset xrange [0:{}]\nset xtics {}\nset key "
             "outside below\n"
             "set xlabel 'passes'\nset ylabel 'peak space in bits'\n",
             most_passes * 1.15 + 1, std::ceil((most_passes + 1) / 15)) +
         plot_command(plots);
}

}  // namespace menger
