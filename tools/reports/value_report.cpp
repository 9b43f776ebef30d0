#include "tools/reports/value_report.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/problem.hpp"
#include "core/text.hpp"

namespace menger {

Json value_json(double value) {
  if (is_whole_value(value)) return static_cast<std::int64_t>(value);
  return std::isfinite(value) ? Json(value) : Json(value_text(value));
}

void report_value(Report& report, const std::string& problem, Vertex vertices,
                  std::optional<std::uint64_t> edges, NumericAnswer answer) {
  report.graph_fields(vertices, edges);
  report.field("problem", problem);
  report.field("value", value_json(answer.value));
  report.field("error_bound", answer.error_bound);
  report.line("problem", printable(problem));
  report.line("value", value_text(answer.value));
  report.line("graph", with_commas(vertices) + " vertices" +
                           (edges ? ", " + with_commas(*edges) + " edges" : ""));
  report.line("error bound", fmt::format("{:.3g} (the method's own claim)", answer.error_bound));
}

}  // namespace menger
