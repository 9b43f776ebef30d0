#include "parallel/embedding/elimination.hpp"

#include <numeric>

namespace menger::parallel {
namespace {

class Eliminator {
 public:
  Eliminator(Matrix& matrix, const Elimination& how, Meter& meter)
      : matrix_(matrix),
        how_(how),
        meter_(meter),
        pivot_columns_(std::min(how.pivot_columns, matrix.columns())),
        panel_(1, std::min(matrix.rows(), kProductsASum) * matrix.stride()) {
    pivots_.columns.resize(matrix.columns());
    std::iota(pivots_.columns.begin(), pivots_.columns.end(), 0);
  }

  Pivots run() {
    const std::size_t pivot_rows = std::min(how_.pivot_rows, matrix_.rows());
    for (std::size_t first = 0; first < pivot_rows && pivots_.rank() < pivot_columns_;
         first += kProductsASum) {
      const std::size_t last = std::min(pivot_rows, first + kProductsASum);
      const std::size_t first_pivot = pivots_.rank();
      reduce_panel(first, last);
      if (how_.sweep != Sweep::forward) clear_columns(0, first, first_pivot);
      clear_columns(last, matrix_.rows(), first_pivot);
    }
    return std::move(pivots_);
  }

 private:
  /// The columns before this one are zero in the rows of the pivots from `pivot` on.
  std::size_t first_live_column(std::size_t pivot) const {
    return how_.sweep == Sweep::exchange ? 0 : pivot;
  }

  /// Halving leaves nearly all of a panel's own work to the kernel too.
  void reduce_panel(std::size_t first, std::size_t last) {
    if (last - first == 1) return take_pivot(first);
    const std::size_t middle = (first + last) / 2;
    const std::size_t upper_pivots = pivots_.rank();
    reduce_panel(first, middle);
    clear_columns(middle, last, upper_pivots);
    const std::size_t lower_pivots = pivots_.rank();
    reduce_panel(middle, last);
    clear_columns(first, middle, lower_pivots);
  }

  void take_pivot(std::size_t row_index) {
    double* row = matrix_[row_index];
    const std::size_t place = pivots_.rank();
    std::size_t column = place;
    while (column < pivot_columns_ && row[column] == 0) ++column;
    if (column == pivot_columns_) return;
    if (column != place) {
      for (std::size_t i = 0; i < matrix_.rows(); ++i) {
        std::swap(matrix_[i][column], matrix_[i][place]);
      }
      std::swap(pivots_.columns[column], pivots_.columns[place]);
    }

    const Field field = how_.field;
    const double inverse = field.inverse(row[place]);
    if (how_.sweep == Sweep::exchange) row[place] = 1;
    const std::size_t from = first_live_column(place);
    for (std::size_t j = from; j < matrix_.columns(); ++j) row[j] = field.reduce(row[j] * inverse);
    pivots_.rows.push_back(static_cast<Vertex>(row_index));
    meter_.count_field_operations(matrix_.columns() - from);
    meter_.count_pivot();
  }

  /// Subtracts from the rows the multiples of the pivots' rows, from `first_pivot` on, that clear
  /// their columns.
  void clear_columns(std::size_t first_row, std::size_t last_row, std::size_t first_pivot) {
    const std::size_t depth = pivots_.rank() - first_pivot;
    const std::size_t from = first_live_column(pivots_.rank());
    const std::size_t strip_start = from / kStripWidth * kStripWidth;
    rows_.clear();
    multipliers_.clear();
    for (std::size_t i = first_row; i < last_row; ++i) {
      const std::span entries(matrix_[i] + first_pivot, depth);
      if (std::ranges::all_of(entries, [](double entry) { return entry == 0; })) continue;
      multipliers_.insert(multipliers_.end(), entries.begin(), entries.end());
      std::ranges::fill(entries, 0);
      rows_.push_back(matrix_[i] + strip_start);
    }
    if (rows_.empty() || from == matrix_.columns()) return;

    const std::size_t strips = (matrix_.stride() - strip_start) / kStripWidth;
    for (std::size_t step = 0; step < depth; ++step) {
      const double* pivot_row = matrix_[pivots_.rows[first_pivot + step]] + strip_start;
      for (std::size_t strip = 0; strip < strips; ++strip) {
        std::copy_n(pivot_row + strip * kStripWidth, kStripWidth,
                    panel_[0] + (strip * depth + step) * kStripWidth);
      }
      std::fill_n(panel_[0] + step * kStripWidth, from - strip_start, 0);
    }
    const std::uint64_t operations = rows_.size() * depth * (matrix_.columns() - from);
    meter_.count_field_operations(operations);
    subtract_product({rows_, multipliers_.data(), panel_[0], depth, strips, how_.field},
                     operations);
  }

  void subtract_product(const ProductUpdate& whole, std::uint64_t operations) const {
    constexpr std::uint64_t kOperationsWorthAThread = 8'000'000;
    constexpr std::size_t kRowsAShare = 96;
    const auto threads = static_cast<unsigned>(
        std::min<std::uint64_t>(how_.threads, operations / kOperationsWorthAThread));
    if (threads <= 1) return how_.kernel.subtract(whole);
    const std::size_t shares = (whole.rows.size() + kRowsAShare - 1) / kRowsAShare;
    run_on_threads(shares, threads, [&](std::size_t index, unsigned /*thread*/) {
      const std::size_t first = index * kRowsAShare;
      ProductUpdate share = whole;
      share.rows = whole.rows.subspan(first, std::min(kRowsAShare, whole.rows.size() - first));
      share.multipliers += first * whole.depth;
      how_.kernel.subtract(share);
    });
  }

  Matrix& matrix_;
  const Elimination& how_;
  Meter& meter_;
  std::size_t pivot_columns_;
  Pivots pivots_;
  Matrix panel_;
  std::vector<double*> rows_;
  std::vector<double> multipliers_;
};

}  // namespace

Pivots eliminate(Matrix& matrix, const Elimination& how, Meter& meter) {
  return Eliminator(matrix, how, meter).run();
}

Vertex rank_of(Matrix matrix, const Field& field, unsigned threads, Meter& meter) {
  return eliminate(matrix, {field, Sweep::forward, threads}, meter).rank();
}

double rank_cost(double rows, double columns) {
  const double shorter = std::min(rows, columns);
  return rows * columns + shorter * shorter * (std::max(rows, columns) / 2 - shorter / 6);
}

}  // namespace menger::parallel
