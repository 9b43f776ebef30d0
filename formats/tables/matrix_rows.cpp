// Matrices: every cell that is not zero joins its row and its column.
#include <fmt/format.h>

#include "formats/tables/matrix_frame.hpp"

namespace menger {
namespace {

class MatrixParser : RowSource {
 public:
  MatrixParser(const RowSource& source, MatrixLayout layout)
      : RowSource(source), layout_(std::move(layout)) {}

  void parse() {
    describe();
    for (std::string_view line; input.next_line(line);) {
      if (input.line_number() > header_end) read_row(line);
    }
    if (layout_.is_two_mode) return ties_.end_two_mode(rows_, layout_.columns);
    pair_rows_with_columns();
    ties_.end_one_mode(rows_, layout_.columns, layout_.has_short_rows && delimiter == kWhiteSpace);
  }

 private:
  void describe() {
    std::string names = layout_.has_row_names ? "row" : "";
    if (!layout_.columns.names.empty()) names += names.empty() ? "column" : " and column";
    const std::string format = layout_.is_two_mode ? "twomode" : "matrix";
    const std::string shape = layout_.is_two_mode ? "two-mode table" : "adjacency matrix";
    graph.describe(
        {format, fmt::format("{} ({}) with {} names", shape, format, names.empty() ? "no" : names),
         delimiter});
  }

  void read_row(std::string_view line) {
    const bool is_split = split_fields(line, delimiter, fields_);
    const std::size_t cells_end = layout_.first_cell + layout_.columns.count;
    const std::size_t end = cells_end + (layout_.has_totals ? 1 : 0);
    // A row's name may start like a comment.
    const bool could_be_row =
        layout_.has_row_names && fields_.size() == end && cell_value(fields_.back());
    if (is_comment(trimmed(line), comments) && !could_be_row) return;
    if (!is_split) input.fail(kBadQuote);
    if (std::ranges::all_of(fields_, &std::string::empty)) return;
    while (fields_.size() > end && fields_.back().empty()) fields_.pop_back();
    if (fields_.size() > end ||
        fields_.size() < (layout_.has_short_rows ? layout_.first_cell : end)) {
      input.fail(fmt::format("the row has {}, and the matrix has {}{}",
                             counted(fields_.size(), "column"), end,
                             fields_.size() < end ? "; is it truncated?" : ""));
    }
    if (layout_.has_row_names) {
      const std::string& name = fields_[layout_.first_cell - 1];
      if (layout_.has_total_row && names_a_total(name)) return;
      if (!name.empty()) graph.check_name(name);
      rows_.names.push_back(name);
    }
    for (std::size_t i = layout_.first_cell; i < std::min(fields_.size(), cells_end); ++i) {
      const std::string_view cell = fields_[i];
      const std::optional<double> value = cell_value(cell);
      if (!value) input.fail("expected a number in the matrix, found " + quoted_text(cell));
      if (*value != 0)
        ties_.add(rows_.count, i - layout_.first_cell,
                  *value == 1 && !is_number(cell) ? "1" : cell);
    }
    ++rows_.count;
  }

  /// By name where the names meet. Otherwise by place, under the better names of the two.
  void pair_rows_with_columns() {
    MatrixSide& columns = layout_.columns;
    if (!rows_.names.empty() && !columns.names.empty()) {
      const Names row_names(rows_.names.begin(), rows_.names.end());
      const NameMatch match = match_names(row_names, {columns.names.begin(), columns.names.end()});
      if (match == NameMatch::same || match == NameMatch::partial) return;
      const bool are_rows_numbered =
          match == NameMatch::disjoint && is_default_numbering(row_names);
      // pandas calls a column without a name "Unnamed: 3".
      for (std::size_t i = 0; match == NameMatch::respelled && i < rows_.names.size(); ++i) {
        if (rows_.names[i].empty() && !columns.names[i].starts_with("Unnamed: "))
          rows_.names[i] = columns.names[i];
      }
      (are_rows_numbered ? rows_ : columns).names.clear();
    }
    if (rows_.count == columns.count) return;
    const std::string hint = "; is it truncated? For a whole two-mode table, give --format twomode";
    input.fail(fmt::format("an adjacency matrix is square, not {} by {}{}", rows_.count,
                           columns.count, rows_.count < columns.count ? hint : ""));
  }

  MatrixLayout layout_;
  Ties ties_{input, graph};
  MatrixSide rows_;
  std::vector<std::string> fields_;
};

}  // namespace

void read_rows(const RowSource& source, MatrixLayout layout) {
  layout.is_two_mode = layout.is_two_mode || source.options.bipartite;
  MatrixParser(source, std::move(layout)).parse();
}

}  // namespace menger
