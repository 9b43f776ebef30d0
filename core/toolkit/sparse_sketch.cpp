// One of Algorithm 3's sketches (core/sketch/), standing alone.
#include <fmt/format.h>

#include <algorithm>

#include "core/sketch/decoder.hpp"
#include "menger/toolkit.hpp"

namespace menger {
namespace {

constexpr unsigned kSketchChecksumBits = 32;

/// (base + change * term) mod modulus.
std::uint32_t plus_multiple(std::uint32_t base, std::int64_t change, std::uint32_t term,
                            std::int64_t modulus) {
  return static_cast<std::uint32_t>((base + (change % modulus + modulus) * term) % modulus);
}

}  // namespace

SparseSketch::SparseSketch(Vertex universe, Vertex capacity, std::uint64_t seed, Memory memory)
    : sums_(memory), seed_(seed), universe_(universe), prime_(PrimeField(universe).prime()) {
  sums_.resize(std::min(capacity, universe) + 1);
}

void SparseSketch::add(Vertex key, int change) {
  if (key >= universe_)
    throw InputError(fmt::format("the key {} is not below the universe, {}", key, universe_));
  std::uint32_t term = plus_multiple(0, change, 1, prime_);
  for (std::uint16_t& sum : sums_) {
    term = term * (key + 1) % prime_;
    sum = static_cast<std::uint16_t>((sum + term) % prime_);
  }
  total_ = plus_multiple(total_, change, 1, total_modulus());
  checksum_ +=
      static_cast<std::uint32_t>(change) * static_cast<std::uint32_t>(checksum_term(seed_, key));
}

SparseSketch& SparseSketch::add_multiple(const SparseSketch& other, int sign) {
  if (other.universe_ != universe_ || other.sums_.size() != sums_.size() || other.seed_ != seed_)
    throw InputError("two sketches must have the same universe, capacity and seed");
  for (std::size_t i = 0; i < sums_.size(); ++i)
    sums_[i] = static_cast<std::uint16_t>(plus_multiple(sums_[i], sign, other.sums_[i], prime_));
  total_ = plus_multiple(total_, sign, other.total_, total_modulus());
  checksum_ += static_cast<std::uint32_t>(sign) * other.checksum_;
  return *this;
}

SparseSketch& SparseSketch::operator+=(const SparseSketch& other) { return add_multiple(other, 1); }
SparseSketch& SparseSketch::operator-=(const SparseSketch& other) {
  return add_multiple(other, -1);
}

std::optional<SparseSketch::Support> SparseSketch::decode() const {
  SketchDecoder decoder(PrimeField(universe_), seed_, kSketchChecksumBits, sums_.get_allocator());
  const std::int64_t surplus =
      total_ < sums_.size() ? std::int64_t{total_} : std::int64_t{total_} - total_modulus();
  if (!decoder.decode(sums_, checksum_, surplus)) return std::nullopt;
  return Support{{decoder.gained().begin(), decoder.gained().end()},
                 {decoder.lost().begin(), decoder.lost().end()}};
}

void SparseSketch::put(BitWriter& out) const {
  for (const std::uint16_t sum : sums_) out.put_below(sum, prime_);
  out.put_below(total_, total_modulus());
  out.put(checksum_, kSketchChecksumBits);
}

void SparseSketch::get(BitReader& in) {
  for (std::uint16_t& sum : sums_) sum = static_cast<std::uint16_t>(in.get_below(prime_));
  total_ = static_cast<std::uint32_t>(in.get_below(total_modulus()));
  checksum_ = static_cast<std::uint32_t>(in.get(kSketchChecksumBits));
}

}  // namespace menger
