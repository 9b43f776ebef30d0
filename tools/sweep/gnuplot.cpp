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

std::string label_with_faults(const Series& series) {
  if (series.wrong_count() == 0) return series.label;
  return fmt::format("{} [{} of {} wrong]", series.label, series.wrong_count(),
                     counted(series.run_count(), "run"));
}

/// A red cross on each run with a wrong answer, since an incorrect method can have the best curve.
void mark_wrong_runs(Figure& figure, const std::vector<Series>& all, std::string_view x,
                     std::string_view y) {
  std::string rows;
  for (const Series& series : all) {
    for (const auto& [place, runs] : series.runs) {
      for (const ResultRow& run : runs) {
        if (run.is_wrong())
          rows += fmt::format("{} {}\n", x.empty() ? place : number_in(run, x), number_in(run, y));
      }
    }
  }
  if (rows.empty()) return;
  figure.add_plot(figure.add_data(rows) + " with points lc rgb '#cc0000' pt 2 ps 2 lw 3",
                  "wrong answer");
}

/// The lower bound holds for or-and under the reduction's division, where n = 2K².
bool shows_lower_bound(const Picture& picture, const std::vector<Series>& all) {
  if (picture.x != "vertices" ||
      (picture.column != "bits" && picture.column != "passes_times_space"))
    return false;
  return std::ranges::any_of(all, [](const Series& series) {
    const std::string split = series.runs.begin()->second.front()["split"];
    return split == "own" || split == "hard";
  });
}

/// A guide runs just below the first series that has about its slope. Others would say nothing.
void add_guides(Figure& figure, const Picture& picture, const std::vector<Series>& all) {
  constexpr double kNearSlope = 0.12;
  int dash = 2;
  for (const double power : {2.0, 1.5, 1.0, 0.5}) {
    if (power == 1.5 && shows_lower_bound(picture, all)) continue;
    const auto near = std::ranges::find_if(all, [&](const Series& series) {
      return std::abs(fitted_exponent(series, picture.column).value_or(0) - power) < kNearSlope;
    });
    if (near == all.end()) continue;
    const auto& [x, runs] = *near->runs.begin();
    const double y = spread_of(runs, picture.column).least / 1.5;
    const double last = near->runs.rbegin()->first;
    const std::string ends =
        fmt::format("{} {}\n{} {}\n", x, y, last, y * std::pow(last / x, power));
    figure.add_plot(
        fmt::format("{} with lines lc rgb '#808080' dt {}", figure.add_data(ends), dash++),
        "slope of " + symbol_for_column(picture.x) + (power == 1 ? "" : fmt::format("^{}", power)));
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

std::string symbol_for_column(std::string_view column) {
  if (column == "vertices" || column == "size") return "n";
  if (column == "edges") return "m";
  if (column == "diameter") return "D";
  return column == "greatest_degree" ? "maxdeg" : "x";
}

std::string points_csv(const Picture& picture, const std::vector<Series>& all) {
  std::string text =
      fmt::format("series,{},{},least,most,runs,wrong\n", csv_field(picture.x), picture.column);
  for (const Series& series : all) {
    for (const auto& [x, runs] : series.runs) {
      const auto [median, least, most] = spread_of(runs, picture.column);
      text += fmt::format("{},{},{},{},{},{},{}\n", csv_field(series.label), x, median, least, most,
                          runs.size(), std::ranges::count_if(runs, &ResultRow::is_wrong));
    }
  }
  return text;
}

std::string scaling_script(const Picture& picture, const std::vector<Series>& all) {
  Figure figure(picture);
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
    figure.add_plot(
        fmt::format("{} with linespoints {}", blocks[i], series_style(i)),
        label_with_faults(all[i]) +
            (exponent ? fmt::format("  ({}^{:.2f})", symbol_for_column(picture.x), *exponent)
                      : ""));
  }
  if (shows_lower_bound(picture, all)) {
    std::string ends;
    for (const double n : {sizes.least, sizes.most}) {
      ends += fmt::format("{} {}\n", n, std::pow(n / 2, 1.5));
      costs.include(std::pow(n / 2, 1.5));
    }
    figure.add_plot(figure.add_data(ends) + " with lines lc rgb '#000000' lw 3",
                    "K³, the size of Bob's input; the lower bound is proportional to it");
  }
  add_guides(figure, picture, all);
  mark_wrong_runs(figure, all, "", picture.column);
  set_log_y(figure, costs.least / 2, costs.most * 2);
  const bool is_wide = sizes.most > 4096 * sizes.least || sizes.least < 1;
  figure.set(is_wide ? "logscale x 10" : "logscale x 2");
  figure.set(sizes.least < 1 || sizes.most >= 1e7 ? "format x '%g'" : "format x '%.0f'");
  figure.set(fmt::format("xrange [{:e}:{:e}]", sizes.least / 1.15, sizes.most * 1.15));
  if (sizes.most < (is_wide ? 20 : 3) * sizes.least)
    figure.set(fmt::format("xtics ({}, {})", sizes.least, sizes.most));
  figure.set("xlabel " + figure.literal(words_for_column(picture.x)));
  const bool has_seeds = std::ranges::any_of(
      all, [](const Series& series) { return series.run_count() > series.runs.size(); });
  figure.set("ylabel " + figure.literal(words_for_column(picture.column) +
                                        (has_seeds ? " (median and range)" : "")));
  return figure.script();
}

// One bar for each series, at its largest size. Its name stands above it as a label: at a tick it
// would be read as a format, and cut short.
std::string phases_script(const Picture& picture, const std::vector<Series>& all) {
  constexpr double kBarPixels = 56;
  constexpr double kMarginPixels = 130;
  Figure figure(picture);
  std::map<std::string, std::string> boxes;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const auto& [n, runs] = *all[i].runs.rbegin();
    const auto top = static_cast<double>(i);
    figure.set(fmt::format("label {} at 0,{} left offset 0.5,0 front",
                           figure.literal(fmt::format("{}, n = {}", label_with_faults(all[i]), n)),
                           top + 0.27));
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
  figure.set("xlabel " + figure.literal(picture.column + " (mean over seeds)"));
  return figure.script(kMarginPixels + kBarPixels * static_cast<double>(all.size()));
}

std::string space_script(const Picture& picture, const std::vector<Series>& all) {
  Figure figure(picture);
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
                    label_with_faults(all[i]));
  }
  mark_wrong_runs(figure, all, "passes", "space_bits");
  if (!has_one_size) label_sizes(figure, all);
  set_log_y(figure, spaces.least / 2, spaces.most * 2);
  figure.set(fmt::format("xrange [0:{}]", all_passes.most * 1.15 + 1));
  figure.set(fmt::format("xtics {}", std::ceil((all_passes.most + 1) / 15)));
  figure.set("xlabel 'passes'");
  figure.set(has_one_size ? fmt::format("ylabel 'peak space in bits, at n = {}'", sizes.most)
                          : "ylabel 'peak space in bits'");
  return figure.script();
}

}  // namespace menger
