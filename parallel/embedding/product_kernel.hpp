// The inner loop of elimination, for each instruction set. All versions give the same results.
#pragma once

#include <vector>

#include "parallel/embedding/field.hpp"

namespace menger::parallel {

/// Rows are handled in strips of so many columns.
inline constexpr std::size_t kStripWidth = 32;

/// rows -= multipliers · panel, in the field.
struct ProductUpdate {
  /// Where each row's first strip starts.
  std::span<double* const> rows;
  /// `depth` for each row.
  const double* multipliers;
  /// Strip after strip, each of `depth` rows.
  const double* panel;
  /// At most kProductsASum.
  std::size_t depth;
  std::size_t strips;
  Field field;
};

struct ProductKernel {
  const char* name;
  void (*subtract)(const ProductUpdate& update);
};

/// The versions that this processor can run: the portable one first, the fastest last.
std::vector<ProductKernel> supported_product_kernels();

/// The fastest version, or the portable one if the environment sets MENGER_PORTABLE.
const ProductKernel& product_kernel();

}  // namespace menger::parallel
