#include "formats/tables/table.hpp"

#include <fmt/format.h>

#include <unordered_set>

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
    if (!row.split(row.text, table.delimiter, table.comments) && table.delimiter != kWhiteSpace) {
      joined_through = last_line_of_row(table.sample, row.line - 1, joined) + 1;
      row.split(joined, table.delimiter, table.comments);
    }
    likely_width = row.fields.size();
  }
  std::erase_if(table.rows, [](const TableRow& row) { return row.filled_width == 0; });
}

/// Whether a word such as "#rain" starts one line and is the second name of another.
bool has_marked_names(Rows lines, char delimiter) {
  std::array<std::unordered_set<std::string>, 2> marked;
  std::vector<std::string> fields;
  for (const TableRow& line : lines) {
    if (!contains_any(line.text, "#%")) continue;
    if (!split_fields(line.text, delimiter, fields, 2) || fields.size() < 2) continue;
    // A name in quotes is safe, so whoever quotes it there does so at the start of a line too.
    if (contains(line.text, '"') || fields[0] == fields[1]) continue;
    for (std::size_t end = 0; end < 2; ++end) {
      if (is_comment(fields[end]) && fields[end].size() > 1) marked[end].insert(fields[end]);
    }
  }
  return std::ranges::any_of(marked[0], [&](const auto& name) { return marked[1].contains(name); });
}

/// The greater number of a line such as "12 34", if the line is just that.
std::optional<std::uint64_t> greater_of_plain_pair(std::string_view line, char gap) {
  const std::size_t at = line.find(gap);
  if (at == std::string_view::npos) return std::nullopt;
  const std::optional<std::uint64_t> u = to_whole(line.substr(0, at));
  const std::optional<std::uint64_t> v = to_whole(line.substr(at + 1));
  return u && v ? std::max(u, v) : std::nullopt;
}

/// Splitting a whole sample takes longer than solving a small graph. If each row is two whole
/// numbers, those past the columns' evidence show only whether the first row could count the
/// vertices. So they are blanked, except for the one with the greatest number.
void thin_out_plain_pairs(std::span<std::string_view> lines) {
  // Fewer would cut into the rows that describe a column (kRowsOfEvidence); more only take time.
  constexpr std::size_t kPlainRowsKept = 1024;
  while (!lines.empty() && is_comment(lines[0])) lines = lines.subspan(1);
  if (lines.size() <= kPlainRowsKept) return;
  const std::size_t gap = lines[0].find_first_of(" \t,");
  if (gap == std::string_view::npos) return;
  std::pair<std::uint64_t, std::size_t> greatest{0, kPlainRowsKept};
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::optional<std::uint64_t> number = greater_of_plain_pair(lines[i], lines[0][gap]);
    if (!number) return;
    if (i >= kPlainRowsKept && *number > greatest.first) greatest = {*number, i};
  }
  for (std::size_t i = kPlainRowsKept; i < lines.size(); ++i) {
    if (i != greatest.second) lines[i] = {};
  }
}

}  // namespace

bool TableRow::split(std::string_view joined, char delimiter, Comments comments) {
  const bool is_sound = split_fields(joined, delimiter, fields);
  filled_width = fields.size();
  while (filled_width > 0 && fields[filled_width - 1].empty()) --filled_width;
  for (width = std::min<std::size_t>(filled_width, 1); width < filled_width; ++width) {
    const std::string& cell = fields[width];
    const bool is_remark = is_comment(cell, comments) && (width > 1 || cell == "#");
    if (is_remark || (width > 1 && cell.starts_with('{'))) break;
  }
  return is_sound;
}

Table::Table(const TextInput& source, const ReadOptions& read, bool is_sif)
    : input(source),
      options(read),
      sample(source),
      comments(read.comments ? Comments::spaced : Comments::none) {
  if (!is_sif && (options.format.empty() || options.format == "edges"))
    thin_out_plain_pairs(sample.lines);
  std::optional<char> stated = options.delimiter;
  // Lines such as "#rain #sun" wait here until the delimiter shows whether they are rows.
  std::vector<TableRow> marked;
  for (std::size_t i = 0; i < sample.lines.size(); ++i) {
    const std::string_view line = trimmed(sample.lines[i]);
    if (i == 0 && line.size() == 5 && lower_case(line).starts_with("sep=")) {
      stated = stated.value_or(line[4]);
      preamble_lines = 1;
    } else if (!is_comment(line, comments) && !consists_of(line, ",;\t \"")) {
      (is_comment(line) && options.comments ? marked : rows).push_back({i + 1, sample.lines[i]});
    }
  }
  delimiter = stated ? *stated : detect_delimiter(input, rows.empty() ? marked : rows, is_sif);
  if (!marked.empty()) marked.insert(marked.end(), rows.begin(), rows.end());
  if (has_marked_names(marked, delimiter)) {
    rows = std::move(marked);
    std::ranges::sort(rows, {}, &TableRow::line);
  } else if (options.comments) {
    comments = Comments::all;
  }
  split_rows(*this);
  const auto is_empty = [&](const TableRow& row) { return row.field(first_column).empty(); };
  while (!rows.empty() && first_column + 2 < rows.back().fields.size() &&
         std::ranges::all_of(rows, is_empty)) {
    ++first_column;
  }
}

std::string Table::cite(const TableRow& row) const {
  return fmt::format("{}:{}: {}", input.name(), input.line_number() + row.line,
                     quoted_text(row.text));
}

void Table::refuse(const TableRow& row, std::string_view cause) const {
  throw InputError(fmt::format("{} {}", cite(row), cause));
}

}  // namespace menger
