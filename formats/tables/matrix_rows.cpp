// Matrices: every cell that is not zero joins its row and its column.
#include <fmt/format.h>

#include "formats/tables/matrix_frame.hpp"

namespace menger {
namespace {

class MatrixParser {
 public:
  MatrixParser(TextInput& input, LineLayout lines, MatrixLayout layout, Collector& graph)
      : input_(input),
        lines_(lines),
        layout_(std::move(layout)),
        graph_(graph),
        ties_(input, graph) {}

  void parse() {
    describe();
    for (std::string_view line; input_.next_line(line);) {
      if (input_.line_number() > lines_.header_end) read_row(line);
    }
    if (layout_.is_two_mode) return ties_.end_two_mode(rows_, layout_.columns);
    pair_rows_with_columns();
    ties_.end_one_mode(rows_, layout_.columns,
                       layout_.has_short_rows && lines_.delimiter == kWhiteSpace);
  }

 private:
  void describe() {
    std::string names = layout_.has_row_names ? "row" : "";
    if (!layout_.columns.names.empty()) names += names.empty() ? "column" : " and column";
    graph_.describe(
        {layout_.is_two_mode ? "twomode" : "matrix",
         fmt::format("{} with {} names",
                     layout_.is_two_mode ? "two-mode table (twomode)" : "adjacency matrix (matrix)",
                     names.empty() ? "no" : names),
         lines_.delimiter});
  }

  void read_row(std::string_view line) {
    const bool is_split = split_fields(line, lines_.delimiter, fields_);
    const std::size_t cells_end = layout_.first_cell + layout_.columns.count;
    const std::size_t end = cells_end + (layout_.has_totals ? 1 : 0);
    // A row's name may start like a comment.
    const bool could_be_row =
        layout_.has_row_names && fields_.size() == end && cell_value(fields_.back());
    if (is_comment(trimmed(line), lines_.comments) && !could_be_row) return;
    if (!is_split) input_.fail("a quote is not closed, or text follows it");
    if (std::ranges::all_of(fields_, &std::string::empty)) return;
    while (fields_.size() > end && fields_.back().empty()) fields_.pop_back();
    if (fields_.size() > end ||
        fields_.size() < (layout_.has_short_rows ? layout_.first_cell : end)) {
      input_.fail(fmt::format("the row has {}, and the matrix has {}{}",
                              counted(fields_.size(), "column"), end,
                              fields_.size() < end ? "; is it truncated?" : ""));
    }
    if (layout_.has_row_names) {
      const std::string& name = fields_[layout_.first_cell - 1];
      if (layout_.has_total_row && names_a_total(name)) return;
      if (!name.empty()) graph_.check_name(name);
      rows_.names.push_back(name);
    }
    for (std::size_t i = layout_.first_cell; i < std::min(fields_.size(), cells_end); ++i) {
      const std::optional<double> value = cell_value(fields_[i]);
      if (!value)
        input_.fail(
            fmt::format("expected a number in the matrix, found {}", quoted_text(fields_[i])));
      if (*value != 0)
        ties_.add(rows_.count, i - layout_.first_cell,
                  graph_.wants_weights() && std::ranges::any_of(fields_[i], is_digit)
                      ? std::string_view(fields_[i])
                      : "1");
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
      (are_rows_numbered ? rows_ : columns).names.clear();
    }
    if (rows_.count == columns.count) return;
    input_.fail(fmt::format(
        "an adjacency matrix is square, not {} by {}{}", rows_.count, columns.count,
        rows_.count < columns.count ? "; is it truncated? If it is whole, and its rows and columns "
                                      "are different things, give --format twomode"
                                    : ""));
  }

  TextInput& input_;
  LineLayout lines_;
  MatrixLayout layout_;
  Collector& graph_;
  Ties ties_;
  MatrixSide rows_;
  std::vector<std::string> fields_;
};

}  // namespace

void read_rows(TextInput& input, const ReadOptions& options, LineLayout lines, MatrixLayout layout,
               Collector& graph) {
  layout.is_two_mode = layout.is_two_mode || options.bipartite;
  MatrixParser(input, lines, std::move(layout), graph).parse();
}

}  // namespace menger
