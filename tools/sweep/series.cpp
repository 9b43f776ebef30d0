#include "tools/sweep/series.hpp"

#include <algorithm>
#include <cmath>

#include "core/text.hpp"
#include "tools/sweep/model.hpp"

namespace menger {
namespace {

using Traits = std::vector<std::string>;

double number_in(const ResultRow& row, std::string_view column) {
  const double value = to_real(row[column]).value_or(0);
  return std::isfinite(value) ? value : 0;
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
  const std::string_view axis = find_sweep_model(row["model"])->axis;
  return axis.empty() ? "" : row[axis] + ' ' + std::string(axis);
}

Traits traits_of(const ResultRow& row) {
  return {method_trait(row), row["family"] + row["file"], problem_trait(row),
          axis_trait(row),   "error " + row["error"],     row["flags"]};
}

void append_trait(std::string& label, const std::string& trait) {
  if (!trait.empty()) label += (label.empty() ? "" : ", ") + trait;
}

}  // namespace

std::vector<Series> group_series(const std::vector<ResultRow>& rows, std::string_view column,
                                 std::string& common) {
  std::map<Traits, Series> groups;
  for (const ResultRow& row : rows) {
    if (row["status"] != "ok" || number_in(row, column) <= 0 || number_in(row, "vertices") <= 0)
      continue;
    groups[traits_of(row)].runs[number_in(row, "vertices")].push_back(row);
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
  if (series.runs.size() < 2) return std::nullopt;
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
