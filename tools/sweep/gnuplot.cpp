#include "tools/sweep/gnuplot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "tools/sweep/figure.hpp"

namespace menger {
namespace {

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

/// Guides that fan out from (n, y).
void add_slopes(Figure& figure, double n, double y) {
  int dash = 2;
  for (const auto& [power, name] :
       {std::pair(2.0, "n²"), std::pair(1.5, "n^1.5"), std::pair(1.0, "n")}) {
    figure.add_plot(
        fmt::format("x < {1:e} ? NaN : {0:e} * (x / {1:e})**{2} lc rgb '#808080' dt {3}", y, n,
                    power, dash++),
        fmt::format("slope of {}", name));
  }
}

/// A range of less than two powers of ten gets marks between them.
void set_log_y(Figure& figure, double lowest, double highest) {
  figure.set("logscale y 10");
  figure.set(fmt::format("yrange [{:e}:{:e}]", lowest, highest));
  figure.set(lowest < 1 ? "format y '%g'" : "format y '%.0s%c'");
  if (highest >= 100 * lowest) return;
  for (auto power = static_cast<int>(std::floor(std::log10(lowest))); std::pow(10, power) < highest;
       ++power) {
    figure.set(fmt::format("ytics add (2e{0}, 5e{0})", power));
  }
}

/// Marks of one size that nearly coincide share a label.
void label_sizes(Figure& figure, const std::vector<Series>& all) {
  constexpr double kNearRatio = 1.2;
  std::map<std::pair<double, double>, std::vector<double>> labelled;
  for (const Series& series : all) {
    for (const auto& [n, runs] : series.runs) {
      const double passes = spread_of(runs, "passes").median;
      const double space = spread_of(runs, "space_bits").median;
      const auto is_near = [&](double other) {
        return std::max(space, other) < kNearRatio * std::min(space, other);
      };
      std::vector<double>& spaces = labelled[{n, passes}];
      if (std::ranges::any_of(spaces, is_near)) continue;
      spaces.push_back(space);
      figure.set(
          fmt::format("label 'n = {}' at {},{:e} left offset 1.3,0 font ',10'", n, passes, space));
    }
  }
}

struct Extent {
  double least = HUGE_VAL;
  double most = 0;

