#include "protocols/ledger.hpp"

#include <fmt/format.h>
#include <xxhash.h>

#include <algorithm>
#include <utility>

#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {

bool is_phase_name(std::string_view phase) {
  return !phase.empty() && phase.size() <= 64 && std::ranges::all_of(phase, [](char c) {
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == ' ' ||
           c == '-' || c == '_';
  });
}

void Counter::count(Role sender, const Message& message) {
  constexpr std::size_t kMostPhases = 1000;
  const std::uint64_t bits = message.bits.size;
  (sender == Role::alice ? tally_.alice_to_bob : tally_.bob_to_alice) += bits;
  ++tally_.messages;
  if (std::exchange(last_sender_, sender) != sender) ++tally_.rounds;
  auto phase = std::ranges::find_if(
      tally_.by_phase, [&](const auto& entry) { return entry.first == message.phase; });
  if (phase == tally_.by_phase.end()) {
    if (tally_.by_phase.size() == kMostPhases) throw LimitError("over the limit of 1000 phases");
    phase = tally_.by_phase.insert(phase, {message.phase, 0});
  }
  phase->second += bits;
  const std::string head = fmt::format("{} {} {}", name_of(sender), bits, message.phase);
  tally_.hash = XXH3_64bits_withSeed(head.data(), head.size(), tally_.hash);
  tally_.hash =
      XXH3_64bits_withSeed(message.bits.bytes.data(), message.bits.bytes.size(), tally_.hash);
}

void Ledger::enter(Role sender, Message message) {
  counter_.count(sender, message);
  if (record_ != nullptr) record_->push_back({sender, std::move(message)});
}

void Channel::send_bits(std::string_view phase, const BitString& bits) {
  if (ledger_.open_) throw InputError("a protocol sent a message while it was reading one");
  if (!is_phase_name(phase)) throw InputError(quoted_text(phase) + " is not a valid phase name");
  if (bits.bytes.size() > kMaxMessageBytes)
    throw LimitError("a message is over the limit of 1 GiB");
  Message message{std::string(phase), bits};
  ledger_.link_.send(message);
  ledger_.enter(ledger_.role_, std::move(message));
}

const BitString& Channel::begin_receive() {
  // Otherwise a protocol could catch the error at a message's end, and so learn its length.
  if (ledger_.open_) throw PeerError("a message was left unfinished");
  const Message& message = ledger_.open_.emplace(ledger_.link_.receive());
  if (!is_phase_name(message.phase)) throw PeerError("a message has no valid phase");
  return message.bits;
}

void Channel::end_receive(const BitReader& in) {
  Message& message = ledger_.open_.value();
  if (in.has_overrun_) throw PeerError("a protocol read past the end of a message");
  if (in.position() != message.bits.size) {
    throw PeerError(fmt::format("a message of {} bits in phase '{}' ended after {} were read",
                                message.bits.size, message.phase, in.position()));
  }
  ledger_.enter(other(ledger_.role_), std::move(message));
  ledger_.open_.reset();
}

std::uint64_t Channel::bits_so_far() const { return ledger_.tally().total(); }

}  // namespace menger
