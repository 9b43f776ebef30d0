#include "menger/congest/message.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "menger/congest/codec.hpp"
#include "menger/error.hpp"

namespace menger::congest {
namespace {

constexpr std::uint32_t kMostMessageBits = 1U << 31;
constexpr unsigned kMostNumberBits = 62;

std::size_t words_in(std::uint32_t bits) { return (std::size_t{bits} + 63) / 64; }
/// A long message's room follows from its size, and so need not be stored.
std::size_t room_for(std::uint32_t bits) { return std::bit_ceil(words_in(bits)); }

}  // namespace

void Message::copy_words() {
  const std::uint64_t* original = store_.heap;
  store_.heap = new std::uint64_t[room_for(size_)]();
  std::copy_n(original, words_in(size_), store_.heap);
}

std::uint64_t* Message::make_room(unsigned width) {
  if (size_ + width > kMostMessageBits) throw LimitError("a message is over 2^31 bits");
  if (is_long() && room_for(size_ + width) == room_for(size_)) return store_.heap;
  auto* larger = new std::uint64_t[room_for(size_ + width)]();
  std::copy_n(is_long() ? store_.heap : store_.local.data(), words_in(size_), larger);
  if (is_long()) delete[] store_.heap;
  store_.heap = larger;
  return larger;
}

void Message::refuse(std::uint64_t value, unsigned width) {
  throw PeerError(fmt::format("a node put {} in a field of {} bits", value, width));
}

Message& Message::put_number(std::uint64_t value, unsigned order) {
  if (value >> kMostNumberBits != 0) refuse(value, kMostNumberBits);
  const std::uint64_t high = (value >> order) + 1;
  const unsigned length = bits_for(high) - 1;
  put(0, length).put_bit(true).put(high - (std::uint64_t{1} << length), length);
  return put(value & ((std::uint64_t{1} << order) - 1), order);
}

Message& Message::append(const Message& other) {
  const std::uint32_t bits = other.size();
  for (std::uint32_t done = 0; done < bits; done += 64) {
    const unsigned width = std::min(64U, bits - done);
    put(other.at(done, width), width);
  }
  return *this;
}

std::uint64_t Mail::get_number(unsigned order) {
  unsigned length = 0;
  while (!get_bit()) {
    if (++length + order > kMostNumberBits) misread();
  }
  const std::uint64_t high = (std::uint64_t{1} << length | get(length)) - 1;
  return high << order | get(order);
}

Message Mail::get_message(std::uint64_t bits) {
  Message part;
  while (part.size() < bits) {
    const auto width = static_cast<unsigned>(std::min<std::uint64_t>(64, bits - part.size()));
    part.put(get(width), width);
  }
  return part;
}

Wire& Wire::payload(Message& message, unsigned length_order) {
  std::uint32_t length = message.size();
  number(length, length_order);
  if (is_reading()) {
    message = in_->get_message(length);
  } else {
    out_->append(message);
  }
  return *this;
}

void Mail::misread() {
  *was_misread_ = true;
  throw PeerError("a message was not read as it was written");
}

}  // namespace menger::congest
