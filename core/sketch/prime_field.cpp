#include "core/sketch/prime_field.hpp"

#include <fmt/format.h>

#include "menger/error.hpp"

namespace menger {
namespace {

std::uint32_t prime_for(Vertex n) {
  if (n > kMaxSketchVertices) {
    throw LimitError(fmt::format("sketches take up to {} vertices, not {}; use certificate",
                                 kMaxSketchVertices, n));
  }
  for (std::uint32_t candidate = n + 3;; ++candidate) {
    std::uint32_t divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor != 0) ++divisor;
    if (divisor * divisor > candidate) return candidate;
  }
}

}  // namespace

PrimeField::PrimeField(Vertex n)
    : n_(n), prime_(prime_for(n)), reciprocal_((std::uint64_t{1} << 32) / prime_) {}

Residue PrimeField::power(Residue base, std::uint32_t exponent) const {
  Residue result = 1;
  for (; exponent > 0; exponent /= 2, base = multiply(base, base)) {
    if (exponent % 2 != 0) result = multiply(result, base);
  }
  return result;
}

}  // namespace menger
