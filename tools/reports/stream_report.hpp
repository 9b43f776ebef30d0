#pragma once

#include "streaming/metered_stream.hpp"
#include "tools/reports/report.hpp"

namespace menger {

/// The algorithm that ran, its passes and its space.
void report_stream_costs(Report& report, const std::string& algorithm, const StreamCosts& costs);

}  // namespace menger
