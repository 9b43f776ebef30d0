// ℓ0 sampling by geometric levels and one-sparse recovery. In each repetition a key falls on level
// j with chance 2^-(j+1). The highest occupied level holds a single key with chance at least 0.6,
// and by symmetry that key is uniform. Its cell then gives key = Σ value·key / Σ value.
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "core/random.hpp"
#include "menger/toolkit.hpp"

namespace menger {
namespace {

constexpr unsigned kKeyBits = 61;
constexpr std::uint64_t kKeyPrime = (std::uint64_t{1} << kKeyBits) - 1;
constexpr unsigned kChecksumBits = 31;
constexpr std::uint64_t kChecksumPrime = (std::uint64_t{1} << kChecksumBits) - 1;
constexpr double kRepetitionFailure = 0.4;

std::uint64_t residue_of(std::int32_t value, std::uint64_t prime) {
  const auto modulus = static_cast<std::int64_t>(prime);
  return static_cast<std::uint64_t>((value % modulus + modulus) % modulus);
}

std::uint64_t key_product(std::uint64_t a, std::uint64_t b) {
  const Uint128 product = Uint128{a} * b;
  const auto folded = static_cast<std::uint64_t>((product & kKeyPrime) + (product >> kKeyBits));
  return folded >= kKeyPrime ? folded - kKeyPrime : folded;
}

/// By Fermat's little theorem.
std::uint64_t key_inverse(std::uint64_t base) {
  std::uint64_t power = 1;
  for (std::uint64_t exponent = kKeyPrime - 2; exponent != 0; exponent >>= 1) {
    if ((exponent & 1) != 0) power = key_product(power, base);
    base = key_product(base, base);
  }
  return power;
}

}  // namespace

void L0Sampler::Cell::add(const Cell& other, bool is_negated) {
  keys = (keys + (is_negated ? kKeyPrime - other.keys : other.keys)) % kKeyPrime;
  values += is_negated ? 0 - other.values : other.values;
  const std::uint64_t term = is_negated ? kChecksumPrime - other.checksum : other.checksum;
  checksum = static_cast<std::uint32_t>((checksum + term) % kChecksumPrime);
}

L0Sampler::L0Sampler(std::uint64_t universe, std::uint64_t seed, double failure, Memory memory)
    : cells_(memory), universe_(universe), seed_(seed) {
  if (universe == 0 || universe > std::uint64_t{1} << (kKeyBits - 1))
    throw InputError("a sampler's universe must be from 1 to 2^60");
  if (!(failure > 0 && failure < 1))
    throw InputError("a sampler's chance of failure must lie between 0 and 1");
  const double repetitions = std::ceil(std::log(failure) / std::log(kRepetitionFailure) - 1e-9);
  cells_.resize(std::max<std::size_t>(1, static_cast<std::size_t>(repetitions)) * levels());
}

std::size_t L0Sampler::levels() const {
  return static_cast<std::size_t>(std::bit_width(universe_ - 1)) + 2;
}

std::uint64_t L0Sampler::hash_of(std::size_t repetition, std::uint64_t key) const {
  return scramble(scramble(scramble(seed_) + repetition) + scramble(key));
}

L0Sampler::Cell L0Sampler::cell_of(std::size_t repetition, Entry entry) const {
  const std::uint64_t weight = scramble(~hash_of(repetition, entry.key)) % kChecksumPrime;
  return {key_product(residue_of(entry.value, kKeyPrime), entry.key),
          static_cast<std::uint32_t>(entry.value),
          static_cast<std::uint32_t>(residue_of(entry.value, kChecksumPrime) * weight %
                                     kChecksumPrime)};
}

void L0Sampler::add(std::uint64_t key, std::int32_t change) {
  if (key >= universe_)
    throw InputError(fmt::format("the key {} is not below the universe, {}", key, universe_));
  const std::size_t count = levels();
  for (std::size_t repetition = 0; repetition * count < cells_.size(); ++repetition) {
    const auto level = static_cast<std::size_t>(std::countr_zero(hash_of(repetition, key)));
    cells_[repetition * count + std::min(level, count - 1)].add(cell_of(repetition, {key, change}),
                                                                false);
  }
}

L0Sampler& L0Sampler::add_all(const L0Sampler& other, bool is_negated) {
  if (other.universe_ != universe_ || other.cells_.size() != cells_.size() || other.seed_ != seed_)
    throw InputError("two samplers must have the same universe, seed and chance of failure");
  for (std::size_t i = 0; i < cells_.size(); ++i) cells_[i].add(other.cells_[i], is_negated);
  return *this;
}

L0Sampler& L0Sampler::operator+=(const L0Sampler& other) { return add_all(other, false); }
L0Sampler& L0Sampler::operator-=(const L0Sampler& other) { return add_all(other, true); }

std::optional<L0Sampler::Entry> L0Sampler::sample() const {
  const std::size_t count = levels();
  for (std::size_t repetition = 0; repetition * count < cells_.size(); ++repetition) {
    std::size_t level = count - 1;
    while (level > 0 && cells_[repetition * count + level].is_zero()) --level;
    const Cell& cell = cells_[repetition * count + level];
    const auto value = static_cast<std::int32_t>(cell.values);
    const Entry entry{key_product(cell.keys, key_inverse(residue_of(value, kKeyPrime))), value};
    if (value != 0 && entry.key < universe_ && cell_of(repetition, entry).checksum == cell.checksum)
      return entry;
  }
  return std::nullopt;
}

bool L0Sampler::is_zero() const { return std::ranges::all_of(cells_, &Cell::is_zero); }

void L0Sampler::put(BitWriter& out) const {
  for (const Cell& cell : cells_) {
    out.put(cell.keys, kKeyBits);
    out.put(cell.values, 32);
    out.put(cell.checksum, kChecksumBits);
  }
}

void L0Sampler::get(BitReader& in) {
  for (Cell& cell : cells_) {
    cell.keys = in.get(kKeyBits) % kKeyPrime;
    cell.values = static_cast<std::uint32_t>(in.get(32));
    cell.checksum = static_cast<std::uint32_t>(in.get(kChecksumBits) % kChecksumPrime);
  }
}

}  // namespace menger
