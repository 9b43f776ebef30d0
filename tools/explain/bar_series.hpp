#pragma once

#include <algorithm>

#include "tools/reports/report.hpp"

namespace menger {

/// A number for each pass or batch, as a chart's bars. Past `kMostBars`, a bar is the greatest of
/// `width` neighbours.
inline Json bar_series(const std::vector<std::uint64_t>& values) {
  constexpr std::size_t kMostBars = 500;
  const std::size_t width = std::max<std::size_t>(1, (values.size() + kMostBars - 1) / kMostBars);
  std::vector<std::uint64_t> bars((values.size() + width - 1) / width);
  for (std::size_t i = 0; i < values.size(); ++i) {
    bars[i / width] = std::max(bars[i / width], values[i]);
  }
  return {{"count", values.size()}, {"width", width}, {"bars", bars}};
}

}  // namespace menger
