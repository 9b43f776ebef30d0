// The only code that touches ZeroMQ sockets: a ROUTER that listens, or a DEALER that connects.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string_view>

#include "protocols/net/endpoint.hpp"
#include "protocols/net/keys.hpp"

namespace menger {

/// How many frames ZeroMQ holds for a connection in each direction.
inline constexpr int kQueuedFrames = 256;

/// What a frame of this size takes with ZeroMQ's header.
inline std::uint64_t framed_size(std::size_t bytes) { return bytes + (bytes < 256 ? 2 : 9); }

/// Where a frame came from. Only a listener has several.
struct Origin {
  std::string route;
  int descriptor = -1;
};

enum class Handshake { keys_refused, security_differs, not_zeromq };

// Not a base class: as Connection's second, its functions were reached through thunks, and GCC 12
// turned a devirtualised call of one into a call of memcpy.
struct SocketEvents {
  std::function<void(const Origin& origin, std::string_view frame)> on_frame;
  std::function<void(int descriptor)> on_connected;
  std::function<void(int descriptor)> on_disconnected;
  std::function<void()> on_handshake_done;
  std::function<void(Handshake why)> on_handshake_failed;
};

/// For one thread at a time.
class Socket {
 public:
  /// With `keys`, only the holder of the peer's key gets through. Throws PeerError.
  Socket(const Endpoint& endpoint, bool listens, const std::optional<Keys>& keys);
  ~Socket();

  /// With the port that a listener was given.
  const std::string& address() const;
  /// False if the frame cannot be queued now.
  bool try_send(const Origin& to, std::string_view frame);
  /// Waits up to `milliseconds` for something to happen, and reports all that has.
  void poll(int milliseconds, const SocketEvents& events);
  /// How long closing waits for queued frames to leave.
  void set_linger(int milliseconds);
  void remove_socket_file();

 private:
  class Impl;
  std::unique_ptr<Impl> impl_;
};

}  // namespace menger
