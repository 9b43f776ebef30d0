#include "formats/tables/header.hpp"

#include <fmt/format.h>

#include <set>

#include "formats/tables/evidence.hpp"
#include "menger/error.hpp"

namespace menger {
namespace {

constexpr std::size_t kMostTitleRows = 20;

/// Whether the row's two names, or names like them ("node3" after "node1"), are used as vertices.
bool names_recur(const TableRow& row, Rows others, ColumnPair columns) {
  const std::string_view first = row.field(columns[0]);
  const std::string_view second = row.field(columns[1]);
  return std::ranges::any_of(others, [&](const TableRow& other) {
    const bool is_repeat = other.field(columns[0]) == first && other.field(columns[1]) == second;
    return !is_repeat && std::ranges::any_of(columns, [&](std::size_t column) {
      const std::string_view name = without_number(other.field(column));
      return name == without_number(first) || name == without_number(second);
    });
  });
}

/// "Gene A" and "Gene B" above "Gene C" are vertices too.
bool series_goes_on(const TableRow& row, Rows below, ColumnPair columns) {
  const std::string_view first = row.field(columns[0]);
  const std::string_view stem = first.substr(0, first.size() - 1);
  if (stem.empty() || !row.field(columns[1]).starts_with(stem)) return false;
  return std::ranges::any_of(below, [&](const TableRow& other) {
    return other.field(columns[0]).starts_with(stem) && other.field(columns[0]) != first;
  });
}

/// Whether the row has a word in `column` where the rows below have numbers.
bool stands_out(const TableRow& row, Rows below, std::size_t column) {
  // The rows just below may be the rest of a title.
  const Rows later = below.subspan(std::min<std::size_t>((below.size() - 1) / 2, 2));
  return !row.field(column).empty() && !is_number(row.field(column)) &&
         std::ranges::all_of(later,
                             [&](const auto& other) { return is_number(other.field(column)); });
}

bool stands_out_anywhere(const TableRow& row, Rows below) {
  for (std::size_t column = 0; !below.empty() && column < row.width(); ++column) {
    if (stands_out(row, below, column)) return true;
  }
  return false;
}

bool has_no_numbers(const TableRow& row) { return std::ranges::none_of(row.fields, is_number); }

/// Data frames are saved with a first column of row ids, under no name or one such as "id".
bool stands_above_row_ids(const Table& table, const TableRow& row, Rows below) {
  const std::size_t first = table.first_column;
  const std::string_view name = row.field(first);
  if (below.empty() || below[0].fields.size() < first + 3 || !names_row_ids(name)) return false;
  if (name.empty()) return !row.field(first + 1).empty() && !below[0].field(first).empty();
  const Column ids(below, first);
  return name.size() > 1 && has_no_numbers(row) && row.width() >= first + 3 && ids.is_distinct() &&
         !ids.values.contains(name) && !Column(below, first + 1).values.contains(name) &&
         !Column(below, first + 2).values.contains(name) &&
         (!named_ends(row).empty() || !names_recur(row, below, {first + 1, first + 2}));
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

bool names_its_ends(Rows rows, std::size_t at) {
  const TableRow& row = rows[at];
  const std::vector<NamedEnds> pairs = named_ends(row);
  if (pairs.empty()) return false;
  const auto [columns, sureness] = pairs[0];
  const Rows below = rows.subspan(at + 1);
  const bool is_unlike_rest = has_no_numbers(row) && stands_out_anywhere(row, below);
  if (names_recur(row, rows, columns))
    return is_unlike_rest && sureness != NamedEnds::Sureness::possible;
  if (sureness == NamedEnds::Sureness::plain ||
      are_column_names(row.field(columns[0]), row.field(columns[1]))) {
    return true;
  }
  if (sureness == NamedEnds::Sureness::possible) return is_unlike_rest && row.width() > 2;
  return has_no_numbers(row) && !below.empty() && !series_goes_on(row, below, columns);
}

std::optional<std::size_t> row_that_names_ends(Rows rows) {
  for (std::size_t i = 0; i < std::min(rows.size(), kMostTitleRows); ++i) {
    if (!names_its_ends(rows, i)) continue;
    if (i > 0 && (i + 1 == rows.size() || could_be_edges(rows.first(i), rows.subspan(i + 1))))
      break;
    return i;
  }
  return std::nullopt;
}

Header header_at(const Table& table, std::size_t at) {
  return {table.rows[at], false, at, Rows(table.rows).subspan(at + 1)};
}

/// The row or comment that has the names of --columns.
Header header_with(const Table& table, const std::vector<std::string>& names) {
  const auto has_them = [&](const TableRow& row) {
    return std::ranges::all_of(
        names, [&](const auto& name) { return column_named(row, name).has_value(); });
  };
  const std::optional<TableRow> comment = table.comment_above();
  if (comment && has_them(*comment) && !has_them(table.rows[0]))
    return {comment, true, 0, table.rows};
  for (std::size_t i = 0; i < std::min(table.rows.size(), kMostTitleRows); ++i) {
    if (table.options.header != false && has_them(table.rows[i])) return header_at(table, i);
  }
  const bool is_in_comment = comment && !named_ends(*comment).empty();
  const TableRow& likely =
      is_in_comment ? *comment : table.rows[row_that_names_ends(table.rows).value_or(0)];
  table.refuse(likely,
               fmt::format("has no column named {}, which --columns asks for",
                           quoted_text(column_named(likely, names[0]) ? names.back() : names[0])));
}

/// Some programs write the header as a comment, just above the first row.
bool is_commented_header(const Table& table, const TableRow& comment) {
  const TableRow& first = table.rows[0];
  if (comment.fields.size() < first.filled_width() || comment.filled_width() > first.fields.size())
    return false;
  const std::vector<NamedEnds> pairs = named_ends(comment);
  // Where white space divides, any sentence has columns.
  if (table.delimiter == kWhiteSpace) {
    return !pairs.empty() && (pairs[0].sureness != NamedEnds::Sureness::possible ||
                              pairs[0].columns[0] == 0 || names_row_ids(comment.field(0)));
  }
  return !pairs.empty() || (has_no_numbers(comment) && stands_out_anywhere(comment, table.rows) &&
                            !stands_out_anywhere(first, Rows(table.rows).subspan(1)));
}

/// Which of digits, capitals and small letters a name has.
std::array<bool, 3> style_of(std::string_view name) {
  const auto has = [&](char least, char most) {
    return std::ranges::any_of(name, [&](char c) { return c >= least && c <= most; });
  };
  return {has('0', '9'), has('A', 'Z'), has('a', 'z')};
}

bool is_in_another_style(const TableRow& first, Rows rest, ColumnPair ends) {
  constexpr std::size_t kRowsToShowAStyle = 4;
  if (rest.size() < kRowsToShowAStyle || is_number(first.field(ends[0]))) return false;
  const std::set styles{style_of(first.field(ends[0])), style_of(first.field(ends[1]))};
  return std::ranges::none_of(rest, [&](const TableRow& row) {
    return styles.contains(style_of(row.field(ends[0]))) ||
           styles.contains(style_of(row.field(ends[1])));
  });
}

bool has_own_header_words(const TableRow& first, Rows rest, ColumnPair ends) {
  constexpr std::size_t kRowsToCompare = 50;
  const auto has_one = [&](const TableRow& row) {
    return has_header_word(row.field(ends[0])) || has_header_word(row.field(ends[1]));
  };
  return has_one(first) && !names_recur(first, rest, ends) &&
         std::ranges::none_of(rest.first(std::min(rest.size(), kRowsToCompare)), has_one);
}

/// A data frame without names has the header "0,1".
bool numbers_its_columns(const TableRow& first, Rows rest, ColumnPair ends) {
  return first.field(ends[0]) == "0" && first.field(ends[1]) == "1" &&
         Column(rest, ends[0]).is_text && Column(rest, ends[1]).is_text;
}

bool is_longer_text(const TableRow& first, Rows rest) {
  return has_no_numbers(first) && rest.size() > 1 && rest[0].width() > 1 &&
         first.width() > rest[0].width() && std::ranges::all_of(rest, [&](const TableRow& row) {
           return row.width() == rest[0].width();
         });
}

}  // namespace

std::optional<std::size_t> column_named(const TableRow& header, std::string_view name) {
  const auto bare = [](std::string_view text) {
    return lower_case(trimmed(is_comment(text) ? text.substr(1) : text));
  };
  auto column = std::ranges::find(header.fields, name);
  if (column == header.fields.end()) column = std::ranges::find(header.fields, bare(name), bare);
  if (column == header.fields.end()) return std::nullopt;
  return static_cast<std::size_t>(column - header.fields.begin());
}

Header find_header(const Table& table) {
  const ReadOptions& options = table.options;
  const Rows rows = table.rows;
  if (rows.empty()) return {};
  std::vector<std::string> asked;
  for (const std::string& name : options.column_names.value_or(std::array<std::string, 2>{})) {
    if (!name.empty() && !to_whole(name)) asked.push_back(name);
  }
  if (!asked.empty()) return header_with(table, asked);

  if (options.header != false) {
    if (const std::optional<std::size_t> at = row_that_names_ends(rows))
      return header_at(table, *at);
    if (stands_above_row_ids(table, rows[0], rows.subspan(1))) return header_at(table, 0);
  }
  const std::optional<TableRow> comment = table.comment_above();
  const bool is_commented = comment && is_commented_header(table, *comment);
  const bool is_second_header =
      has_no_numbers(rows[0]) && stands_out_anywhere(rows[0], rows.subspan(1));
  if (options.header == true && (!is_commented || is_second_header)) {
    return header_at(table, 0);
  }
  return {is_commented ? comment : std::nullopt, is_commented, 0, rows};
}

std::optional<std::string> question_first_row(const Table& table, ColumnPair ends) {
  if (table.rows.size() < 2) return std::nullopt;
  const TableRow& first = table.rows[0];
  const Rows rest = Rows(table.rows).subspan(1);
  const auto occurs = [&](std::string_view name) {
    return std::ranges::any_of(rest, [&](const TableRow& row) {
      return row.field(ends[0]) == name || row.field(ends[1]) == name;
    });
  };
  const bool is_isolated = !occurs(first.field(ends[0])) && !occurs(first.field(ends[1]));
  if (is_isolated && (stands_out_anywhere(first, rest) || is_in_another_style(first, rest, ends) ||
                      is_longer_text(first, rest) || has_own_header_words(first, rest, ends) ||
                      numbers_its_columns(first, rest, ends))) {
    table.refuse(first,
                 "looks like a header or title; give --header yes, --header no or --skip-lines N");
  }
  const std::vector<NamedEnds> pairs = named_ends(first);
  const bool has_plain_names = !pairs.empty() && pairs[0].sureness == NamedEnds::Sureness::plain;
  if (!has_plain_names && (!is_isolated || is_number(first.field(ends[0])))) return std::nullopt;
  return fmt::format("read line {}, {}, as an edge; if it is a header, give --header yes",
                     table.input.line_number() + first.line, quoted_text(first.text));
}

}  // namespace menger
