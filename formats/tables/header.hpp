// Whether a table's first rows are a title and a header, or already edges.
#pragma once

#include "formats/tables/column_names.hpp"

namespace menger {

struct Header {
  /// The row or comment that names the columns, if one does.
  std::optional<TableRow> names;
  bool is_comment = false;
  /// Rows above it.
  std::size_t title_rows = 0;
  /// The rows below it.
  Rows body;
};

/// A header that is asked for, or whose names say that it is one.
Header find_header(const Table& table);

/// The column that --columns means by `name`.
std::optional<std::size_t> column_named(const TableRow& header, std::string_view name);

/// For a table without a header: a first row that is unlike the rest must not become an edge
/// unnoticed. Throws InputError, or in a slight doubt returns a note.
std::optional<std::string> question_first_row(const Table& table, ColumnPair ends);

}  // namespace menger
