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

/// The runs that differ only in their seed, and in what the horizontal axis shows.
struct Series {
  /// Only what sets it apart from the other series.
  std::string label;
  /// By their place on the horizontal axis. The seeds of one size share a place, at their median.
  std::map<double, std::vector<ResultRow>> runs;

  std::size_t run_count() const;
  std::size_t wrong_count() const;
};

/// The row's number in a column, or else under that name among its flags or its family's
/// parameters. Zero if it has none.
double number_in(const ResultRow& row, std::string_view name);

/// Groups the successful rows that have a positive `x` and `column`. `common` gets what all series
/// share.
std::vector<Series> group_series(const std::vector<ResultRow>& rows, std::string_view x,
                                 std::string_view column, std::string& common);

Spread spread_of(const std::vector<ResultRow>& runs, std::string_view column);

/// The least-squares slope of log median against log x. Three points or fewer lie near some line
/// whatever the growth is, and get none.
std::optional<double> fitted_exponent(const Series& series, std::string_view column);

}  // namespace menger
