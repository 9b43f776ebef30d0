#include "core/random.hpp"
#include "menger/toolkit.hpp"

namespace menger {
namespace {

/// SplitMix64's increment.
constexpr std::uint64_t kGoldenGamma = 0x9e3779b97f4a7c15;

}  // namespace

PublicRandom::PublicRandom(std::uint64_t seed, std::string_view purpose)
    : salt_(Random(seed, purpose).next()), state_(scramble(~salt_)) {}

std::uint64_t PublicRandom::next() { return scramble(state_ += kGoldenGamma); }

std::uint64_t PublicRandom::below(std::uint64_t bound) {
  if (bound == 0) throw InputError("no number is below 0");
  // Without the first 2^64 mod bound numbers, every remainder is equally likely.
  const std::uint64_t skipped = (0 - bound) % bound;
  std::uint64_t drawn = next();
  while (drawn < skipped) drawn = next();
  return drawn % bound;
}

double PublicRandom::unit() { return unit_interval(next()); }

std::uint64_t PublicRandom::hash(std::uint64_t key) const {
  return scramble(salt_ + key * kGoldenGamma);
}

std::uint64_t PublicRandom::hash(Vertex u, Vertex v) const { return hash(edge_key(u, v)); }

}  // namespace menger
