#include "congest/sketch/graph_sketch.hpp"

namespace menger::congest::sketch {
namespace {

constexpr unsigned kWordBits = 64;

enum class Use : std::uint64_t { level, low_check, high_check, coin };

std::uint64_t hash_of(std::uint64_t salt, Use use, std::uint64_t key) {
  return scramble(scramble(salt + static_cast<std::uint64_t>(use)) ^ scramble(key));
}

Uint128 low_bits(Uint128 value, unsigned bits) { return value & ((Uint128{1} << bits) - 1); }

}  // namespace

void Unit::trim() {
  while (!cells_.empty() && cells_.back() == 0) cells_.pop_back();
}

void Unit::add(unsigned level, Uint128 identifier) {
  if (cells_.size() <= level) cells_.resize(level + 1);
  cells_[level] ^= identifier;
  trim();
}

Unit& Unit::operator+=(const Unit& other) {
  if (cells_.size() < other.cells_.size()) cells_.resize(other.cells_.size());
  for (std::size_t level = 0; level < other.cells_.size(); ++level) {
    cells_[level] ^= other.cells_[level];
  }
  trim();
  return *this;
}

void Unit::fields(Wire& wire) {
  const unsigned bits = wire.format().custom_bits;
  const unsigned low_width = std::min(bits, kWordBits);
  std::size_t count = cells_.size();
  wire.number(count);
  if (wire.is_reading()) cells_.resize(count);
  for (Uint128& cell : cells_) {
    if (!wire.flag(cell != 0)) continue;
    auto low = static_cast<std::uint64_t>(cell);
    auto high = static_cast<std::uint64_t>(cell >> kWordBits);
    wire.fixed(low, low_width).fixed(high, bits - low_width);
    if (wire.is_reading()) cell = Uint128{high} << kWordBits | low;
  }
}

Sampler::Sampler(const Sizes& sizes, std::uint64_t seed, Purpose purpose, Vertex index)
    : name_bits_(sizes.name_bits),
      check_bits_(sizes.check_bits),
      salt_(scramble(scramble(scramble(seed) + static_cast<std::uint64_t>(purpose)) + index)) {}

/// Equation (1): the check bits, which stand for UID(e), and then the two names.
Uint128 Sampler::identifier(Vertex u, Vertex v) const {
  const std::uint64_t key = edge_key(u, v);
  Uint128 check = hash_of(salt_, Use::low_check, key);
  if (check_bits_ > kWordBits) check |= Uint128{hash_of(salt_, Use::high_check, key)} << kWordBits;
  return (low_bits(check, check_bits_) << name_bits_ | std::min(u, v)) << name_bits_ |
         std::max(u, v);
}

void Sampler::toggle(Unit& unit, Vertex u, Vertex v) const {
  constexpr std::uint64_t kLastLevel = std::uint64_t{1} << (kLevels - 1);
  const int level = std::countr_zero(hash_of(salt_, Use::level, edge_key(u, v)) | kLastLevel);
  unit.add(static_cast<unsigned>(level), identifier(u, v));
}

std::optional<Edge> Sampler::sample(const Unit& unit) const {
  for (const Uint128 cell : unit.cells()) {
    const auto u = static_cast<Vertex>(low_bits(cell >> name_bits_, name_bits_));
    const auto v = static_cast<Vertex>(low_bits(cell, name_bits_));
    if (u < v && cell == identifier(u, v)) return Edge{u, v};
  }
  return std::nullopt;
}

bool Sampler::coin(Vertex name) const { return hash_of(salt_, Use::coin, name) % 2 == 0; }

void Sketch::toggle(std::span<const Sampler> family, Vertex u, Vertex v) {
  units.resize(family.size());
  for (std::size_t i = 0; i < family.size(); ++i) family[i].toggle(units[i], u, v);
}

Sketch& Sketch::operator+=(const Sketch& other) {
  if (units.size() < other.units.size()) units.resize(other.units.size());
  for (std::size_t i = 0; i < other.units.size(); ++i) units[i] += other.units[i];
  return *this;
}

}  // namespace menger::congest::sketch
