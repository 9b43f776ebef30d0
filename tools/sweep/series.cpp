#include "tools/sweep/series.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "tools/sweep/model.hpp"

namespace menger {
namespace {

using Traits = std::vector<std::string>;

/// A flag's name has dashes where a column's has underscores.
std::string prefix_of_setting(std::string_view name) {
  std::string prefix = std::string(name) + '=';
  std::ranges::replace(prefix, '_', '-');
  return prefix;
}

/// Of a list of settings such as "gnp:p=0.5" or "core=3 link-bits=8".
std::optional<std::string> setting_in(const std::string& list, char separator,
                                      std::string_view name) {
  for (const std::string& item : split_at(list, separator)) {
    if (item.starts_with(prefix_of_setting(name))) return item.substr(name.size() + 1);
  }
  return std::nullopt;
}

std::string without_setting(const std::string& list, char separator, std::string_view name) {
  std::vector<std::string> items = split_at(list, separator);
  std::erase_if(items,
                [&](const std::string& item) { return item.starts_with(prefix_of_setting(name)); });
  return fmt::format("{}", fmt::join(items, std::string(1, separator)));
}

/// Whether the sweep chose this number itself, rather than through the size.
bool is_swept_setting(const ResultRow& row, std::string_view x) {
  return x == "seed" || x == "error" || !is_column(x) || setting_in(row["flags"], ' ', x);
}

std::string method_trait(const ResultRow& row) {
  if (!row["protocol"].empty()) return row["protocol"];
  return row["algorithm"] + " (" + (row["model"] == kStreamModel ? "streaming" : row["model"]) +
         ')';
}

std::string problem_trait(const ResultRow& row) {
  if (row["problem"] != kConnectivityProblem) return row["problem"];
  return row["query"] == "st" ? "s-t cut" : "global cut";
}

std::string axis_trait(const ResultRow& row) {
  if (row["order"] == kAliceFirst) return row["split"] + " split, Alice's edges first";
  const std::string_view axis = find_sweep_model(row["model"])->axis;
  return axis.empty() ? "" : row[axis] + ' ' + std::string(axis);
}

Traits traits_of(const ResultRow& row, std::string_view x) {
  const bool is_setting = is_swept_setting(row, x);
  return {method_trait(row),
          (is_column(x) ? row["family"] : without_setting(row["family"], ':', x)) + row["file"],
          is_setting && !row["size"].empty() ? "n = " + row["size"] : "",
          problem_trait(row),
          axis_trait(row),
          x == "error" ? "" : "error " + row["error"],
          without_setting(row["flags"], ' ', x)};
}

void append_trait(std::string& label, const std::string& trait) {
  if (!trait.empty()) label += (label.empty() ? "" : ", ") + trait;
}

}  // namespace

double number_in(const ResultRow& row, std::string_view name) {
  const std::string text = is_column(name)
                               ? row[name]
                               : setting_in(row["flags"], ' ', name)
                                     .value_or(setting_in(row["family"], ':', name).value_or(""));
  const double value = to_real(text).value_or(0);
  return std::isfinite(value) ? value : 0;
}

std::size_t Series::run_count() const {
  std::size_t count = 0;
  for (const auto& [x, rows] : runs) count += rows.size();
  return count;
}

std::size_t Series::wrong_count() const {
  std::ptrdiff_t count = 0;
  for (const auto& [x, rows] : runs) count += std::ranges::count_if(rows, &ResultRow::is_wrong);
  return static_cast<std::size_t>(count);
}

std::vector<Series> group_series(const std::vector<ResultRow>& rows, std::string_view x,
                                 std::string_view column, std::string& common) {
  // A random family has other edges with each seed, and those runs still make one point.
  std::map<std::pair<Traits, double>, std::vector<ResultRow>> points;
  for (const ResultRow& row : rows) {
    if (row["status"] != "ok" || number_in(row, column) <= 0 || number_in(row, x) <= 0) continue;
    const bool follows_size = !row["size"].empty() && !is_swept_setting(row, x);
    points[{traits_of(row, x), number_in(row, follows_size ? "size" : x)}].push_back(row);
  }
  std::map<Traits, Series> groups;
  for (auto& [point, runs] : points) {
    std::vector<ResultRow>& place = groups[point.first].runs[spread_of(runs, x).median];
    std::ranges::move(runs, std::back_inserter(place));
  }
  if (groups.empty()) return {};
  const Traits first = groups.begin()->first;
  for (std::size_t i = 0; i < first.size(); ++i) {
    const bool is_shared = i > 0 && std::ranges::all_of(groups, [&](const auto& group) {
                             return group.first[i] == first[i];
                           });
    if (is_shared) append_trait(common, first[i]);
    for (auto& [traits, series] : groups) {
      if (!is_shared) append_trait(series.label, traits[i]);
    }
  }
  std::vector<Series> all;
  all.reserve(groups.size());
  for (auto& [traits, series] : groups) all.push_back(std::move(series));
  return all;
}

Spread spread_of(const std::vector<ResultRow>& runs, std::string_view column) {
  std::vector<double> values;
  values.reserve(runs.size());
  for (const ResultRow& run : runs) values.push_back(number_in(run, column));
  std::ranges::sort(values);
  return {(values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2, values.front(),
          values.back()};
}

std::optional<double> fitted_exponent(const Series& series, std::string_view column) {
  constexpr std::size_t kFewestFittedPoints = 4;
  if (series.runs.size() < kFewestFittedPoints) return std::nullopt;
  double mean = 0;
  for (const auto& [n, runs] : series.runs)
    mean += std::log(n) / static_cast<double>(series.runs.size());
  double covariance = 0;
  double variance = 0;
  for (const auto& [n, runs] : series.runs) {
    covariance += (std::log(n) - mean) * std::log(spread_of(runs, column).median);
    variance += (std::log(n) - mean) * (std::log(n) - mean);
  }
  return covariance / variance;
}

}  // namespace menger
