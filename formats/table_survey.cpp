// What `menger inspect` shows of a table's columns.
#include "formats/tables/columns.hpp"

namespace menger {

void summarise(const Columns& columns, TableSurvey& survey) {
  constexpr std::array kKinds{"empty", "whole numbers", "numbers", "text", "numbers and text"};
  constexpr std::size_t kExamples = 3;
  std::vector<ColumnSummary>& all = survey.columns;
  survey.sampled_rows = columns[0].cells.size();
  for (std::size_t place = 0; place < columns.end(); ++place) {
    const Column& column = columns[place];
    const std::string kind =
        column.holds_times ? "times" : kKinds[static_cast<std::size_t>(column.kind)];
    all.push_back({place,
                   std::string(column.name),
                   kind,
                   column.distinct(),
                   column.blanks,
                   column.is_sorted,
                   {},
                   {}});
    NameSet shown{""};
    for (const std::string_view cell : column.cells) {
      if (shown.size() <= kExamples && shown.insert(cell).second)
        all.back().examples.emplace_back(cell);
    }
    for (std::size_t other = 0; other < columns.end(); ++other) {
      const std::size_t shared = other == place ? 0 : columns[ColumnPair{place, other}].shared;
      if (shared > 0) all.back().shared.emplace_back(other, shared);
    }
  }
}

}  // namespace menger
