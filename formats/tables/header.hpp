// What the names in a header say, and whether a table's first rows are a title and a header. A
// first row that only might be one is a rival reading instead (score_variants.cpp).
#pragma once

#include "formats/tables/table.hpp"

namespace menger {

/// How surely two names are those of an edge's ends.
enum class Sureness {
  /// Source and Target, "From Bus" and "To Bus", node1 and node2.
  plain,
  /// bus0 and bus1, "Interactor A" and "Interactor B".
  likely,
  /// A and B, u and v, start and end: only the values can confirm these.
  possible
};

/// Two columns whose names differ only as "from" does from "to", or 1 from 2.
struct NamedEnds {
  ColumnPair columns;
  Sureness sureness;
};

/// The surest pairs of the row, from left to right.
std::vector<NamedEnds> named_ends(const TableRow& row);

/// Whether a column of this name is likely to number or label the rows: "", UID, LINK, name.
bool names_row_ids(std::string_view name);

/// Whether a column of this name holds numbers about an edge or a vertex, and no vertices.
bool names_a_measure(std::string_view name);
bool names_a_time(std::string_view name);
bool names_a_weight(std::string_view name);

/// Whether a name has a word that headers use and vertices seldom do: "actor", "Friend ID", V1.
bool has_header_word(std::string_view name);

/// Whether two fields are words such as Source and Target, which are hardly ever vertices.
bool are_column_names(std::string_view first, std::string_view second);

/// In lower case, and without spaces or punctuation.
std::string letters_and_digits(std::string_view name);

struct Header {
  /// Empty if the column has none.
  std::string_view name_of(std::size_t place) const {
    return names && place >= unnamed_columns ? names->field(place - unnamed_columns) : "";
  }
  /// The column that a flag means by `name`.
  std::optional<std::size_t> place_of(std::string_view name) const;

  /// The row or comment that names the columns, if one does.
  std::optional<TableRow> names;
  bool is_comment = false;
  /// Rows above it.
  std::size_t title_rows = 0;
  /// The rows below it.
  Rows body;
  /// 1 if it leaves out a first column of row names, as R's does.
  std::size_t unnamed_columns = 0;
  /// The pairs of columns that it names as ends.
  std::vector<NamedEnds> ends = {};
};

/// A header that is asked for, or whose names say that it is one.
Header find_header(const Table& table);

/// Whether the row's two names, or names like them ("node3" after "node1"), are used as vertices.
bool names_recur(const TableRow& row, Rows others, ColumnPair columns);
/// Whether the row has a word in some column where the rows below have numbers.
bool stands_out_anywhere(const TableRow& row, Rows below);
inline bool has_no_numbers(const TableRow& row) {
  return std::ranges::none_of(row.fields, is_number);
}

}  // namespace menger
