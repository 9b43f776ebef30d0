// Sweep results grouped for plotting.
#pragma once

#include <map>
#include <optional>

#include "tools/sweep/results.hpp"

namespace menger {

struct Spread {
  double median;
  double least;
  double most;
};

/// The runs that differ only in size and seed.
struct Series {
  /// Only what sets it apart from the other series.
  std::string label;
  /// By number of vertices.
  std::map<double, std::vector<ResultRow>> runs;
};

/// Groups the successful rows that have a positive `column`. `common` gets what all series share.
std::vector<Series> group_series(const std::vector<ResultRow>& rows, std::string_view column,
                                 std::string& common);

Spread spread_of(const std::vector<ResultRow>& runs, std::string_view column);

/// The least-squares slope of log median against log vertices, given two sizes or more.
std::optional<double> fitted_exponent(const Series& series, std::string_view column);

}  // namespace menger
