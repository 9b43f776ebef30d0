// Blocked Gaussian elimination. It stands in for the fast matrix products of Blikstad et al., so
// its work is cubic and its depth is a step for each pivot.
#pragma once

#include "parallel/embedding/matrix.hpp"
#include "parallel/meter.hpp"

namespace menger::parallel {

enum class Sweep {
  /// Clears each pivot's column below it, which gives the rank.
  forward,
  /// And above it, which turns [A | B] into [I | A⁻¹B].
  full,
  /// Where rows are vectors and columns a basis, each pivot's row and column change roles, up to
  /// sign. A regular matrix becomes its inverse in place.
  exchange
};

struct Elimination {
  Field field;
  Sweep sweep = Sweep::forward;
  unsigned threads = 1;
  /// Pivots are taken only from so many leading rows and columns.
  std::size_t pivot_rows = ~std::size_t{0};
  std::size_t pivot_columns = ~std::size_t{0};
  ProductKernel kernel = product_kernel();
};

/// Rows stay in place, and columns are swapped so that pivot i is in column i.
struct Pivots {
  /// The row of each pivot, in increasing order.
  std::vector<Vertex> rows;
  /// For every column, where it was at first.
  std::vector<Vertex> columns;

  Vertex rank() const { return static_cast<Vertex>(rows.size()); }
};

Pivots eliminate(Matrix& matrix, const Elimination& how, Meter& meter);

Vertex rank_of(Matrix matrix, const Field& field, unsigned threads, Meter& meter);

/// About the multiply-adds that rank_of takes.
double rank_cost(double rows, double columns);

}  // namespace menger::parallel
