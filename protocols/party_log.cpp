#include "protocols/party_log.hpp"

#include <algorithm>

namespace menger {
namespace {

enum class LogTag : char { note, send, receipt };

template <class Number>
void log_number(std::string& record, Number number) {
  record.append(reinterpret_cast<const char*>(&number), sizeof(number));
}

template <class Items>
void log_list(std::string& record, const Items& items) {
  log_number<std::uint64_t>(record, items.size());
  if (items.empty()) return;
  record.append(reinterpret_cast<const char*>(items.data()), items.size() * sizeof(items[0]));
}

}  // namespace

void PartyLog::add(Note note) {
  std::string record;
  log_number(record, LogTag::note);
  log_number(record, note.kind);
  for (const std::string* text : {&note.text, &note.pattern, &note.citation})
    log_list(record, *text);
  log_list(record, note.vertices);
  log_list(record, note.side);
  log_list(record, note.edges);
  file_.write(record);
}

void PartyLog::send(const Message& message) {
  // Logged first, so that no receipt is ever logged without its message.
  std::string record;
  log_number(record, LogTag::send);
  log_number<std::uint64_t>(record, message.bits.size);
  log_list(record, message.phase);
  file_.write(record);
  link_.send(message);
}

Message PartyLog::receive() {
  Message message = link_.receive();
  std::string record;
  log_number(record, LogTag::receipt);
  file_.write(record);
  return message;
}

bool PartyLogReader::read_bytes(std::span<char> bytes) {
  constexpr std::uint64_t kBlockBytes = 1 << 16;
  if (bytes.size() > size_ - offset_) return false;
  if (offset_ + bytes.size() > block_offset_ + block_.size()) {
    block_offset_ = offset_;
    block_.resize(std::clamp<std::uint64_t>(kBlockBytes, bytes.size(), size_ - offset_));
    file_.read_items<char>(offset_, block_);
  }
  std::copy_n(block_.data() + (offset_ - block_offset_), bytes.size(), bytes.data());
  offset_ += bytes.size();
  return true;
}

template <class Number>
bool PartyLogReader::read_number(Number& number) {
  return read_bytes({reinterpret_cast<char*>(&number), sizeof(number)});
}

template <class Items>
bool PartyLogReader::read_list(Items& items) {
  std::uint64_t count = 0;
  if (!read_number(count) || count > size_) return false;
  items.resize(count);
  return read_bytes({reinterpret_cast<char*>(items.data()), count * sizeof(items[0])});
}

std::optional<LoggedEvent> PartyLogReader::next() {
  LogTag tag{};
  if (!read_number(tag)) return std::nullopt;
  if (tag == LogTag::receipt) return LoggedReceipt{};
  if (tag == LogTag::send) {
    LoggedSend sent;
    if (read_number(sent.bits) && read_list(sent.phase)) return sent;
    return std::nullopt;
  }
  Note note;
  if (read_number(note.kind) && read_list(note.text) && read_list(note.pattern) &&
      read_list(note.citation) && read_list(note.vertices) && read_list(note.side) &&
      read_list(note.edges)) {
    return note;
  }
  return std::nullopt;
}

}  // namespace menger
