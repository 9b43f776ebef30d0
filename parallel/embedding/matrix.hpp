#pragma once

#include "core/vertex_set.hpp"
#include "parallel/embedding/product_kernel.hpp"

namespace menger::parallel {

/// Residues, at first all zero. Each row starts a cache line, and is padded to whole strips.
class Matrix {
 public:
  Matrix(std::size_t rows, std::size_t columns)
      : rows_(rows),
        columns_(columns),
        stride_((columns + kStripWidth - 1) / kStripWidth * kStripWidth),
        storage_(rows * stride_ + kLineBytes / sizeof(double), 0, unmetered()) {
    void* start = storage_.data();
    std::size_t room = storage_.size() * sizeof(double);
    entries_ =
        static_cast<double*>(std::align(kLineBytes, rows * stride_ * sizeof(double), start, room));
  }
  Matrix(Matrix&&) = default;
  Matrix& operator=(Matrix&&) = default;

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }
  std::size_t stride() const { return stride_; }
  double* operator[](std::size_t row) { return entries_ + row * stride_; }
  const double* operator[](std::size_t row) const { return entries_ + row * stride_; }

  /// A copy of the listed rows and columns, in that order.
  Matrix block(std::span<const Vertex> rows, std::span<const Vertex> columns) const {
    Matrix copy(rows.size(), columns.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double* from = (*this)[rows[i]];
      double* into = copy[i];
      for (std::size_t j = 0; j < columns.size(); ++j) into[j] = from[columns[j]];
    }
    return copy;
  }

 private:
  static constexpr std::size_t kLineBytes = 64;

  std::size_t rows_;
  std::size_t columns_;
  std::size_t stride_;
  Vec<double> storage_;
  double* entries_;
};

/// The listed rows and columns of a fresh matrix A, which has independent nonzero entries on its
/// diagonal and for both directions of each edge. Row v says that f(v) is a combination of f(N(v)).
inline Matrix random_block(const Graph& graph, std::span<const Vertex> rows,
                           std::span<const Vertex> columns, const Field& field, Random& random) {
  std::vector<Vertex> column_of(graph.vertex_count(), kNoVertex);
  for (Vertex j = 0; j < columns.size(); ++j) column_of[columns[j]] = j;
  Matrix matrix(rows.size(), columns.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto draw_at = [&](Vertex v) {
      if (column_of[v] != kNoVertex) matrix[i][column_of[v]] = field.draw_nonzero(random);
    };
    draw_at(rows[i]);
    for (const Vertex v : graph.neighbours(rows[i])) draw_at(v);
  }
  return matrix;
}

}  // namespace menger::parallel
