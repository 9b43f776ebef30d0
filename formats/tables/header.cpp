#include "formats/tables/header.hpp"

#include "formats/tables/columns.hpp"

namespace menger {
namespace {

/// The comment just above the first row, divided as a row is.
std::optional<TableRow> comment_above(const Table& table) {
  const TableRow& first = table.rows[0];
  for (std::size_t line = first.line - 1; line > 0; --line) {
    const std::string_view text = trimmed(table.sample.lines[line - 1]);
    if (consists_of(text, "#%")) continue;
    if (!is_comment(text)) break;
    TableRow comment{line, text};
    const std::string_view names = text.substr(text.find_first_not_of("#%"));
    comment.split(names, table.delimiter, table.comments);
    // In "#<tab>from<tab>to" the mark is a column's name, or else no column at all.
    if (comment.fields.size() == first.fields.size() + 1 && comment.fields[0].empty())
      comment.split(names.substr(names.find(table.delimiter) + 1), table.delimiter, table.comments);
    return comment;
  }
  return std::nullopt;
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

/// Data frames are saved with a first column of row ids, under no name or one such as "id".
bool stands_above_row_ids(const Table& table, const TableRow& row, Rows below) {
  const std::size_t first = table.first_column;
  const std::string_view name = row.field(first);
  if (below.empty() || below[0].fields.size() < first + 3 || !names_row_ids(name)) return false;
  if (name.empty()) return !row.field(first + 1).empty() && !below[0].field(first).empty();
  const Column ids(below, first);
  return name.size() > 1 && has_no_numbers(row) && row.width >= first + 3 && ids.is_distinct() &&
         !ids.count_of.contains(name) && !Column(below, first + 1).count_of.contains(name) &&
         !Column(below, first + 2).count_of.contains(name) &&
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
  if (names_recur(row, rows, columns)) return is_unlike_rest && sureness != Sureness::possible;
  if (sureness == Sureness::plain) return true;
  if (are_column_names(row.field(columns[0]), row.field(columns[1]))) return true;
  if (sureness == Sureness::possible) return is_unlike_rest && row.width > 2;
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

std::optional<std::size_t> column_named(const TableRow& header, std::string_view name) {
  const auto bare = [](std::string_view text) {
    return lower_case(trimmed(is_comment(text) ? text.substr(1) : text));
  };
  const std::optional<std::size_t> exact = place_in(header.fields, name);
  return exact ? exact : place_in(header.fields, bare(name), bare);
}

Header header_at(const Table& table, std::size_t at) {
  return {table.rows[at], false, at, Rows(table.rows).subspan(at + 1)};
}

/// The row or comment that has the most of the names that the flags ask for, if one has any.
std::optional<Header> asked_header(const Table& table, const std::optional<TableRow>& comment) {
  const auto [a, b] = table.options.column_names.value_or(std::array<std::string, 2>{});
  const std::array asked{a, b, table.options.weights};
  const auto names_in = [&](const TableRow& row) {
    return std::ranges::count_if(asked, [&](const std::string& name) {
      return !name.empty() && !to_whole(name) && column_named(row, name);
    });
  };
  const Rows top = first_few(table.rows, kMostTitleRows);
  const auto best = std::ranges::max_element(top, {}, names_in);
  if (comment && names_in(*comment) > names_in(*best)) return Header{comment, true, 0, table.rows};
  if (table.options.header == false || names_in(*best) == 0) return std::nullopt;
  return header_at(table, static_cast<std::size_t>(best - top.begin()));
}

/// Some programs write the header as a comment, just above the first row.
bool is_commented_header(const Table& table, const TableRow& comment) {
  const TableRow& first = table.rows[0];
  if (comment.fields.size() < first.filled_width || comment.filled_width > first.fields.size())
    return false;
  const std::vector<NamedEnds> pairs = named_ends(comment);
  // Where white space divides, any sentence has columns.
  if (table.delimiter == kWhiteSpace) {
    return !pairs.empty() && (pairs[0].sureness != Sureness::possible || pairs[0].columns[0] == 0 ||
                              names_row_ids(comment.field(0)));
  }
  return !pairs.empty() || (has_no_numbers(comment) && stands_out_anywhere(comment, table.rows) &&
                            !stands_out_anywhere(first, Rows(table.rows).subspan(1)));
}

Header locate_header(const Table& table) {
  const Rows rows = table.rows;
  if (rows.empty()) return {};
  const std::optional<TableRow> comment = comment_above(table);
  if (std::optional<Header> asked = asked_header(table, comment)) return std::move(*asked);
  if (table.options.header != false) {
    if (const auto at = row_that_names_ends(rows)) return header_at(table, *at);
    if (stands_above_row_ids(table, rows[0], rows.subspan(1))) return header_at(table, 0);
  }
  const bool is_commented = comment && is_commented_header(table, *comment);
  const bool stands_out = has_no_numbers(rows[0]) && stands_out_anywhere(rows[0], rows.subspan(1));
  if (table.options.header == true && (!is_commented || stands_out)) return header_at(table, 0);
  return {is_commented ? comment : std::nullopt, is_commented, 0, rows};
}

}  // namespace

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

bool stands_out_anywhere(const TableRow& row, Rows below) {
  if (below.empty()) return false;
  // The rows just below may be the rest of a title.
  const Rows later = below.subspan(std::min<std::size_t>((below.size() - 1) / 2, 2));
  for (std::size_t column = 0; column < row.width; ++column) {
    const auto has_number = [&](const TableRow& other) { return is_number(other.field(column)); };
    if (!row.field(column).empty() && !has_number(row) && std::ranges::all_of(later, has_number))
      return true;
  }
  return false;
}

std::optional<std::size_t> Header::place_of(std::string_view name) const {
  const std::optional<std::size_t> place = names ? column_named(*names, name) : std::nullopt;
  return place ? std::optional(*place + unnamed_columns) : std::nullopt;
}

Header find_header(const Table& table) {
  Header header = locate_header(table);
  if (!header.names) return header;
  const std::size_t named = header.names->fields.size();
  const auto has_row_name = [&](const TableRow& row) {
    return row.fields.size() == named + 1 && to_whole(row.field(0)) &&
           trimmed(row.text).starts_with('"');
  };
  if (!header.is_comment && !header.body.empty() &&
      std::ranges::all_of(header.body, has_row_name) && Column(header.body, 0).is_distinct()) {
    header.unnamed_columns = 1;
  }
  header.ends = named_ends(*header.names);
  for (NamedEnds& ends : header.ends) {
    for (std::size_t& place : ends.columns) place += header.unnamed_columns;
  }
  return header;
}

}  // namespace menger
