#include "protocols/ledger.hpp"

#include <fmt/format.h>
#include <xxhash.h>

#include <algorithm>
#include <utility>

#include "core/random.hpp"
#include "core/text.hpp"
#include "menger/error.hpp"

namespace menger {

bool is_phase_name(std::string_view phase) {
  return !phase.empty() && phase.size() <= 64 && std::ranges::all_of(phase, [](char c) {
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == ' ' ||
           c == '-' || c == '_';
  });
}

namespace {

std::uint64_t chained(std::uint64_t hash, std::string_view head, const Message& message) {
  hash = XXH3_64bits_withSeed(head.data(), head.size(), hash);
  return XXH3_64bits_withSeed(message.bits.bytes.data(), message.bits.bytes.size(), hash);
}

}  // namespace

void Counter::count(Role sender, const Message& message) {
  Side& own = sides_[static_cast<std::size_t>(sender)];
  const Side& peer = side(other(sender));
  if (message.heard < own.heard || message.heard > peer.rounds.size())
    throw PeerError("a message is out of turn");
  own.heard = message.heard;
  const std::uint64_t round = own.heard == 0 ? 1 : peer.rounds[own.heard - 1] + 1;
  own.rounds.push_back(round);

  const std::uint64_t bits = message.bits.size;
  (sender == Role::alice ? tally_.alice_to_bob : tally_.bob_to_alice) += bits;
  ++tally_.messages;
  tally_.rounds = std::max(tally_.rounds, round);
  count_phase(message, {round, sender, own.rounds.size()});

  // Once two messages have crossed, the parties share no order but each sender's own.
  has_crossed_ = has_crossed_ || own.heard < peer.rounds.size();
  const std::string head = fmt::format("{} {} {}", name_of(sender), bits, message.phase);
  own.hash = chained(own.hash + own.heard, head, message);
  tally_.hash = has_crossed_ ? scramble(scramble(sides_[0].hash) + sides_[1].hash)
                             : chained(tally_.hash, head, message);
}

void Counter::count_phase(const Message& message, const Place& place) {
  constexpr std::size_t kMostPhases = 1000;
  auto& phases = tally_.by_phase;
  std::size_t i = 0;
  while (i < phases.size() && phases[i].first != message.phase) ++i;
  if (i == kMostPhases) throw LimitError("over the limit of 1000 phases");
  if (i == phases.size()) {
    phases.emplace_back(message.phase, 0);
    first_uses_.push_back(place);
  }
  phases[i].second += message.bits.size;
  first_uses_[i] = std::min(first_uses_[i], place);
  for (; i > 0 && first_uses_[i] < first_uses_[i - 1]; --i) {
    std::swap(first_uses_[i], first_uses_[i - 1]);
    std::swap(phases[i], phases[i - 1]);
  }
}

void Ledger::enter(Role sender, Message message) {
  counter_.count(sender, message);
  if (record_ != nullptr) record_->push_back({sender, std::move(message)});
}

void Ledger::require_sound() const {
  if (failure_) std::rethrow_exception(failure_);
  // Otherwise a protocol could catch the error at a message's end, and so learn its length.
  if (open_) throw PeerError("a message was left unfinished");
}

std::string Ledger::abandon_reading() {
  if (!open_ || !is_phase_name(open_->phase)) return "";
  std::string place = fmt::format(
      "{}, reading message {} (from {}, phase '{}', {} written): ", name_of(role_),
      tally().messages + 1, name_of(other(role_)), open_->phase, counted(open_->bits.size, "bit"));
  try {
    enter(other(role_), *open_);
  } catch (const Error&) {
    // It cannot be counted, and that is the failure. The record ends before it.
  }
  return place;
}

// A failure tells of the peer: that it has finished, or waits, or which phases it has used. So a
// protocol that catches one gets no further.
template <class Step>
void Ledger::attempt(Step step) {
  if (failure_) std::rethrow_exception(failure_);
  try {
    step();
  } catch (...) {
    failure_ = std::current_exception();
    throw;
  }
}

void Channel::send_bits(std::string_view phase, const BitString& bits) {
  ledger_.attempt([&] {
    if (ledger_.open_) throw InputError("a protocol sent a message while it was reading one");
    if (!is_phase_name(phase)) throw InputError(quoted_text(phase) + " is not a valid phase name");
    if (bits.bytes.size() > kMaxMessageBytes)
      throw LimitError("a message is over the limit of 1 GiB");
    Message message{std::string(phase), bits, ledger_.counter_.sent_by(other(ledger_.role_))};
    ledger_.link_.send(message);
    ledger_.enter(ledger_.role_, std::move(message));
  });
}

const BitString& Channel::begin_receive() {
  ledger_.attempt([&] {
    ledger_.require_sound();
    const Message& message = ledger_.open_.emplace(ledger_.link_.receive());
    if (!is_phase_name(message.phase)) throw PeerError("a message has no valid phase");
  });
  return ledger_.open_.value().bits;
}

void Channel::end_receive(const BitReader& in) {
  const bool has_overrun = in.has_overrun_;
  ledger_.attempt([&] {
    Message& message = ledger_.open_.value();
    if (has_overrun) throw PeerError("a protocol read past the end of a message");
    if (in.position() != message.bits.size) {
      throw PeerError(fmt::format("the reading ended after {}", counted(in.position(), "bit")));
    }
    ledger_.enter(other(ledger_.role_), std::move(message));
    ledger_.open_.reset();
  });
}

std::uint64_t Channel::bits_so_far() const { return ledger_.tally().total(); }

}  // namespace menger
