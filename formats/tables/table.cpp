#include "formats/tables/table.hpp"

#include <fmt/format.h>

#include "menger/error.hpp"

namespace menger {
namespace {

/// The last of the lines that a quoted field holds together, from `first` on.
std::size_t last_line_of_row(const Sample& sample, std::size_t first, std::string& joined) {
  joined = sample.lines[first];
  const std::size_t end = std::min(sample.lines.size(), first + kMostLinesOfARow);
  auto quotes = std::ranges::count(joined, '"');
  for (std::size_t i = first + 1; i < end && quotes % 2 != 0; ++i) {
    joined.append("\n").append(sample.lines[i]);
    quotes += std::ranges::count(sample.lines[i], '"');
    if (quotes % 2 == 0) return i;
  }
  return first;
}

void split_rows(Table& table) {
  std::size_t joined_through = 0;
  std::size_t likely_width = 0;
  std::string joined;
  for (TableRow& row : table.rows) {
    if (row.line <= joined_through) continue;
    row.fields.reserve(likely_width);
    if (!split_fields(row.text, table.delimiter, row.fields) && table.delimiter != kWhiteSpace) {
      joined_through = last_line_of_row(table.sample, row.line - 1, joined) + 1;
      split_fields(joined, table.delimiter, row.fields);
    }
    likely_width = row.fields.size();
  }
  std::erase_if(table.rows, [](const TableRow& row) { return row.filled_width() == 0; });
}

}  // namespace

std::size_t TableRow::filled_width() const {
  std::size_t filled = fields.size();
  while (filled > 0 && fields[filled - 1].empty()) --filled;
  return filled;
}

std::size_t TableRow::width() const {
  const std::size_t filled = filled_width();
  for (std::size_t i = 1; i < filled; ++i) {
    if (ends_row(fields[i]) && (i > 1 || fields[i] == "#")) return i;
  }
  return filled;
}

Table::Table(const TextInput& source, const ReadOptions& read)
    : input(source), options(read), sample(source) {
  std::optional<char> stated = options.delimiter;
  for (std::size_t i = 0; i < sample.lines.size(); ++i) {
    const std::string_view line = trimmed(sample.lines[i]);
    if (i == 0 && line.size() == 5 && lower_case(line).starts_with("sep=")) {
      stated = stated.value_or(line[4]);
      preamble_lines = 1;
    } else if (!is_comment(line) && line.find_first_not_of(",;\t \"") != std::string_view::npos) {
      rows.push_back({i + 1, sample.lines[i], {}});
    }
  }
  delimiter = stated ? *stated : detect_delimiter(input, rows);
  split_rows(*this);
  const auto is_empty = [&](const TableRow& row) { return row.field(first_column).empty(); };
  while (!rows.empty() && first_column + 2 < rows.back().fields.size() &&
         std::ranges::all_of(rows, is_empty)) {
    ++first_column;
  }
}

void Table::refuse(const TableRow& row, std::string_view cause) const {
  throw InputError(fmt::format("{}:{}: {} {}", input.name(), input.line_number() + row.line,
                               quoted_text(row.text), cause));
}

std::optional<TableRow> Table::comment_above() const {
  if (rows.empty()) return std::nullopt;
  for (std::size_t line = rows[0].line - 1; line > 0; --line) {
    const std::string_view text = trimmed(sample.lines[line - 1]);
    if (text.find_first_not_of("#%") == std::string_view::npos) continue;
    if (!is_comment(text)) break;
    TableRow comment{line, text, {}};
    split_fields(text.substr(text.find_first_not_of("#%")), delimiter, comment.fields);
    // In "#<tab>from<tab>to" the mark is a column's name, or else no column at all.
    if (comment.fields.size() == rows[0].fields.size() + 1 && comment.fields[0].empty()) {
      comment.fields.erase(comment.fields.begin());
    }
    return comment;
  }
  return std::nullopt;
}

std::size_t widest_row(Rows rows) {
  std::size_t widest = 0;
  for (const TableRow& row : rows) widest = std::max(widest, row.width());
  return widest;
}

std::string delimiter_name(char delimiter) {
  switch (delimiter) {
    case kWhiteSpace:
      return "white space";
    case '\t':
      return "tabs";
    case ',':
      return "commas";
    case ';':
      return "semicolons";
    default:
      return quoted_text({&delimiter, 1});
  }
}

}  // namespace menger
