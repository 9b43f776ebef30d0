// The accounts behind a Channel. No protocol can reach a link except through them.
#pragma once

#include <array>
#include <exception>
#include <optional>
#include <tuple>
#include <vector>

#include "menger/protocol.hpp"
#include "protocols/link.hpp"

namespace menger {

inline Role other(Role role) { return role == Role::alice ? Role::bob : Role::alice; }
inline const char* name_of(Role role) { return role == Role::alice ? "Alice" : "Bob"; }

bool is_phase_name(std::string_view phase);

struct SentMessage {
  Role sender;
  Message message;
};

struct Tally {
  std::uint64_t alice_to_bob = 0;
  std::uint64_t bob_to_alice = 0;
  std::uint64_t messages = 0;
  std::uint64_t rounds = 0;
  /// In order of first use: by round, and within one Alice's first.
  std::vector<std::pair<std::string, std::uint64_t>> by_phase;
  /// Of every message's sender, phase and bits, in order; if messages crossed, in each sender's.
  std::uint64_t hash = 0;

  std::uint64_t total() const { return alice_to_bob + bob_to_alice; }
  friend bool operator==(const Tally&, const Tally&) = default;
};

/// Takes the messages in the order in which either party sent and read them, to the same tally.
class Counter {
 public:
  /// Throws PeerError if the sender cannot have heard what the message says.
  void count(Role sender, const Message& message);
  const Tally& tally() const { return tally_; }
  std::uint64_t sent_by(Role sender) const { return side(sender).rounds.size(); }
  /// The round of the sender's latest message.
  std::uint64_t last_round_of(Role sender) const { return side(sender).rounds.back(); }

 private:
  struct Side {
    /// Of each message.
    std::vector<std::uint64_t> rounds;
    std::uint64_t heard = 0;
    std::uint64_t hash = 0;
  };
  /// A message's round, its sender, and its number among the sender's.
  using Place = std::tuple<std::uint64_t, Role, std::uint64_t>;

  const Side& side(Role role) const { return sides_[static_cast<std::size_t>(role)]; }
  void count_phase(const Message& message, const Place& place);

  Tally tally_;
  std::array<Side, 2> sides_;
  /// Beside `tally_.by_phase`.
  std::vector<Place> first_uses_;
  bool has_crossed_ = false;
};

class Ledger {
 public:
  /// Messages are appended to `record`, if given.
  Ledger(Role role, Link& link, std::vector<SentMessage>* record)
      : role_(role), link_(link), record_(record) {}
  const Tally& tally() const { return counter_.tally(); }
  /// Throws if the channel ever failed or a message is half read, whatever the protocol caught.
  void require_sound() const;

  /// After a failure: counts and records the message that was being read, if there is one, and
  /// returns words that name it, to stand before the cause.
  std::string abandon_reading();

 private:
  friend class Channel;
  void enter(Role sender, Message message);
  /// Runs a step of the channel's, and remembers its failure.
  template <class Step>
  void attempt(Step step);

  Role role_;
  Link& link_;
  std::vector<SentMessage>* record_;
  Counter counter_;
  /// The message being read.
  std::optional<Message> open_;
  std::exception_ptr failure_;
};

}  // namespace menger
