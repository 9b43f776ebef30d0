// Whether a table's first rows are a title and a header. A first row that only might be one is a
// rival reading instead (score_variants.cpp).
#pragma once

#include "formats/tables/column_names.hpp"

namespace menger {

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
