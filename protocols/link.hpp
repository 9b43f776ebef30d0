#pragma once

#include <memory>
#include <string>

#include "menger/bits.hpp"

namespace menger {

/// Changes whenever two releases could not talk, or would say different things.
inline constexpr std::uint32_t kWireVersion = 2;

/// The most that one message, or all that wait unread, may hold.
inline constexpr std::uint64_t kMaxMessageBytes = std::uint64_t{1} << 30;

inline constexpr std::string_view kPeerStopped = "the peer stopped";
inline constexpr std::string_view kPartiesDiffer =
    "the parties ended with different transcripts or cuts";

struct Message {
  /// Empty for set-up.
  std::string phase;
  BitString bits;
  /// How many counted messages its sender had read. For the accounts alone.
  std::uint64_t heard = 0;
  friend bool operator==(const Message&, const Message&) = default;
};

/// Carries messages in order. A failure is a PeerError.
class Link {
 public:
  virtual ~Link() = default;
  virtual void send(const Message& message) = 0;
  virtual Message receive() = 0;
};

/// Two ends for two threads. When one is destroyed, the other fails instead of waiting.
std::pair<std::unique_ptr<Link>, std::unique_ptr<Link>> in_process_links();

}  // namespace menger
