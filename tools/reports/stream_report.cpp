#include "tools/reports/stream_report.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace menger {

void report_stream_costs(Report& report, const std::string& algorithm, const StreamCosts& costs) {
  constexpr std::size_t kMostPassLines = 24;
  report.field("algorithm", algorithm);
  report.field("passes", costs.passes.size());
  report.field("peak_space_bits", costs.peak_space_bits);
  report.line("algorithm",
              fmt::format("{}, in {}", algorithm, counted(costs.passes.size(), "pass", "passes")));
  report.line("space", with_commas(costs.peak_space_bits, "bit") + " at the peak");
  Json passes = Json::array();
  for (const auto& [purpose, bits] : costs.passes) {
    passes.push_back({{"purpose", purpose}, {"space_bits", bits}});
    if (passes.size() <= kMostPassLines)
      report.line("", fmt::format("{:>13}  pass {}: {}", with_commas(bits), passes.size(),
                                  printable(purpose)));
  }
  if (passes.size() > kMostPassLines) report.line("", "... (--json lists all passes)");
  report.field("by_pass", std::move(passes));
}

}  // namespace menger
