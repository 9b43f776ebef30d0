#include "formats/tables/matrix_frame.hpp"

#include <cmath>

namespace menger {
namespace {

/// Fewer rows could look symmetric or binary by chance; more take quadratic time and space.
constexpr std::size_t kRowsOfCells = 200;

bool is_no_cell(std::string_view field) { return !cell_value(field); }

bool are_distinct_names(const Names& names) {
  const NameSet distinct(names.begin(), names.end());
  return distinct.size() == names.size() && !distinct.contains("");
}

bool is_title(const Table& table, const TableRow& row) {
  const std::size_t first = table.first_column;
  if (row.fields.size() == 1) return true;
  if (table.delimiter != kWhiteSpace) {
    const bool is_mostly_empty =
        row.filled_width == first + 1 || 2 * row.filled_width <= row.fields.size();
    const auto is_word = [](const auto& field) { return field.empty() || !cell_value(field); };
    return is_mostly_empty && std::ranges::all_of(row.fields, is_word);
  }
  const std::size_t width = table.rows.back().width;
  const bool is_data = row.width > 2 && std::ranges::all_of(row.fields, is_number);
  return !is_data && row.width != width && row.width + 1 != width;
}

bool is_sum(std::string_view cell, double sum) {
  // Less would keep rounded totals as a vertex; more could drop a vertex named "All" as totals.
  constexpr double kRounding = 1e-6;
  return std::abs(cell_value(cell).value_or(0) - sum) <= kRounding * std::abs(sum);
}

bool ends_in_its_sum(const TableRow& row, std::size_t first_cell, std::size_t width) {
  double sum = 0;
  for (std::size_t i = 0; i + 1 < width; ++i)
    sum += cell_value(row.field(first_cell + i)).value_or(0);
  return is_sum(row.field(first_cell + width - 1), sum);
}

}  // namespace

Rows below_titles(const Table& table) {
  const Rows rows = table.rows;
  std::size_t titles = 0;
  while (titles < kMostTitleRows && titles + 1 < rows.size() && is_title(table, rows[titles]))
    ++titles;
  return rows.subspan(titles);
}

MatrixFrame::MatrixFrame(const Table& source, Rows rows, bool with_header, bool with_row_names)
    : MatrixLayout{source.first_column + (with_row_names ? 1 : 0), with_row_names},
      table(source),
      header(with_header ? rows.data() : nullptr),
      title_rows(table.rows.size() - rows.size()),
      body(rows.subspan(with_header ? 1 : 0)) {
  if (body.empty()) return;
  find_names();
  find_total_row();
  const bool has_words = std::ranges::any_of(has_row_names ? row_names : column_names, is_no_cell);
  const bool are_same =
      has_words && row_names.size() == column_names.size() &&
      (row_names == column_names || match_names(row_names, column_names) == NameMatch::respelled);
  const bool are_distinct = are_distinct_names(column_names) && are_distinct_names(row_names);
  const bool has_one_named_side = has_words && has_row_names != with_header;
  const bool needs_plain_cells = !are_same && !are_distinct;
  if (width == 0 || (needs_plain_cells && !(has_one_named_side && width > 2 && is_square())))
    return;
  is_sound = has_fitting_rows() && read_cells() && (!needs_plain_cells || is_plain());
}

void MatrixFrame::find_names() {
  std::size_t end = 0;
  for (const TableRow& row : body) {
    end = std::max(end, row.filled_width);
    if (has_row_names) row_names.push_back(row.field(table.first_column));
  }
  width = end - std::min(end, first_cell);
  if (header == nullptr) {
    // The last vertices may have only empty cells.
    if (body[0].fields.size() == first_cell + body.size()) width = body.size();
    return;
  }

  const std::string_view start = header->field(table.first_column);
  // The last vertex may have no name on either side.
  const bool ends_unnamed = has_row_names && row_names.back().empty() &&
                            header->fields.size() == first_cell + body.size();
  const std::size_t names_end = ends_unnamed ? header->fields.size() : header->filled_width;
  lacks_corner = has_row_names && !start.empty() && (names_end + 1 == end || start == row_names[0]);
  if (has_row_names && !lacks_corner) corner = start;
  for (std::size_t i = first_cell - (lacks_corner ? 1 : 0); i < names_end; ++i) {
    column_names.push_back(header->field(i));
  }
  width = column_names.size();
  const auto is_summed = [&](const auto& row) { return ends_in_its_sum(row, first_cell, width); };
  has_totals =
      width > 2 && names_a_total(column_names.back()) && std::ranges::all_of(body, is_summed);
  if (!has_totals) return;
  column_names.pop_back();
  --width;
}

void MatrixFrame::find_total_row() {
  if (!has_row_names || body.size() < 3 || !names_a_total(row_names.back())) return;
  if (is_one_of(row_names.back(), column_names)) return;
  const Rows above = body.first(body.size() - 1);
  double sum = 0;
  for (const TableRow& row : above) sum += cell_value(row.field(first_cell)).value_or(0);
  has_total_row = is_sum(body.back().field(first_cell), sum);
  if (!has_total_row) return;
  row_names.pop_back();
  body = above;
}

bool MatrixFrame::has_fitting_rows() {
  for (std::size_t i = 0; i < body.size(); ++i) {
    if (body[i].filled_width > first_cell + width + (has_totals ? 1 : 0)) return false;
    const std::size_t fields = body[i].fields.size();
    // A short last row is left for the parser to report as truncated.
    if (fields >= first_cell + width || (i > 0 && i + 1 == body.size())) continue;
    const bool is_in_triangle = fields == first_cell + i || fields == first_cell + i + 1;
    if (header == nullptr || !has_row_names || (table.delimiter == kWhiteSpace && !is_in_triangle))
      return false;
    has_short_rows = true;
  }
  // Names without any cell are lone vertices in a list.
  return !has_short_rows || widest_row(body) > first_cell;
}

bool MatrixFrame::read_cells() {
  const std::size_t rows = std::min(body.size(), kRowsOfCells);
  const std::size_t block = std::min(rows, width);
  std::vector<double> corner_block(block * block);
  // In the first column, in the second, and in all others.
  std::array<std::size_t, 3> nonzeros{};
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < std::min(width, std::max<std::size_t>(body[i].fields.size(), 2));
         ++j) {
      const std::optional<double> value = cell_value(body[i].field(first_cell + j));
      if (!value) return false;
      is_binary = is_binary && (*value == 0 || *value == 1);
      if (*value != 0) ++nonzeros[std::min<std::size_t>(j, 2)];
      if (i < block && j < block) corner_block[i * block + j] = *value;
    }
  }
  for (std::size_t i = 0; i < block; ++i) {
    has_zero_diagonal = has_zero_diagonal && corner_block[i * block + i] == 0;
    for (std::size_t j = 0; j < i; ++j) {
      is_symmetric = is_symmetric && corner_block[i * block + j] == corner_block[j * block + i];
    }
  }
  const Column first(body.first(rows), first_cell);
  const Column second(body.first(rows), first_cell + 1);
  const Pairing as_edges(first, second);
  has_whole_ends = first.is_full_of(Column::Kind::whole) && second.is_full_of(Column::Kind::whole);
  could_be_edges = has_whole_ends && as_edges.is_simple();
  starts_with_loops = as_edges.loops > 0;
  const auto has_many_zeros = [&](std::size_t part, std::size_t column_count) {
    // Less would miss dense matrices; more would take edge lists with a vertex 0 for matrices.
    constexpr double kMostFilled = 0.8;
    return static_cast<double>(nonzeros[part]) <=
           kMostFilled * static_cast<double>(rows * column_count);
  };
  is_sparse = !could_be_edges && rows > 2 && width > 1 && has_many_zeros(0, 1) &&
              has_many_zeros(1, 1) && has_many_zeros(2, width - 2);
  return true;
}

