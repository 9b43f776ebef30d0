#include "formats/table_layout.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "formats/fields.hpp"
#include "formats/table_rows.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kMostTitleRows = 20;
constexpr std::size_t kMostColumns = 64;

std::string letters_and_digits(std::string_view name) {
  std::string key = lower_case(name);
  std::erase_if(key, [](char c) { return !is_digit(c) && (c < 'a' || c > 'z'); });
  return key;
}

/// Whether a column name says "first end" (0) or "second end" (1), or neither.
std::optional<std::size_t> end_named_by(std::string_view name) {
  constexpr std::array<std::array<std::string_view, 2>, 10> kEnds{{{"source", "target"},
                                                                   {"from", "to"},
                                                                   {"src", "dst"},
                                                                   {"origin", "destination"},
                                                                   {"start", "end"},
                                                                   {"tail", "head"},
                                                                   {"src", "dest"},
                                                                   {"src", "tgt"},
                                                                   {"1", "2"},
                                                                   {"a", "b"}}};
  std::string key = letters_and_digits(name);
  const std::size_t full_length = key.size();
  for (const std::string_view filler : {"node", "vertex", "name", "id"}) {
    if (const std::size_t at = key.find(filler); at != std::string::npos)
      key.erase(at, filler.size());
  }
  for (const auto& ends : kEnds) {
    for (std::size_t end = 0; end < 2; ++end) {
      if (key == ends[end] && (key.size() > 1 || key.size() < full_length)) return end;
    }
  }
  return std::nullopt;
}

std::optional<std::array<std::size_t, 2>> named_columns(const TableRow& row) {
  std::array<std::optional<std::size_t>, 2> columns;
  for (std::size_t i = 0; i < row.fields.size(); ++i) {
    const std::optional<std::size_t> end = end_named_by(row.fields[i]);
    if (end && !columns[*end]) columns[*end] = i;
  }
  if (!columns[0] || !columns[1]) return std::nullopt;
  return std::array{*columns[0], *columns[1]};
}

/// Whether the row's two names, or names like them ("node3" after "node1"), are used as vertices.
bool names_recur(const TableRow& row, Rows others, std::array<std::size_t, 2> columns) {
  const auto stem = [](std::string_view name) {
    return name.substr(0, name.find_last_not_of("0123456789") + 1);
  };
  return std::ranges::any_of(others, [&](const TableRow& other) {
    const bool is_repeat = other.field(columns[0]) == row.field(columns[0]) &&
                           other.field(columns[1]) == row.field(columns[1]);
    return !is_repeat && std::ranges::any_of(columns, [&](std::size_t column) {
      const std::string_view name = stem(other.field(column));
      return name == stem(row.field(columns[0])) || name == stem(row.field(columns[1]));
    });
  });
}

/// Data frames are saved with a first column that numbers the rows, under no name or as "id".
bool has_row_numbers(const TableRow& header, Rows below) {
  if (below.empty() || below[0].fields.size() < 3) return false;
  const std::string name = letters_and_digits(header.field(0));
  const auto first = to_whole(below[0].field(0));
  const bool counts_up = first && to_whole(below.back().field(0)) == *first + below.size() - 1;
  return name.empty() ? !header.field(1).empty() && !below[0].field(0).empty()
                      : counts_up && (name == "id" || name == "index");
}

/// R leaves the row numbers' column out of the header.
bool omits_first_column(const TableRow& header, Rows below) {
  std::uint64_t expected = 1;
  return !below.empty() && std::ranges::all_of(below, [&](const TableRow& row) {
    return row.fields.size() == header.fields.size() + 1 && to_whole(row.field(0)) == expected++ &&
           trimmed(row.text).starts_with('"');
  });
}

void take_as_header(Rows rows, std::size_t at, TableLayout& layout) {
  const TableRow& row = rows[at];
  const Rows below = rows.subspan(at + 1);
  if (layout.columns[0] == 0 && has_row_numbers(row, below)) layout.columns = {1, 2};
  layout.columns = named_columns(row).value_or(layout.columns);
  layout.last_header_line = row.line;
  for (std::size_t end = 0; end < 2; ++end) layout.header[end] = row.field(layout.columns[end]);
  if (omits_first_column(row, below))
    layout.columns = {layout.columns[0] + 1, layout.columns[1] + 1};
  layout.notes.push_back(
      fmt::format("read {} as a header{}", quoted_text(row.text),
                  at > 0 ? fmt::format(", and {} above it as a title", counted(at, "row")) : ""));
}

