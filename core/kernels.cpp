#include "core/kernels.hpp"

#include <array>
#include <bit>
#include <cstdlib>

namespace menger {
namespace {

// Each body is inlined into one wrapper for each instruction set, where the compiler vectorises it.

[[gnu::always_inline]] inline std::uint32_t count_common_bits(const Word* a, const Word* b,
                                                              std::size_t words) {
  Word total = 0;
  for (std::size_t i = 0; i < words; ++i) total += static_cast<Word>(std::popcount(a[i] & b[i]));
  return static_cast<std::uint32_t>(total);
}

[[gnu::always_inline]] inline std::size_t first_common_word(const Word* a, const Word* b,
                                                            std::size_t from, std::size_t words) {
  constexpr std::size_t kBlock = 16;
  for (; from + kBlock <= words; from += kBlock) {
    Word any = 0;
    for (std::size_t i = 0; i < kBlock; ++i) any |= a[from + i] & b[from + i];
    if (any != 0) break;
  }
  while (from < words && (a[from] & b[from]) == 0) ++from;
  return from;
}

[[gnu::always_inline]] inline void unite(Word* into, const Word* from, std::size_t words) {
  for (std::size_t i = 0; i < words; ++i) into[i] |= from[i];
}

template <std::size_t LongestFixed>
[[gnu::always_inline]] inline void distances(const Word* matrix, std::size_t stride,
                                             std::uint32_t row, const std::uint32_t* others,
                                             std::size_t count, std::uint32_t* out) {
  // Signatures are a few words long, and gain from a loop whose length the compiler knows.
  if constexpr (LongestFixed > 0) {
    if (stride != LongestFixed)
      return distances<LongestFixed - 1>(matrix, stride, row, others, count, out);
    stride = LongestFixed;
  }

  const Word* a = matrix + row * stride;
  for (std::size_t j = 0; j < count; ++j) {
    const Word* b = matrix + others[j] * stride;
    Word total = 0;
    for (std::size_t i = 0; i < stride; ++i) total += static_cast<Word>(std::popcount(a[i] ^ b[i]));
    out[j] = static_cast<std::uint32_t>(total);
  }
}

[[gnu::always_inline]] inline void add_residues(Residue* __restrict into, const Residue* from,
                                                std::size_t count, Residue prime) {
  for (std::size_t i = 0; i < count; ++i) {
    // Comparing with the room left avoids a sum that overflows 16 bits.
    const auto room = static_cast<Residue>(prime - from[i]);
    into[i] = static_cast<Residue>(into[i] >= room ? into[i] - room : into[i] + from[i]);
  }
}

// Horner's rule. A float only estimates each quotient; the remainder is exact and within 3p of 0.
[[gnu::always_inline]] inline void flag_roots(const Residue* coefficients, std::size_t count,
                                              std::int32_t first, std::int32_t prime,
                                              std::uint8_t* is_root) {
  constexpr auto kPoints = static_cast<std::int32_t>(kEvaluationBlock);
  std::array<std::int32_t, kEvaluationBlock> storage{};
  std::int32_t* value = storage.data();
  const float inverse = 1.0F / static_cast<float>(prime);
  for (std::size_t c = 0; c < count; ++c) {
    const std::uint32_t coefficient = coefficients[c];
    for (std::int32_t i = 0; i < kPoints; ++i) {
      const std::int32_t x = first + i;
      const auto quotient = static_cast<std::int32_t>(static_cast<float>(value[i]) *
                                                      (static_cast<float>(x) * inverse));
      value[i] = static_cast<std::int32_t>(
          static_cast<std::uint32_t>(value[i]) * static_cast<std::uint32_t>(x) + coefficient -
          static_cast<std::uint32_t>(quotient) * static_cast<std::uint32_t>(prime));
    }
  }
  for (std::int32_t i = 0; i < kPoints; ++i) {
    const std::int32_t size = std::abs(value[i]);
    const auto multiple = static_cast<std::int32_t>(static_cast<float>(size) * inverse + 0.25F);
    is_root[i] = size == multiple * prime ? 1 : 0;
  }
}

template <auto Body>
struct Compiled;

template <class Result, class... Args, Result (*Body)(Args...)>
struct Compiled<Body> {
  static Result portable(Args... args) { return Body(args...); }
#if defined(__x86_64__)
  [[gnu::target("avx2,popcnt")]] static Result avx2(Args... args) { return Body(args...); }
  [[gnu::target("avx512f,avx512bw,avx512vl,avx512vpopcntdq,popcnt")]] static Result avx512(
      Args... args) {
    return Body(args...);
  }
#endif
};

#define MENGER_KERNELS(set)                                                             \
  Kernels {                                                                             \
    (#set), Compiled<count_common_bits>::set, Compiled<first_common_word>::set,         \
        Compiled<unite>::set, Compiled<distances<8>>::set, Compiled<add_residues>::set, \
        Compiled<flag_roots>::set                                                       \
  }

}  // namespace

std::vector<Kernels> supported_kernels() {
  std::vector<Kernels> supported{MENGER_KERNELS(portable)};
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2")) supported.push_back(MENGER_KERNELS(avx2));
  if (__builtin_cpu_supports("avx512vpopcntdq") && __builtin_cpu_supports("avx512bw") &&
      __builtin_cpu_supports("avx512vl")) {
    supported.push_back(MENGER_KERNELS(avx512));
  }
#endif
  return supported;
}

Kernels choose_kernels() {
  const std::vector<Kernels> supported = supported_kernels();
  return std::getenv("MENGER_PORTABLE") != nullptr ? supported.front() : supported.back();
}

}  // namespace menger
