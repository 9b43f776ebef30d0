#include "streaming/linear/forest_kernels.hpp"

#include <bit>
#include <cstring>
#include <string_view>

namespace menger {
namespace {

/// A hash has 31 bits that choose a level, and a graph has under 2^31 edges.
constexpr unsigned kMostLevels = 31;

constexpr Word inverse_of_odd(Word factor) {
  Word inverse = factor;
  // Newton's iteration doubles the right bits, from three.
  for (int i = 0; i < 5; ++i) inverse *= 2 - factor * inverse;
  return inverse;
}

Word unscramble(Word x) {
  x = (x ^ (x >> 31) ^ (x >> 62)) * inverse_of_odd(0x94d049bb133111eb);
  x = (x ^ (x >> 27) ^ (x >> 54)) * inverse_of_odd(0xbf58476d1ce4e5b9);
  return x ^ (x >> 30) ^ (x >> 60);
}

// The hashes of a batch of edges are found first, for all columns at once, and the buckets are
// changed after. AVX2 cannot count leading zeros, so they are read off a float's exponent.
template <class Lanes, class SignedLanes, class Floats>
[[gnu::always_inline]] inline void toggle_in_lanes(const ForestHashes& hashes, Vertex v,
                                                   std::span<const Vertex> neighbours,
                                                   Word* buckets) {
  constexpr std::size_t kBatch = 32;
  constexpr std::size_t kLanes = sizeof(Lanes) / sizeof(std::uint32_t);
  constexpr std::uint32_t kExponentOfLevelZero = 127 + 30;
  const std::uint32_t last_level = 1U << (kMostLevels - hashes.levels);
  std::array<Word, kBatch> codes;
  std::array<std::uint32_t, kBatch * kForestColumns> offsets;
  for (std::size_t first = 0; first < neighbours.size(); first += kBatch) {
    const std::size_t count = std::min(kBatch, neighbours.size() - first);
    for (std::size_t i = 0; i < count; ++i) codes[i] = hashes.code_of(v, neighbours[first + i]);
    for (std::size_t column = 0; column < kForestColumns; column += kLanes) {
      Lanes low;
      Lanes high;
      std::memcpy(&low, &hashes.low_factors[column], sizeof(Lanes));
      std::memcpy(&high, &hashes.high_factors[column], sizeof(Lanes));
      for (std::size_t i = 0; i < count; ++i) {
        Lanes hash = low * static_cast<std::uint32_t>(codes[i]) +
                     high * static_cast<std::uint32_t>(codes[i] >> 32);
        hash = hash >> 1 | last_level;
        // With a 0 after the leading 1, the conversion cannot round up to the next power of two.
        hash &= ~(hash >> 1);
        const Floats value =
            __builtin_convertvector(__builtin_convertvector(hash, SignedLanes), Floats);
        std::memcpy(&hash, &value, sizeof(Lanes));
        const Lanes offset = (kExponentOfLevelZero - (hash >> 23)) * std::uint32_t{kForestColumns};
        std::memcpy(&offsets[i * kForestColumns + column], &offset, sizeof(Lanes));
      }
    }
    for (std::size_t i = 0; i < count; ++i) {
      const Word code = codes[i];
#pragma GCC unroll 16
      for (std::size_t column = 0; column < kForestColumns; ++column) {
        buckets[offsets[i * kForestColumns + column] + column] ^= code;
      }
    }
  }
}

#define MENGER_TOGGLE_IN_VECTORS(bytes)                         \
  using Lanes [[gnu::vector_size(bytes)]] = std::uint32_t;      \
  using SignedLanes [[gnu::vector_size(bytes)]] = std::int32_t; \
  using Floats [[gnu::vector_size(bytes)]] = float;             \
  toggle_in_lanes<Lanes, SignedLanes, Floats>(hashes, v, neighbours, buckets)

void toggle_portable(const ForestHashes& hashes, Vertex v, std::span<const Vertex> neighbours,
                     Word* buckets) {
  MENGER_TOGGLE_IN_VECTORS(16);
}

#if defined(__x86_64__)
[[gnu::target("avx2")]] void toggle_avx2(const ForestHashes& hashes, Vertex v,
                                         std::span<const Vertex> neighbours, Word* buckets) {
  MENGER_TOGGLE_IN_VECTORS(32);
}

[[gnu::target("avx512f")]] void toggle_avx512(const ForestHashes& hashes, Vertex v,
                                              std::span<const Vertex> neighbours, Word* buckets) {
  MENGER_TOGGLE_IN_VECTORS(64);
}
#endif

#undef MENGER_TOGGLE_IN_VECTORS

}  // namespace

// A cut has at most n^2 / 4 edges, of which the last level should get about one.
ForestHashes::ForestHashes(Vertex n, Random& random)
    : levels(std::clamp(2 * static_cast<unsigned>(std::bit_width(n - 1)), 7U, kMostLevels + 1) - 1),
      salt(random.next()) {
  for (std::uint32_t& factor : low_factors) factor = static_cast<std::uint32_t>(random.next()) | 1;
  for (std::uint32_t& factor : high_factors) factor = static_cast<std::uint32_t>(random.next()) | 1;
}

Edge ForestHashes::edge_of(Word code) const {
  const Word key = unscramble(code) - salt;
  return {static_cast<Vertex>(key >> 32), static_cast<Vertex>(key)};
}

unsigned ForestHashes::level_of(Word code, std::size_t column) const {
  const std::uint32_t hash = low_factors[column] * static_cast<std::uint32_t>(code) +
                             high_factors[column] * static_cast<std::uint32_t>(code >> 32);
  return std::min(static_cast<unsigned>(std::countl_zero(hash)), levels - 1);
}

std::vector<ForestKernel> supported_forest_kernels() {
  std::vector<ForestKernel> supported{{"portable", toggle_portable}};
#if defined(__x86_64__)
  if (__builtin_cpu_supports("avx2")) supported.push_back({"avx2", toggle_avx2});
  if (__builtin_cpu_supports("avx512f")) supported.push_back({"avx512", toggle_avx512});
#endif
  return supported;
}

ForestKernel choose_forest_kernel() {
  const std::vector<ForestKernel> supported = supported_forest_kernels();
  for (const ForestKernel& kernel : supported) {
    if (std::string_view(kernel.name) == kernels().name) return kernel;
  }
  return supported.front();
}

}  // namespace menger
