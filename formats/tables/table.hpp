// The first rows of a delimited file, split into fields. parse_table.cpp says how they are used.
#pragma once

#include <array>

#include "formats/fields.hpp"
#include "formats/formats.hpp"
#include "formats/text_search.hpp"

namespace menger {

/// Fewer would read the rest of a long title as data; more could drop rows of data as a title.
inline constexpr std::size_t kMostTitleRows = 20;

/// Which text that starts with # or % is a comment.
enum class Comments {
  all,
  /// "# remark" is one, and "#rain" is a name.
  spaced,
  none
};

inline bool is_comment(std::string_view text, Comments comments) {
  if (comments == Comments::none || !is_comment(text)) return false;
  return comments == Comments::all || text.size() < 2 || is_blank(text[1]) || text[1] == text[0];
}

struct TableRow {
  /// False if a quote is left open. `joined` is the text, or all the lines of a quoted field.
  bool split(std::string_view joined, char delimiter, Comments comments);
  std::string_view field(std::size_t i) const { return field_at(fields, i); }
  /// Whether NetworkX's "{...}" ends it.
  bool has_attributes() const { return field(width).starts_with('{'); }

  /// Counted from 1 within the sample.
  std::size_t line;
  std::string_view text;
  std::vector<std::string> fields = {};
  /// Without empty fields at the end.
  std::size_t filled_width = 0;
  /// Without a comment or NetworkX's "{...}" at the end either.
  std::size_t width = 0;
};

using Rows = std::span<const TableRow>;
/// Counted from 0.
using ColumnPair = std::array<std::size_t, 2>;

/// It refers to the input's window, so it is of no use once a line has been read.
struct Table {
  Table(const TextInput& source, const ReadOptions& read, bool is_sif);

  /// For messages: the row's place and text.
  std::string cite(const TableRow& row) const;
  /// Throws InputError.
  [[noreturn]] void refuse(const TableRow& row, std::string_view cause) const;

  const TextInput& input;
  const ReadOptions& options;
  Sample sample;
  char delimiter = kWhiteSpace;
  Comments comments;
  /// 1 if the first line is a spreadsheet's "sep=;".
  std::size_t preamble_lines = 0;
  /// Neither comments nor empty rows.
  std::vector<TableRow> rows;
  /// A table in a spreadsheet need not start in the first column.
  std::size_t first_column = 0;
};

inline std::size_t widest_row(Rows rows) {
  return rows.empty() ? 0 : std::ranges::max_element(rows, {}, &TableRow::width)->width;
}

inline bool is_even(Rows rows) {
  return std::ranges::all_of(rows, [&](const TableRow& row) { return row.width == rows[0].width; });
}

/// Throws Ambiguity if two delimiters fit equally well.
char detect_delimiter(const TextInput& input, Rows rows, bool is_sif);

inline bool is_number(std::string_view text) {
  const auto is_numeric = [](char c) {
    return is_digit(c) || c == '.' || c == '-' || c == '+' || c == ',' || c == 'e' || c == 'E';
  };
  // "E1" is a name.
  return std::ranges::all_of(text, is_numeric) && std::ranges::any_of(text, is_digit) &&
         text[0] != 'e' && text[0] != 'E';
}

/// "->", "--", "<=>".
inline bool is_arrow(std::string_view field) {
  return !field.empty() && consists_of(field, "<->=→");
}

}  // namespace menger