  void include(double value) {
    least = std::min(least, value);
    most = std::max(most, value);
  }
};

}  // namespace

std::string scaling_script(const Picture& picture, const std::vector<Series>& all) {
  Figure figure;
  Extent sizes;
  Extent costs;
  std::vector<std::string> blocks;
  for (std::size_t i = 0; i < all.size(); ++i) {
    std::string rows;
    for (const auto& [n, runs] : all[i].runs) {
      const auto [median, least, most] = spread_of(runs, picture.column);
      rows += fmt::format("{} {} {} {}\n", n, median, least, most);
      sizes.include(n);
      costs.include(least);
      costs.include(most);
    }
    blocks.push_back(figure.add_data(rows));
    figure.add_plot(
        fmt::format("{} with yerrorbars lc rgb '{}' pt 0", blocks[i], series_colour(i)));
  }
  // After all error bars, since gnuplot blanks a disc behind each.
  for (std::size_t i = 0; i < all.size(); ++i) {
    const std::optional<double> exponent = fitted_exponent(all[i], picture.column);
    figure.add_plot(fmt::format("{} with linespoints {}", blocks[i], series_style(i)),
                    all[i].label + (exponent ? fmt::format("  (n^{:.2f})", *exponent) : ""));
  }
  add_slopes(figure, sizes.least, costs.least / 1.5);
  set_log_y(figure, costs.least / 2, costs.most * 2);
  figure.set("logscale x 2");
  figure.set("format x '%.0f'");
  figure.set(fmt::format("xrange [{:e}:{:e}]", sizes.least / 1.15, sizes.most * 1.15));
  if (sizes.most < 2 * sizes.least)
    figure.set(fmt::format("xtics ({}, {})", sizes.least, sizes.most));
  figure.set("samples 500");
  figure.set("xlabel 'vertices'");
  figure.set("ylabel " + literal(picture.column + " (median and range over seeds)"));
  return figure.script(picture);
}

// One bar for each series, at its largest size. Its name stands above it as a label: at a tick it
// would be read as a format, and cut short.
std::string phases_script(const Picture& picture, const std::vector<Series>& all) {
  constexpr double kBarPixels = 56;
  constexpr double kMarginPixels = 130;
  Figure figure;
  std::map<std::string, std::string> boxes;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto& [n, runs] = *all[i].runs.rbegin();
    const auto top = static_cast<double>(i);
    figure.set(fmt::format("label {} at 0,{} left offset 0.5,0 front",
                           literal(fmt::format("{}, n = {}", all[i].label, n)), top + 0.27));
    double from = 0;
    for (const auto& [phase, cost] : mean_phases(runs)) {
      boxes[phase] +=
          fmt::format("{0} {1} {0} {2} {1} {3}\n", from, top + 0.5, from + cost, top + 0.9);
      from += cost;
    }
  }
  // Once the colours run out, they come again with hatching.
  std::size_t phases = 0;
  std::map<std::string_view, int> uses;
  for (const auto& [phase, rows] : boxes) {
    const std::string_view colour = series_colour(phases++);
    const int earlier = uses[colour]++;
    const std::string fill = earlier == 0 ? "solid noborder" : fmt::format("pattern {}", earlier);
    figure.add_plot(
        fmt::format("{} with boxxyerror lc rgb '{}' fs {}", figure.add_data(rows), colour, fill),
        phase);
  }
  figure.set("ytics ('' -1)");
  figure.set(fmt::format("yrange [{}.1:0]", all.size()));
  figure.set("xrange [0:*]");
  figure.set("grid xtics noytics");
  figure.set("format x '%.1s%c'");
  figure.set("rmargin 5");
  figure.set("xlabel " + literal(picture.column + " (mean over seeds)"));
  return figure.script(picture, kMarginPixels + kBarPixels * static_cast<double>(all.size()));
}

std::string space_script(const Picture& picture, const std::vector<Series>& all) {
  Figure figure;
  Extent all_passes;
  Extent spaces;
  Extent sizes;
  for (const Series& series : all) {
    for (const auto& [n, runs] : series.runs) sizes.include(n);
  }
  const bool has_one_size = sizes.least == sizes.most;
  for (std::size_t i = 0; i < all.size(); ++i) {
    std::string rows;
    for (const auto& [n, runs] : all[i].runs) {
      const Spread passes = spread_of(runs, "passes");
      const Spread space = spread_of(runs, "space_bits");
      rows += fmt::format("{} {} {} {} {} {}\n", passes.median, space.median, passes.least,
                          passes.most, space.least, space.most);
      all_passes.include(passes.most);
      spaces.include(space.least);
      spaces.include(space.most);
    }
    const std::string data = figure.add_data(rows);
    figure.add_plot(fmt::format("{} using 1:2:3:4:5:6 with xyerrorbars lc rgb '{}' pt 0", data,
                                series_colour(i)));
    figure.add_plot(fmt::format("{} using 1:2 with points {}", data, series_style(i)),
                    all[i].label);
  }
  if (!has_one_size) label_sizes(figure, all);
  set_log_y(figure, spaces.least / 2, spaces.most * 2);
  figure.set(fmt::format("xrange [0:{}]", all_passes.most * 1.15 + 1));
  figure.set(fmt::format("xtics {}", std::ceil((all_passes.most + 1) / 15)));
  figure.set("xlabel 'passes'");
  figure.set(has_one_size ? fmt::format("ylabel 'peak space in bits, at n = {}'", sizes.most)
                          : "ylabel 'peak space in bits'");
  return figure.script(picture);
}

}  // namespace menger
