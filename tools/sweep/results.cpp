#include "tools/sweep/results.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/text.hpp"
#include "formats/fields.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

std::vector<std::string_view> all_columns() {
  std::vector<std::string_view> columns(kRunColumns.begin(), kRunColumns.end());
  columns.insert(columns.end(), kOutcomeColumns.begin(), kOutcomeColumns.end());
  columns.emplace_back("schema");
  return columns;
}

std::string csv_field(std::string_view value) {
  std::string text = printable(value);
  if (text.find_first_of("=+-@'") == 0) text.insert(0, "'");
  return text.find_first_of(",\" ") == std::string::npos ? text : quote_field(text);
}

}  // namespace

std::string ResultRow::operator[](std::string_view column) const {
  const auto cell = cells.find(column);
  return cell == cells.end() ? "" : cell->second;
}

std::string ResultRow::run() const {
  std::string key;
  for (const std::string_view column : kRunColumns) key += csv_field((*this)[column]) + ',';
  return key;
}

std::string csv_header() { return fmt::format("{}\n", fmt::join(all_columns(), ",")); }

std::string csv_line(const ResultRow& row) {
  std::string line = row.run();
  for (const std::string_view column : kOutcomeColumns) line += csv_field(row[column]) + ',';
  return line.append(kSweepSchema) + '\n';
}

std::vector<ResultRow> parse_results(std::string_view text, const std::string& name) {
  std::vector<std::string> columns;
  std::vector<std::string> fields;
  std::vector<ResultRow> rows;
  const std::vector<std::string> lines = split_at(text, '\n');
  for (std::size_t i = 0; i < lines.size(); ++i) {
    std::string_view line = trimmed(lines[i]);
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (line.empty()) continue;
    const bool is_split = split_fields(line, ',', fields);
    if (columns.empty()) {
      columns = fields;
      for (const std::string_view column : all_columns()) {
        if (std::ranges::find(columns, column) != columns.end()) continue;
        throw InputError(
            fmt::format("{} is not from menger sweep: it has no column '{}'", name, column));
      }
      continue;
    }
    ResultRow row;
    for (std::size_t c = 0; is_split && c < columns.size() && fields.size() == columns.size();
         ++c) {
      row.cells[columns[c]] = fields[c].substr(fields[c].starts_with('\'') ? 1 : 0);
    }
    if (row["schema"] == kSweepSchema) {
      rows.push_back(std::move(row));
    } else if (!row["schema"].empty()) {
      throw InputError(fmt::format("{}:{}: schema {} is not known to this release", name, i + 1,
                                   quoted_text(row["schema"])));
    } else if (i + 1 < lines.size()) {
      throw InputError(fmt::format("{}:{}: the row does not have the header's {} columns", name,
                                   i + 1, columns.size()));
    }
  }
  return rows;
}

}  // namespace menger
