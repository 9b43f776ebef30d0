#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "protocols/wire/transcript.hpp"

namespace menger {
namespace {

/// Follows each direction by itself, since messages that crossed are recorded in one party's order.
class RecordedLink final : public Link {
 public:
  RecordedLink(const std::vector<SentMessage>& messages, Role role)
      : messages_(messages), role_(role) {}

  void send(const Message& message) override {
    const Message& recorded = take(role_);
    if (recorded.heard != message.heard) throw PeerError(kOutOfTurn);
    if (recorded != message) throw PeerError("its bits differ from the record");
    ++sent_;
  }
  Message receive() override {
    const Message& recorded = take(other(role_));
    if (recorded.heard > sent_) throw PeerError(kOutOfTurn);
    return recorded;
  }
  std::size_t taken() const { return taken_; }
  /// Whether the party has sent all that the record has of it.
  bool has_sent_all() const {
    return std::cmp_equal(sent_, std::ranges::count(messages_, role_, &SentMessage::sender));
  }

 private:
  static constexpr const char* kOutOfTurn = "in the record the other party speaks";

  const Message& take(Role sender) {
    if (++taken_ > messages_.size()) throw PeerError("the record has ended");
    std::size_t& next = next_[static_cast<std::size_t>(sender)];
    while (next < messages_.size() && messages_[next].sender != sender) ++next;
    if (next == messages_.size()) throw PeerError(kOutOfTurn);
    return messages_[next++].message;
  }

  const std::vector<SentMessage>& messages_;
  Role role_;
  std::array<std::size_t, 2> next_{};
  std::size_t taken_ = 0;
  std::uint64_t sent_ = 0;
};

}  // namespace

std::optional<std::string> replay_party(const Conversation& record, Role role, const Graph& edges,
                                        const Extensions& extensions, File* log,
                                        const Graph* deleted) {
  if (record.wire_version == 0 || record.wire_version > kWireVersion) {
    throw InputError(
        fmt::format("the record's protocols are of version {} and this release's of {}, so it can "
                    "be listed but not replayed",
                    record.wire_version, kWireVersion));
  }
  RecordedLink link(record.messages, role);
  const bool has_failed = !record.failure.empty();
  try {
    const Conversation replayed = play({role, edges, record.agreement, extensions, false,
                                        record.wire_version, log, nullptr, deleted},
                                       link);
    if (has_failed && link.has_sent_all()) return std::nullopt;
    if (link.taken() < record.messages.size()) return "it ends before the record does";
    if (digest_of(replayed) != digest_of(record))
      return record.outcome.value ? "it ends with another value" : "it ends with another cut";
  } catch (const std::exception& error) {
    if (has_failed && link.has_sent_all()) return std::nullopt;
    if (link.taken() == 0) throw;
    return fmt::format("at message {}, {}", link.taken(), error.what());
  }
  return std::nullopt;
}

}  // namespace menger