/// Rows of the table's own shape are edges if there are several, or if they share names with it.
bool could_be_edges(Rows above, Rows below) {
  const auto has_their_shape = [&](const TableRow& row) {
    return row.fields.size() == below.back().fields.size() && !row.field(1).empty();
  };
  return std::ranges::count_if(above, has_their_shape) > 1 ||
         std::ranges::any_of(above, [&](const TableRow& row) {
           return has_their_shape(row) && names_recur(row, below, {0, 1}) &&
                  is_number(row.field(0)) == is_number(below.back().field(0));
         });
}

bool find_known_header(Rows rows, TableLayout& layout) {
  for (std::size_t i = 0; i < std::min(rows.size(), kMostTitleRows); ++i) {
    const auto columns = named_columns(rows[i]);
    if (!columns || names_recur(rows[i], rows, *columns)) continue;
    if (i > 0 && (i + 1 == rows.size() || could_be_edges(rows.first(i), rows.subspan(i + 1))))
      return false;
    take_as_header(rows, i, layout);
    return true;
  }
  return false;
}

/// Some programs write the header as a comment, just above the first row.
void use_commented_header(std::string_view comment, const TableRow& first, TableLayout& layout) {
  TableRow header{0, comment.substr(1), {}};
  split_fields(header.text, layout.delimiter, header.fields, first.fields.size() + 1);
  if (header.fields.size() == first.fields.size())
    layout.columns = named_columns(header).value_or(layout.columns);
}

/// Refuses tables that are something other than one edge a row, and notes those that may be.
void question_shape(const TextInput& input, Rows rows, TableLayout& layout) {
  const auto fail = [&](const TableRow& row, std::string_view cause) {
    throw InputError(fmt::format("{}:{}: {} {}", input.name(), input.line_number() + row.line,
                                 quoted_text(row.text), cause));
  };
  const auto all = [&](auto test) { return std::ranges::all_of(rows, test); };
  const TableRow& first = rows[0];
  const auto is_bit = [](std::string_view cell) {
    return cell == "0" || cell == "1" || cell == "0.0" || cell == "1.0";
  };
  if (rows.size() > 2 && all([&](const TableRow& row) {
        return row.fields.size() == std::min(rows.size(), kMostColumns) &&
               std::ranges::all_of(row.fields, is_bit);
      })) {
    fail(first,
         "looks like a row of an adjacency matrix; list its edges, or save it as Matrix Market");
  }
  if (first.fields.size() > 2 &&
      first.field(1).find_first_not_of("<->=→") == std::string_view::npos &&
      !first.field(1).empty()) {
    fail(first, "has an arrow between its names; give --columns 1,3");
  }
  if (trimmed(first.text).starts_with('(') && first.field(0).find(')') == std::string_view::npos) {
    fail(first, "has names with a delimiter in them; put them in double quotes");
  }
  const auto has_third_word = [](const TableRow& row) {
    return !row.field(2).empty() && !is_number(row.field(2)) &&
           row.field(2).find_first_of("{#%") != 0;
  };
  if (rows.size() > 2 && all([&](const TableRow& row) {
        return has_third_word(row) && row.field(1) == first.field(1);
      })) {
    layout.notes.emplace_back(
        "the second column never changes; if the names are beside it, give --columns 1,3");
  } else if (layout.delimiter == kWhiteSpace && !all(has_third_word) &&
             std::ranges::any_of(rows, has_third_word)) {
    layout.notes.emplace_back(
        "only some rows have a third word; a name with a space in it needs double quotes");
  }
}

