// What a party sees: its own edges, the agreed question, and a channel that counts every bit.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <type_traits>

#include "menger/bits.hpp"
#include "menger/notes.hpp"
#include "menger/solve.hpp"

namespace menger {

enum class Role { alice, bob };

class Ledger;
namespace detail {
class OpenMessage;
}  // namespace detail

class Channel {
 public:
  explicit Channel(Ledger& ledger) : ledger_(ledger) {}

  /// Calls `write(BitWriter&)` and sends what it wrote as one message. The `phase` (up to 64
  /// letters, digits, spaces, '-' and '_') is for the accounts; the peer's protocol never sees it.
  template <class Write>
  void send(std::string_view phase, Write write) {
    BitWriter out;
    write(out);
    send_bits(phase, out.bits());
  }

  /// Waits for a message, and returns `read(BitReader&)`. Throws PeerError unless that took
  /// exactly the bits that were sent.
  template <class Read>
  auto receive(Read read) {
    BitReader in(begin_receive());
    if constexpr (std::is_void_v<decltype(read(in))>) {
      read(in);
      end_receive(in);
    } else {
      auto value = read(in);
      end_receive(in);
      return value;
    }
  }

  /// The bits sent, and those of messages read to their end.
  std::uint64_t bits_so_far() const;

 private:
  /// Reads a message within a `with` block of Python's, which is no function to call back.
  friend class detail::OpenMessage;

  void send_bits(std::string_view phase, const BitString& bits);
  const BitString& begin_receive();
  void end_receive(const BitReader& in);

  Ledger& ledger_;
};

struct Party {
  Role role;
  /// This party's edges, on all the vertices.
  const Graph& edges;
  const Query& query;
  /// The public randomness.
  std::uint64_t seed;
  /// The allowed chance of a cut that is not minimum.
  double error;
  /// The promise that no edge belongs to both parties.
  bool disjoint;
  Channel& channel;
  /// Called as `note("text", ...)`, for --explain. The other party never sees a note.
  Notes note = {};
};

/// Both parties run it, and must return the same cut. Each party's result is then checked against
/// its own edges.
using Protocol = std::function<Answer(const Party&)>;

/// Ends a protocol in which one party found the answer: that one announces, and the other awaits.
/// Only the cut travels, so each side states the `error_bound` itself.
Answer announce(const Party& party, Answer answer);
Answer await_answer(const Party& party);

}  // namespace menger
