// What one party noted, sent and received, in its own order. Each event is written at once, so the
// log of a party that fails or is killed is complete up to that point.
#pragma once

#include <variant>

#include "core/file.hpp"
#include "menger/notes.hpp"
#include "protocols/link.hpp"

namespace menger {

/// Stands between a party and its link. The file is temporary, and only this program reads it.
class PartyLog final : public Notebook, public Link {
 public:
  PartyLog(File& file, Link& link) : file_(file), link_(link) {}

  void add(Note note) override;
  void send(const Message& message) override;
  Message receive() override;

 private:
  File& file_;
  Link& link_;
};

struct LoggedSend {
  std::string phase;
  std::uint64_t bits = 0;
};
struct LoggedReceipt {};
using LoggedEvent = std::variant<Note, LoggedSend, LoggedReceipt>;

class PartyLogReader {
 public:
  explicit PartyLogReader(const File& file) : file_(file), size_(file.size()) {}
  /// Nothing at the end, or at an event that was cut short.
  std::optional<LoggedEvent> next();

 private:
  bool read_bytes(std::span<char> bytes);
  template <class Number>
  bool read_number(Number& number);
  template <class Items>
  bool read_list(Items& items);

  const File& file_;
  std::uint64_t size_;
  std::uint64_t offset_ = 0;
  /// The bytes from `block_offset_` on.
  std::string block_;
  std::uint64_t block_offset_ = 0;
};

}  // namespace menger