/// A first row that is unlike the rest must not become an edge unnoticed.
void question_first_row(const TextInput& input, Rows rows, bool is_whole_file,
                        TableLayout& layout) {
  if (rows.size() < 2) return;
  const TableRow& first = rows[0];
  const Rows rest = rows.subspan(1);
  const std::size_t a = layout.columns[0];
  const std::size_t b = layout.columns[1];
  const auto is_numeric = [&](std::size_t column) {
    const Rows later = rows.subspan(std::min<std::size_t>(rows.size() / 2, 3));
    return std::ranges::all_of(later,
                               [&](const auto& row) { return is_number(row.field(column)); });
  };
  const auto occurs = [&](std::string_view name) {
    return std::ranges::any_of(
        rest, [&](const TableRow& row) { return row.field(a) == name || row.field(b) == name; });
  };
  const auto stands_out = [&](std::size_t column) {
    return !first.field(column).empty() && !is_number(first.field(column)) && is_numeric(column);
  };
  const bool is_isolated = !occurs(first.field(a)) && !occurs(first.field(b));
  const std::uint64_t line = input.line_number() + first.line;
  if (is_isolated && (stands_out(a) || stands_out(b) || stands_out(b + 1))) {
    throw InputError(fmt::format(
        "{}:{}: {} looks like a header or title; give --header yes, --header no or --skip-lines N",
        input.name(), line, quoted_text(first.text)));
  }
  const bool counts_the_rest = is_whole_file && first.fields.size() == 2 &&
                               to_whole(first.fields[1]) == rest.size() &&
                               std::ranges::all_of(rest, [&](const TableRow& row) {
                                 return std::max(to_whole(row.field(0)), to_whole(row.field(1))) <=
                                        to_whole(first.fields[0]);
                               });
  if (counts_the_rest || named_columns(first) || (is_isolated && !is_number(first.field(a)))) {
    layout.notes.push_back(
        fmt::format("read line {}, {}, as an edge; if it is a header, give --header yes", line,
                    quoted_text(first.text)));
  }
}

}  // namespace

TableLayout detect_layout(const TextInput& input, const ReadOptions& options) {
  const Sample sample(input);
  TableLayout layout;
  if (!sample.lines.empty() && sample.lines[0].starts_with(kEdgeListMark)) return layout;

  std::optional<char> delimiter = options.delimiter;
  std::vector<TableRow> rows;
  for (std::size_t i = 0; i < sample.lines.size(); ++i) {
    const std::string_view line = trimmed(sample.lines[i]);
    if (i == 0 && line.size() == 5 && lower_case(line).starts_with("sep=")) {
      delimiter = delimiter.value_or(line[4]);
      layout.last_header_line = 1;
    } else if (!is_comment(line) && line.find_first_not_of(",;\t \"") != std::string_view::npos) {
      rows.push_back({i + 1, sample.lines[i], {}});
    }
  }
  layout.delimiter = delimiter ? *delimiter : detect_delimiter(input, rows);
  if (rows.empty()) return layout;
  for (TableRow& row : rows) split_fields(row.text, layout.delimiter, row.fields, kMostColumns);
  // A table in a spreadsheet need not start in the first column.
  const auto is_empty = [&](const TableRow& row) { return row.field(layout.columns[0]).empty(); };
  while (layout.columns[1] + 1 < rows.back().fields.size() && std::ranges::all_of(rows, is_empty)) {
    layout.columns = {layout.columns[0] + 1, layout.columns[1] + 1};
  }

  const bool has_header = options.header != false && find_known_header(rows, layout);
  const bool starts_unnamed = layout.columns[0] == 0 && rows[0].field(0).empty() &&
                              has_row_numbers(rows[0], Rows(rows).subspan(1));
  if (!has_header && options.header.value_or(starts_unnamed)) take_as_header(rows, 0, layout);
  if (options.columns) layout.columns = *options.columns;
  if (!layout.header[0].empty()) return layout;

  const std::string_view above = rows[0].line > 1 ? trimmed(sample.lines[rows[0].line - 2]) : "";
  if (!options.columns && is_comment(above)) use_commented_header(above, rows[0], layout);
  if (!options.columns && layout.columns[0] == 0) question_shape(input, rows, layout);
  if (!options.header) question_first_row(input, rows, sample.is_whole_file, layout);
  return layout;
}

bool are_column_names(std::string_view first, std::string_view second) {
  // Not "node1" and "node2", which may well be vertices.
  return first.size() > 2 && second.size() > 1 && !is_digit(first.back()) &&
         end_named_by(first) == 0U && end_named_by(second) == 1U;
}

}  // namespace menger
