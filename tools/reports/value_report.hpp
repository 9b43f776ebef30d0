// The answer to a user's problem, in any model.
#pragma once

#include "tools/reports/report.hpp"

namespace menger {

/// An integer where it is whole. JSON has no infinity, so that is the string "inf" or "-inf".
Json value_json(double value);

void report_value(Report& report, const std::string& problem, Vertex vertices,
                  std::optional<std::uint64_t> edges, NumericAnswer answer);

}  // namespace menger
