// What nodes send and receive. A message must delimit itself: its reader cannot ask for its length,
// and reading more or fewer bits than it has ends the run.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <utility>

namespace menger::congest {

/// A node numbers its links from 0, in the order of its neighbours' ids.
using Port = std::uint32_t;
inline constexpr Port kNoPort = ~Port{0};

/// The width of a field that holds 0 to `largest`.
constexpr unsigned bits_for(std::uint64_t largest) {
  return 64U - static_cast<unsigned>(std::countl_zero(largest | 1));
}

/// Up to 128 bits need no allocation.
class Message {
 public:
  Message() = default;
  Message(std::uint64_t value, unsigned width) { put(value, width); }
  Message(const Message& other) : store_(other.store_), size_(other.size_) {
    if (is_long()) copy_words();
  }
  Message(Message&& other) noexcept
      : store_(std::exchange(other.store_, {})), size_(std::exchange(other.size_, 0)) {}
  Message& operator=(Message other) noexcept {
    std::swap(store_, other.store_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~Message() {
    if (is_long()) delete[] store_.heap;
  }

  /// `value` must fit in `width` <= 64 bits.
  [[gnu::always_inline]] Message& put(std::uint64_t value, unsigned width) {
    if (width < 64 && value >> width != 0) refuse(value, width);
    if (width == 0) return *this;
    std::uint64_t* words = size_ + width > kShortBits ? make_room(width) : store_.local.data();
    const unsigned used = size_ % 64;
    words[size_ / 64] |= value << used;
    if (used + width > 64) words[size_ / 64 + 1] = value >> (64 - used);
    size_ += width;
    return *this;
  }
  Message& put_bit(bool bit) { return put(bit ? 1 : 0, 1); }
  /// Any `value` < 2^62, in about 2 log2(value / 2^order + 1) + order + 1 bits (exp-Golomb).
  Message& put_number(std::uint64_t value, unsigned order = 0);
  /// Another message's bits.
  Message& append(const Message& other);

  std::uint32_t size() const { return size_; }
  /// The `width` <= 64 bits from `position` on, which must exist.
  std::uint64_t at(std::uint32_t position, unsigned width) const {
    if (width == 0) return 0;
    const std::uint64_t* words = is_long() ? store_.heap : store_.local.data();
    const unsigned used = position % 64;
    std::uint64_t value = words[position / 64] >> used;
    if (used + width > 64) value |= words[position / 64 + 1] << (64 - used);
    return value & ~std::uint64_t{0} >> (64 - width);
  }

 private:
  static constexpr std::uint32_t kShortBits = 128;
  union Store {
    std::array<std::uint64_t, kShortBits / 64> local;
    std::uint64_t* heap;
  };

  bool is_long() const { return size_ > kShortBits; }
  void copy_words();
  std::uint64_t* make_room(unsigned width);
  [[noreturn]] static void refuse(std::uint64_t value, unsigned width);

  Store store_{};
  std::uint32_t size_ = 0;
};

/// A message that has arrived. It must be read to its end before it is destroyed.
class Mail {
 public:
  /// For a simulator, which looks at `was_misread`: catching an error must not reveal a length.
  Mail(Port port, Message&& message, bool& was_misread)
      : message_(std::move(message)), port_(port), was_misread_(&was_misread) {}
  Mail(Mail&& other) noexcept
      : message_(std::move(other.message_)),
        position_(std::exchange(other.position_, 0)),
        port_(other.port_),
        was_misread_(other.was_misread_) {}
  Mail& operator=(Mail&&) = delete;
  ~Mail() {
    if (position_ != message_.size()) *was_misread_ = true;
  }

  Port port() const { return port_; }

  [[gnu::always_inline]] std::uint64_t get(unsigned width) {
    if (width > message_.size() - position_) misread();
    return message_.at(std::exchange(position_, position_ + width), width);
  }
  /// For ids, depths and the like.
  std::uint32_t get32(unsigned width) { return static_cast<std::uint32_t>(get(width)); }
  bool get_bit() { return get(1) != 0; }
  std::uint64_t get_number(unsigned order = 0);
  /// The next `bits` bits, as they are.
  Message get_message(std::uint64_t bits);

  /// The message, to pass on. It must have been read.
  const Message& whole() {
    if (position_ != message_.size()) misread();
    return message_;
  }

 private:
  [[noreturn]] void misread();

  Message message_;
  std::uint32_t position_ = 0;
  Port port_;
  bool* was_misread_;
};

}  // namespace menger::congest
