// The first rows of a delimited file, while its shape is being worked out.
#pragma once

#include <algorithm>
#include <array>

#include "core/text.hpp"
#include "formats/fields.hpp"
#include "formats/formats.hpp"

namespace menger {

struct TableRow {
  /// Counted from 1 within the sample.
  std::size_t line;
  std::string_view text;
  std::vector<std::string> fields;

  std::string_view field(std::size_t i) const {
    return i < fields.size() ? std::string_view(fields[i]) : std::string_view();
  }
  /// Without empty fields at the end.
  std::size_t filled_width() const;
  /// Without a comment or NetworkX's "{...}" at the end either.
  std::size_t width() const;
};

using Rows = std::span<const TableRow>;
/// Counted from 0.
using ColumnPair = std::array<std::size_t, 2>;

/// It refers to the input's window, so it must go before the first line is read.
struct Table {
  Table(const TextInput& source, const ReadOptions& read);

  /// Throws InputError: the row's place and text, and then `cause`.
  [[noreturn]] void refuse(const TableRow& row, std::string_view cause) const;
  /// The comment just above the first row, divided as a row is.
  std::optional<TableRow> comment_above() const;

  const TextInput& input;
  const ReadOptions& options;
  Sample sample;
  char delimiter = kWhiteSpace;
  /// 1 if the first line is a spreadsheet's "sep=;".
  std::size_t preamble_lines = 0;
  /// Neither comments nor empty rows.
  std::vector<TableRow> rows;
  /// A table in a spreadsheet need not start in the first column.
  std::size_t first_column = 0;
};

/// The largest width among the rows.
std::size_t widest_row(Rows rows);

/// Throws InputError if two delimiters fit equally well.
char detect_delimiter(const TextInput& input, Rows rows);

/// "commas", "white space".
std::string delimiter_name(char delimiter);

inline bool is_number(std::string_view text) {
  const auto is_numeric = [](char c) {
    return is_digit(c) || c == '.' || c == '-' || c == '+' || c == ',' || c == 'e' || c == 'E';
  };
  // "E1" is a name.
  return std::ranges::all_of(text, is_numeric) && std::ranges::any_of(text, is_digit) &&
         text[0] != 'e' && text[0] != 'E';
}

/// Whether a field starts a comment, or NetworkX's attributes.
inline bool ends_row(std::string_view field) { return is_comment(field) || field.starts_with('{'); }

}  // namespace menger
