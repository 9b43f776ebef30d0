// Messages as checked, numbered frames. This layer knows no sockets.
#pragma once

#include <deque>
#include <functional>
#include <optional>

#include "protocols/link.hpp"

namespace menger {

/// Small, so that even a slow link brings a whole frame often.
inline constexpr std::size_t kPieceBytes = 1 << 14;
inline constexpr std::size_t kMaxFrameBytes = kPieceBytes + 1024;

struct Greeting {
  std::uint32_t version = kWireVersion;
  double timeout_seconds = 0;
  bool busy = false;
};

std::string greeting_frame(const Greeting& greeting);

/// Nothing if the frame is not from Menger. From another version, only `version` is meaningful.
std::optional<Greeting> read_greeting(std::string_view frame);

/// Makes the frames that follow the greeting.
class FrameWriter {
 public:
  void write(const Message& message, const std::function<void(const std::string&)>& emit);
  std::string farewell(std::uint64_t digest);
  std::string abort(std::string_view cause);
  std::string keep_alive(std::optional<std::uint64_t> waits_after) const;
  std::uint64_t sequence() const { return sequence_; }

 private:
  std::uint64_t sequence_ = 0;
};

/// Checks the frames that follow the greeting, and reassembles their messages.
class FrameReader {
 public:
  /// Throws PeerError, with a cause that reads on after "the peer ".
  void take(std::string_view frame);

  std::optional<Message> next_message();
  bool has_message() const { return !inbox_.empty(); }
  std::uint64_t sequence() const { return sequence_; }
  /// If the peer last said that it waits: after which of our frames.
  std::optional<std::uint64_t> waits_after() const { return waits_after_; }
  /// The digest, once the peer has said farewell.
  std::optional<std::uint64_t> farewell() const { return farewell_; }

 private:
  void take_piece(Message head, const std::string& data);

  std::uint64_t sequence_ = 0;
  std::optional<Message> partial_;
  std::deque<Message> inbox_;
  std::uint64_t bytes_held_ = 0;
  std::optional<std::uint64_t> farewell_;
  std::optional<std::uint64_t> waits_after_;
};

}  // namespace menger
