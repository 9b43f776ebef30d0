#include "parallel/embedding/product_kernel.hpp"

#include <cstdlib>
#include <cstring>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace menger::parallel {
namespace {

// A tile of kTileRows by kVectors sums fills the registers. Products are exact, so fusing them with
// the subtraction changes no result. Vectors go by reference, which needs no instruction set.

constexpr std::size_t kTileRows = 6;

struct PortableLanes {
  using Vector [[gnu::vector_size(16)]] = double;
  static constexpr std::size_t kVectors = 2;
  static void subtract(Vector& sum, double factor, const Vector& row) { sum -= factor * row; }
};

#if defined(__x86_64__)
struct Avx2Lanes {
  using Vector [[gnu::vector_size(32)]] = double;
  static constexpr std::size_t kVectors = 2;
  [[gnu::target("avx2,fma")]] static void subtract(Vector& sum, double factor, const Vector& row) {
    sum = _mm256_fnmadd_pd(_mm256_set1_pd(factor), row, sum);
  }
};

struct Avx512Lanes {
  using Vector [[gnu::vector_size(64)]] = double;
  static constexpr std::size_t kVectors = 4;
  [[gnu::target("avx512f")]] static void subtract(Vector& sum, double factor, const Vector& row) {
    sum = _mm512_fnmadd_pd(_mm512_set1_pd(factor), row, sum);
  }
};
#endif

template <class Lanes, std::size_t Rows>
[[gnu::always_inline]] inline void update_tile(const ProductUpdate& update, std::size_t first_row,
                                               std::size_t column) {
  using Vector = typename Lanes::Vector;
  constexpr std::size_t kLanes = sizeof(Vector) / sizeof(double);
  constexpr std::size_t kSums = Rows * Lanes::kVectors;
  const std::size_t depth = update.depth;
  const Field field = update.field;
  const double* multipliers = update.multipliers + first_row * depth;
  const double* panel =
      update.panel + column / kStripWidth * kStripWidth * depth + column % kStripWidth;
  const auto place = [&](std::size_t sum) {
    return update.rows[first_row + sum / Lanes::kVectors] + column + sum % Lanes::kVectors * kLanes;
  };

  Vector sums[kSums];
#pragma GCC unroll 24
  for (std::size_t i = 0; i < kSums; ++i) {
    Vector entries;
    std::memcpy(&entries, place(i), sizeof(Vector));
    sums[i] = entries;
  }
  for (std::size_t step = 0; step < depth; ++step, panel += kStripWidth) {
#pragma GCC unroll 24
    for (std::size_t i = 0; i < kSums; ++i) {
      Vector pivot_row;
      std::memcpy(&pivot_row, panel + i % Lanes::kVectors * kLanes, sizeof(Vector));
      Lanes::subtract(sums[i], multipliers[i / Lanes::kVectors * depth + step], pivot_row);
    }
  }
#pragma GCC unroll 24
  for (std::size_t i = 0; i < kSums; ++i) {
    // As Field::reduce.
    const Vector quotients = sums[i] * field.reciprocal() + kRoundingShift - kRoundingShift;
    Vector entries = sums[i];
    Lanes::subtract(entries, field.prime(), quotients);
    std::memcpy(place(i), &entries, sizeof(Vector));
  }
}

template <class Lanes>
[[gnu::always_inline]] inline void update_rows(const ProductUpdate& update) {
  constexpr std::size_t kTileWidth =
      Lanes::kVectors * sizeof(typename Lanes::Vector) / sizeof(double);
  // So much of the panel stays in the second-level cache while the rows pass.
  constexpr std::size_t kBlockWidth = 512;
  const std::size_t width = update.strips * kStripWidth;
  for (std::size_t block = 0; block < width; block += kBlockWidth) {
    const std::size_t block_end = std::min(width, block + kBlockWidth);
    std::size_t row = 0;
    for (; row + kTileRows <= update.rows.size(); row += kTileRows) {
      for (std::size_t column = block; column < block_end; column += kTileWidth) {
        update_tile<Lanes, kTileRows>(update, row, column);
      }
    }
    for (; row < update.rows.size(); ++row) {
      for (std::size_t column = block; column < block_end; column += kTileWidth) {
        update_tile<Lanes, 1>(update, row, column);
      }
    }
  }
}

[[gnu::flatten]] void subtract_portable(const ProductUpdate& update) {
  update_rows<PortableLanes>(update);
}

#if defined(__x86_64__)
[[gnu::target("avx2,fma"), gnu::flatten]] void subtract_avx2(const ProductUpdate& update) {
  update_rows<Avx2Lanes>(update);
}

[[gnu::target("avx512f"), gnu::flatten]] void subtract_avx512(const ProductUpdate& update) {
  update_rows<Avx512Lanes>(update);
}
#endif

}  // namespace

std::vector<ProductKernel> supported_product_kernels() {
  std::vector<ProductKernel> supported{{"portable", subtract_portable}};
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    supported.push_back({"avx2", subtract_avx2});
  }
  if (__builtin_cpu_supports("avx512f")) supported.push_back({"avx512", subtract_avx512});
#endif
  return supported;
}

const ProductKernel& product_kernel() {
  static const ProductKernel chosen = std::getenv("MENGER_PORTABLE") != nullptr
                                          ? supported_product_kernels().front()
                                          : supported_product_kernels().back();
  return chosen;
}

}  // namespace menger::parallel
