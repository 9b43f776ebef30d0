// Adjacency matrices and two-mode tables, with or without names beside their cells.
#pragma once

#include "formats/tables/evidence.hpp"
#include "formats/ties.hpp"

namespace menger {

struct MatrixLayout {
  char delimiter = kWhiteSpace;
  /// Titles and the header end with this line of the sample.
  std::size_t last_header_line = 0;
  std::size_t title_rows = 0;
  /// Where the cells of a row begin. Its name, if it has one, stands just before.
  std::size_t first_cell = 0;
  bool has_row_names = false;
  MatrixSide columns;
  /// The last column holds sums.
  bool has_totals = false;
  /// So does a row that is named like them.
  bool has_total_row = false;
  /// A triangle, or a sheet saved without the empty cells that end a row.
  bool has_short_rows = false;
  bool is_two_mode = false;
};

/// The layout, if the rows are surely a matrix. Throws InputError if they could be one.
std::optional<MatrixLayout> detect_matrix(const Table& table);

/// The same, but silent in a doubt.
bool is_surely_matrix(const Table& table);

/// For a file that is said to be one.
MatrixLayout matrix_layout(const Table& table, bool is_two_mode);

void read_matrix_rows(TextInput& input, MatrixLayout layout, Collector& graph);

/// A number, TRUE or FALSE, or a mark such as x. An empty or missing value is 0.
std::optional<double> cell_value(std::string_view cell);

/// "Total", "Sum", "All".
bool names_a_total(std::string_view name);

/// How the names of the rows go with those of the columns.
enum class NameMatch {
  /// In any order.
  same,
  /// In order, once spelling is set aside: R turns "New York" into "New.York", and 1 into "X1".
  respelled,
  /// The rows are the first of the columns.
  cut_short,
  partial,
  disjoint
};
NameMatch match_names(const Names& rows, const Names& columns);

/// 0, 1, 2 or V1, V2, V3: what a program writes for want of names.
bool is_default_numbering(const Names& names);

}  // namespace menger