bool MatrixFrame::is_square() const {
  return table.sample.is_whole_file ? body.size() == width : body.size() <= width;
}

bool MatrixFrame::is_like_adjacency() const {
  // From this size on, one sign is enough. Less would trust chance; more would miss small matrices.
  constexpr std::size_t kTellingSize = 5;
  if (std::min(body.size(), width) < 3) return false;
  if (is_plain()) return true;
  return (is_symmetric || has_zero_diagonal) && (is_binary || width >= kTellingSize);
}

MatrixFrame likeliest_frame(const Table& table, Rows rows, bool is_two_mode) {
  const std::size_t first = table.first_column;
  const std::size_t width = std::max(widest_row(rows), first) - first;
  const Column side(rows.subspan(1), first);
  Names whole_top;
  for (std::size_t i = first; i < std::max(rows[0].filled_width, first + 1); ++i)
    whole_top.push_back(rows[0].field(i));
  const std::string_view corner = whole_top[0];
  const Names top(whole_top.begin() + 1, whole_top.end());

  const bool has_corner_word = is_no_cell(corner);
  const bool has_words_on_side = std::ranges::any_of(side.cells, is_no_cell);
  // R leaves the corner out.
  const bool has_blank_corner =
      rows[0].fields.size() + 1 == first + width || (corner.empty() && side.blanks == 0);
  // If the matrix is square and all its rows are at hand, their number tells.
  const bool is_countable = table.sample.is_whole_file && !is_two_mode;

  const bool has_header = table.options.header.value_or([&] {
    if (std::ranges::any_of(top, is_no_cell) || has_blank_corner) return true;
    if (is_countable) return rows.size() == width + 1 || (has_corner_word && rows.size() == width);
    if (has_corner_word && !has_words_on_side) return true;
    return width > 2 &&
           (is_default_numbering(whole_top) || (has_corner_word && is_default_numbering(top)));
  }());
  const MatrixFrame named(table, rows, has_header, true);
  const MatrixFrame unnamed(table, rows, has_header, false);
  const bool has_row_names = [&] {
    if (has_words_on_side || (has_header ? has_blank_corner : has_corner_word)) return true;
    const std::size_t body_rows = unnamed.body.size();
    if (is_countable && (body_rows == width || body_rows + 1 == width)) return body_rows != width;
    // The first column holds numbers, which may be ids or cells.
    if (!named.is_sound || !side.is_full_of(Column::Kind::whole) ||
        (has_header && stem_of_sequence(whole_top)))
      return false;
    if (has_header && (stem_of_sequence(top) || names_row_ids(corner))) return true;
    return !unnamed.is_binary &&
           (has_header || named.is_binary || (body_rows > 2 && stem_of_sequence(named.row_names)));
  }();
  return has_row_names ? named : unnamed;
}

}  // namespace menger
