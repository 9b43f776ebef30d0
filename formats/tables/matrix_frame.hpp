// One way to divide a table into names and cells, and what its cells then look like.
#pragma once

#include "formats/tables/reading.hpp"

namespace menger {

/// A number, TRUE or FALSE, or a mark such as x. An empty or missing value is 0.
std::optional<double> cell_value(std::string_view cell);

/// "Total", "Sum", "All".
bool names_a_total(std::string_view name);

/// How the names of the rows go with those of the columns.
enum class NameMatch {
  /// In any order.
  same,
  /// In order, once spelling is set aside: R turns "New York" into "New.York", and 1 into "X1".
  /// A few may be missing on one side.
  respelled,
  /// The rows are the first of the columns.
  cut_short,
  partial,
  disjoint
};
NameMatch match_names(const Names& rows, const Names& columns);

/// 0, 1, 2 or V1, V2, V3: what a program writes for want of names.
bool is_default_numbering(const Names& names);

/// A table's rows without the titles above them.
Rows below_titles(const Table& table);

struct MatrixFrame : MatrixLayout {
  MatrixFrame(const Table& source, Rows rows, bool with_header, bool with_row_names);

  /// As far as the sample shows.
  bool is_square() const;
  /// Whether only an adjacency matrix looks like this.
  bool is_like_adjacency() const;
  bool is_plain() const { return is_symmetric && has_zero_diagonal; }

  const Table& table;
  const TableRow* header;
  std::size_t title_rows;
  Rows body;
  std::size_t width = 0;
  /// What stands above the row names.
  std::string_view corner;
  /// R writes nothing there, not even an empty cell.
  bool lacks_corner = false;
  Names row_names;
  Names column_names;

  /// The rows fit, and every cell has a value. If names repeat or are missing, the other side or
  /// the cells show an adjacency matrix all the same. Unless this holds, the rest means nothing.
  bool is_sound = false;
  /// No cell is other than 0 or 1.
  bool is_binary = true;
  bool is_symmetric = true;
  bool has_zero_diagonal = true;
  /// Zeros are common throughout, even in the first two columns, which no list of edges has.
  bool is_sparse = false;
  /// The first two cells of the rows would be edges without a loop or a repeat.
  bool could_be_edges = false;
  bool has_whole_ends = false;
  bool starts_with_loops = false;

 private:
  void find_names();
  void find_total_row();
  bool has_fitting_rows();
  bool read_cells();
};

/// For rows that are said to be a matrix. Names show by their spelling, by counting up, or by the
/// number of rows.
MatrixFrame likeliest_frame(const Table& table, Rows rows, bool is_two_mode);

}  // namespace menger
