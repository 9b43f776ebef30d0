// The expander mixing lemma in Tanner's form, as derived in docs/algorithms/error-bound.md.
#include "protocols/spectral/side_bound.hpp"

#include <array>
#include <cmath>
#include <numeric>

#include "protocols/spectral/lanczos.hpp"

namespace menger {
namespace {

/// In four running sums, whose additions can overlap while their order stays fixed.
double sum_over(std::span<const Vertex> places, std::span<const double> values) {
  std::array<double, 4> sums{};
  std::size_t i = 0;
  for (; i + sums.size() <= places.size(); i += sums.size()) {
    for (std::size_t j = 0; j < sums.size(); ++j) sums[j] += values[places[i + j]];
  }
  for (; i < places.size(); ++i) sums[0] += values[places[i]];
  return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

/// The leader's adjacency matrix, with only the rows that could be in the side.
class OwnRows {
 public:
  OwnRows(const Graph& own, std::vector<Vertex> rows)
      : own_(own), rows_(std::move(rows)), column_sums_(own.vertex_count(), 0) {
    for (const Vertex u : rows_) {
      volume_ += own.degree(u);
      for (const Vertex w : own.neighbours(u)) ++column_sums_[w];
    }
  }

  double volume() const { return volume_; }
  const std::vector<double>& column_sums() const { return column_sums_; }

  /// σ², for the second singular value σ of the normalised matrix.
  double second_value(Vertex steps, Random& random) const {
    return eigenvalue_bound([&](auto in, auto out) { multiply(in, out); },
                            static_cast<Vertex>(rows_.size()), steps, random);
  }

 private:
  /// By M Mᵀ, less its known top eigenvector, the square roots of the degrees.
  void multiply(std::span<const double> in, std::span<double> out) const {
    std::vector<double> by_column(own_.vertex_count(), 0);
    double along_top = 0;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const double root = std::sqrt(own_.degree(rows_[i]));
      const double entry = root > 0 ? in[i] / root : 0;
      for (const Vertex w : own_.neighbours(rows_[i])) by_column[w] += entry;
      along_top += in[i] * root / volume_;
    }
    for (Vertex w = 0; w < own_.vertex_count(); ++w) by_column[w] /= std::max(1.0, column_sums_[w]);
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const double root = std::sqrt(own_.degree(rows_[i]));
      out[i] =
          root > 0 ? sum_over(own_.neighbours(rows_[i]), by_column) / root - along_top * root : 0;
    }
  }

  const Graph& own_;
  std::vector<Vertex> rows_;
  std::vector<double> column_sums_;
  double volume_ = 0;
};

/// The sums of the least and of the greatest few of some whole numbers.
class ExtremeSums {
 public:
  explicit ExtremeSums(std::vector<double> values) : sums_(values.size() + 1, 0) {
    std::ranges::sort(values);
    std::partial_sum(values.begin(), values.end(), sums_.begin() + 1);
  }
  double least(Vertex count) const { return sums_[count]; }
  double greatest(Vertex count) const { return sums_.back() - sums_[sums_.size() - 1 - count]; }

 private:
  std::vector<double> sums_;
};

}  // namespace

Vertex largest_smaller_side(const Graph& own, std::span<const Vertex> degrees, Vertex k,
                            Vertex steps, Random& random) {
  // A vertex of the smaller side has at most half of the vertices outside the cut beside it.
  const Vertex n = own.vertex_count();
  std::vector<Vertex> rows;
  for (Vertex v = 0; v < n; ++v) {
    if (2 * degrees[v] + 3 <= n + k) rows.push_back(v);
  }
  return largest_side_within(own, rows, k, std::min(n / 2, n - 1 - k), steps, random);
}

Vertex largest_side_within(const Graph& own, const std::vector<Vertex>& rows, Vertex k,
                           Vertex largest, Vertex steps, Random& random) {
  largest = std::min(largest, static_cast<Vertex>(rows.size()));
  if (k == 0 || largest < 2) return 1;
  const OwnRows matrix(own, rows);
  if (matrix.volume() == 0) return largest;

  std::vector<double> row_sums;
  std::vector<double> their_column_sums;
  for (const Vertex u : rows) {
    row_sums.push_back(own.degree(u));
    their_column_sums.push_back(matrix.column_sums()[u]);
  }
  const ExtremeSums volumes(std::move(row_sums));
  const ExtremeSums side_weights(std::move(their_column_sums));
  const ExtremeSums weights(matrix.column_sums());
  const double second = matrix.second_value(steps, random);

  // The least weight of the neighbours of a set of volume x, less a half for rounding.
  const auto reach = [&](double x) {
    const double share = x / matrix.volume();
    return x / (share + second * (1 - share)) - 0.5;
  };
  const auto could_be_cut_off = [&](Vertex side) {
    // The other side is no smaller.
    const Vertex cut = std::min(k - 1, own.vertex_count() - 2 * side);
    const double cut_weight = weights.greatest(cut);
    const double light = volumes.least(side);
    const double heavy = volumes.greatest(side);
    const double room =
        std::min(weights.greatest(cut + side), cut_weight + side_weights.greatest(side));
    // reach(x) - x is concave, so it is least at one end of the side's range of volumes.
    return reach(light) <= room &&
           std::min(reach(light) - light, reach(heavy) - heavy) <= cut_weight;
  };
  Vertex side = largest;
  while (side > 1 && !could_be_cut_off(side)) --side;
  return side;
}

}  // namespace menger
