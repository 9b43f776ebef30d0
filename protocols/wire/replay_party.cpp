#include <fmt/format.h>

#include "protocols/wire/transcript.hpp"

namespace menger {
namespace {

class RecordedLink final : public Link {
 public:
  RecordedLink(const std::vector<SentMessage>& messages, Role role)
      : messages_(messages), role_(role) {}

  void send(const Message& message) override {
    if (take(role_) != message) throw PeerError("its bits differ from the record");
  }
  Message receive() override { return take(other(role_)); }
  std::size_t taken() const { return taken_; }

 private:
  const Message& take(Role sender) {
    if (++taken_ > messages_.size()) throw PeerError("the record has ended");
    if (messages_[taken_ - 1].sender != sender)
      throw PeerError("in the record the other party speaks");
    return messages_[taken_ - 1].message;
  }

  const std::vector<SentMessage>& messages_;
  Role role_;
  std::size_t taken_ = 0;
};

}  // namespace

std::optional<std::string> replay_party(const Conversation& record, Role role, const Graph& edges,
                                        const Extensions& extensions) {
  if (record.wire_version == 0 || record.wire_version > kWireVersion) {
    throw InputError(
        fmt::format("the record's protocols are of version {} and this release's of {}, so it can "
                    "be listed but not replayed",
                    record.wire_version, kWireVersion));
  }
  RecordedLink link(record.messages, role);
  try {
    const Conversation replayed =
        play({role, edges, record.agreement, extensions, false, record.wire_version}, link);
    if (link.taken() < record.messages.size()) return "it ends before the record does";
    if (digest_of(replayed) != digest_of(record)) return "it ends with another cut";
  } catch (const Error& error) {
    if (link.taken() == 0) throw;
    return fmt::format("at message {}, {}", link.taken(), error.what());
  }
  return std::nullopt;
}

}  // namespace menger
