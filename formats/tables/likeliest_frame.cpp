#include "formats/tables/column_names.hpp"
#include "formats/tables/matrix_frame.hpp"

namespace menger {
namespace {

bool is_no_cell(std::string_view field) { return !cell_value(field); }

class FrameChooser {
 public:
  FrameChooser(const Table& table, Rows rows, bool is_two_mode)
      : table_(table),
        rows_(rows),
        width_(std::max(widest_row(rows), table.first_column) - table.first_column),
        is_countable_(table.sample.is_whole_file && !is_two_mode),
        corner_(rows[0].field(table.first_column)),
        side_(rows.subspan(1), table.first_column) {
    for (std::size_t i = table.first_column + 1; i < rows[0].filled_width(); ++i) {
      top_.push_back(rows[0].field(i));
    }
  }

  MatrixFrame choose() const {
    const bool with_header = table_.options.header.value_or(has_header());
    return {table_, rows_, with_header, has_row_names(with_header)};
  }

 private:
  bool has_words_on_side() const { return std::ranges::any_of(side_.cells, is_no_cell); }

  /// The corner is empty, or is left out as R does.
  bool has_blank_corner() const {
    const bool is_left_out = rows_[0].fields.size() + 1 == table_.first_column + width_;
    return is_left_out || (corner_.empty() && !side_.values.contains(""));
  }

  Names whole_top() const {
    Names names{corner_};
    names.insert(names.end(), top_.begin(), top_.end());
    return names;
  }

  bool has_header() const {
    if (std::ranges::any_of(top_, is_no_cell) || has_blank_corner()) return true;
    if (is_countable_)
      return rows_.size() == width_ + 1 || (is_no_cell(corner_) && rows_.size() == width_);
    if (is_no_cell(corner_) && !has_words_on_side()) return true;
    return width_ > 2 && (is_default_numbering(whole_top()) ||
                          (is_no_cell(corner_) && is_default_numbering(top_)));
  }

  bool has_row_names(bool with_header) const {
    if (has_words_on_side() || (with_header && has_blank_corner())) return true;
    if (!with_header && is_no_cell(corner_)) return true;
    const std::size_t body_rows = rows_.size() - (with_header ? 1 : 0);
    if (is_countable_ && body_rows == width_) return false;
    if (is_countable_ && body_rows + 1 == width_) return true;

    // The first column holds numbers, which may be ids or cells.
    const MatrixFrame named(table_, rows_, with_header, true);
    if (!named.is_sound || !side_.is_whole || (with_header && stem_of_sequence(whole_top())))
      return false;
    if (with_header && (stem_of_sequence(top_) || names_row_ids(corner_))) return true;
    if (MatrixFrame(table_, rows_, with_header, false).is_binary) return false;
    return with_header || named.is_binary || (body_rows > 2 && stem_of_sequence(named.row_names));
  }

  const Table& table_;
  Rows rows_;
  std::size_t width_;
  /// Whether the matrix is square and all its rows are at hand.
  bool is_countable_;
  std::string_view corner_;
  /// The first row and the first column, without the corner.
  Names top_;
  Column side_;
};

}  // namespace

MatrixFrame likeliest_frame(const Table& table, Rows rows, bool is_two_mode) {
  return FrameChooser(table, rows, is_two_mode).choose();
}

}  // namespace menger
