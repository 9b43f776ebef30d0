#pragma once

#include <sys/socket.h>

#include <string>
#include <vector>

namespace menger {

struct Endpoint {
  /// As the user named it, for messages.
  std::string address;
  /// Reachable from this machine only.
  bool is_local = true;
  /// For ipc: the socket's path, or "@NAME" for an abstract one.
  std::string ipc_path = {};
  /// For ipc, the socket's file, unless the name is abstract.
  std::string socket_file = {};
  /// For TCP: the host's addresses as ZeroMQ takes them, those of IPv4 first.
  std::vector<std::string> hosts = {};
  std::string port = {};
  /// Why there are no `hosts`, if the name was not found.
  std::string lookup_fault = {};

  bool is_ipc() const { return !ipc_path.empty(); }
};

/// Takes "tcp://HOST:PORT", "HOST:PORT", "PORT" (on loopback) or "ipc://PATH". A listener may give
/// the port as "*", for any free one. Throws InputError. The host is looked up here and only here,
/// so that `is_local` is true of the addresses that get used.
Endpoint parse_endpoint(const std::string& text, bool listens);

struct SocketAddress {
  sockaddr_storage storage{};
  socklen_t size = 0;

  const sockaddr* get() const { return reinterpret_cast<const sockaddr*>(&storage); }
};

/// Of an ipc endpoint, or of a caller's first host.
SocketAddress socket_address(const Endpoint& endpoint);

}  // namespace menger
