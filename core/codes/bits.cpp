#include "menger/bits.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

#include "menger/error.hpp"

namespace menger {
namespace {

unsigned floor_log2(std::uint64_t x) { return 63U - static_cast<unsigned>(std::countl_zero(x)); }

/// In a truncated binary code, how many values get the shorter length.
std::uint64_t short_codes(std::uint64_t bound) {
  return (std::uint64_t{2} << floor_log2(bound)) - bound;
}

}  // namespace

void BitWriter::put(std::uint64_t value, unsigned width) {
  while (width > 0) {
    const auto used = static_cast<unsigned>(bits_.size % 8);
    const unsigned taken = std::min(width, 8 - used);
    if (used == 0) bits_.bytes.push_back(0);
    const auto piece = static_cast<int>((value & ((1U << taken) - 1)) << used);
    bits_.bytes.back() = static_cast<char>(bits_.bytes.back() | piece);
    bits_.size += taken;
    value >>= taken;
    width -= taken;
  }
}

void BitWriter::put_below(std::uint64_t value, std::uint64_t bound) {
  if (value >= bound) throw std::invalid_argument("put_below needs a value below its bound");
  const std::uint64_t shorter = short_codes(bound);
  if (value < shorter) return put(value, floor_log2(bound));
  put(shorter + (value - shorter) / 2, floor_log2(bound));
  put_bit((value - shorter) % 2 != 0);
}

void BitWriter::put_number(std::uint64_t value, unsigned order) {
  const std::uint64_t high = (value >> order) + 1;
  put(0, floor_log2(high));
  put_bit(true);
  put(high, floor_log2(high));
  put(value, order);
}

void BitReader::overrun() {
  has_overrun_ = true;
  throw PeerError("a message ended before its content did");
}

std::uint64_t BitReader::get(unsigned width) {
  if (width > bits_.size - position_) {
    has_overrun_ = true;
    throw PeerError("a message ended before its content did, when the reader had asked for " +
                    std::to_string(position_ + width) + " bits in all");
  }
  std::uint64_t value = 0;
  for (unsigned done = 0; done < width;) {
    const auto used = static_cast<unsigned>(position_ % 8);
    const unsigned taken = std::min(width - done, 8 - used);
    const auto byte = static_cast<unsigned char>(bits_.bytes[position_ / 8]);
    value |= (std::uint64_t{byte} >> used & ((1U << taken) - 1)) << done;
    position_ += taken;
    done += taken;
  }
  return value;
}

std::uint64_t BitReader::get_below(std::uint64_t bound) {
  if (bound == 0) throw PeerError("a message chooses from an empty range");
  const std::uint64_t shorter = short_codes(bound);
  const std::uint64_t head = get(floor_log2(bound));
  return head < shorter ? head : shorter + (head - shorter) * 2 + get(1);
}

std::uint64_t BitReader::get_number(std::uint64_t largest, unsigned order) {
  unsigned length = 0;
  while (!get_bit()) {
    if (++length + order > 62) throw PeerError("a message holds an overlong number");
  }
  const std::uint64_t high = (std::uint64_t{1} << length | get(length)) - 1;
  const std::uint64_t value = high << order | get(order);
  if (value > largest) throw PeerError("a message holds a number that is out of range");
  return value;
}

}  // namespace menger
