#include "protocols/net/socket.hpp"

#include <fmt/format.h>

#include <array>
#include <cstring>
#include <zmq_addon.hpp>

#include "menger/error.hpp"
#include "protocols/net/ipc_listener.hpp"
#include "protocols/wire/envelope.hpp"

namespace menger {
namespace {

constexpr const char* kMonitorAddress = "inproc://monitor";

std::vector<zmq::message_t> receive_parts(zmq::socket_t& socket) {
  std::vector<zmq::message_t> parts;
  if (!zmq::recv_multipart(socket, std::back_inserter(parts), zmq::recv_flags::dontwait))
    parts.clear();
  return parts;
}

}  // namespace

class Socket::Impl {
 public:
  Impl(const Endpoint& endpoint, bool listens, const std::optional<Keys>& keys)
      : listens_(listens),
        socket_(context_, listens ? zmq::socket_type::router : zmq::socket_type::dealer),
        monitor_(context_, zmq::socket_type::pair),
        gatekeeper_(context_, zmq::socket_type::rep) {
    for (zmq::socket_t* socket : {&socket_, &monitor_, &gatekeeper_})
      socket->set(zmq::sockopt::linger, 0);
    socket_.set(zmq::sockopt::maxmsgsize, std::int64_t{kMaxFrameBytes} + 64);
    socket_.set(zmq::sockopt::sndhwm, kQueuedFrames);
    socket_.set(zmq::sockopt::rcvhwm, kQueuedFrames);
    // Each call to a tunnel costs a round trip, and a line in its log.
    socket_.set(zmq::sockopt::reconnect_ivl, endpoint.is_ipc() ? 10 : 100);
    socket_.set(zmq::sockopt::reconnect_ivl_max, 200);
    if (listens) socket_.set(zmq::sockopt::router_mandatory, true);
    if (keys) secure(*keys);
    zmq_socket_monitor(socket_.handle(), kMonitorAddress,
                       ZMQ_EVENT_CONNECTED | ZMQ_EVENT_ACCEPTED | ZMQ_EVENT_DISCONNECTED |
                           ZMQ_EVENT_HANDSHAKE_SUCCEEDED | ZMQ_EVENT_HANDSHAKE_FAILED_PROTOCOL |
                           ZMQ_EVENT_HANDSHAKE_FAILED_AUTH);
    // A full monitor queue would block ZeroMQ's own thread.
    monitor_.set(zmq::sockopt::rcvhwm, 0);
    monitor_.connect(kMonitorAddress);
    address = endpoint.address;
    if (!listens) {
      socket_.connect(endpoint.is_ipc() ? address : tcp_address(endpoint.hosts[0], endpoint.port));
    } else if (endpoint.is_ipc()) {
      socket_.set(zmq::sockopt::use_fd, ipc_listener.emplace(endpoint).new_descriptor());
      socket_.bind(address);
    } else {
      bind_all(endpoint);
    }
  }
  Impl(const Impl&) = delete;
  Impl& operator=(const Impl&) = delete;
  ~Impl() { zmq_socket_monitor(socket_.handle(), nullptr, 0); }

  bool try_send(const Origin& to, std::string_view frame) {
    if (listens_ && zmq_send(socket_.handle(), to.route.data(), to.route.size(),
                             ZMQ_DONTWAIT | ZMQ_SNDMORE) < 0) {
      return false;
    }
    return zmq_send(socket_.handle(), frame.data(), frame.size(), ZMQ_DONTWAIT) >= 0;
  }

  void poll(int milliseconds, const SocketEvents& events) {
    std::array<zmq_pollitem_t, 3> items{{{socket_.handle(), 0, ZMQ_POLLIN, 0},
                                         {monitor_.handle(), 0, ZMQ_POLLIN, 0},
                                         {gatekeeper_.handle(), 0, ZMQ_POLLIN, 0}}};
    if (zmq_poll(items.data(), items.size(), milliseconds) <= 0) return;
    if (items[2].revents != 0) judge_key(events);
    while (items[1].revents != 0 && report_event(events)) {
    }
    // A bound, so that a flood cannot keep the caller from its clocks.
    for (int frames = 0; items[0].revents != 0 && frames < 4 * kQueuedFrames; ++frames) {
      std::vector<zmq::message_t> parts = receive_parts(socket_);
      if (parts.empty()) break;
      const Origin origin{listens_ ? parts[0].to_string() : "",
                          zmq_msg_get(parts.back().handle(), ZMQ_SRCFD)};
      const bool is_single = parts.size() == (listens_ ? 2 : 1);
      events.on_frame(origin, is_single ? parts.back().to_string_view() : "several parts");
    }
  }

  void set_linger(int milliseconds) { socket_.set(zmq::sockopt::linger, milliseconds); }

  std::string address;
  std::optional<IpcListener> ipc_listener;

 private:
  /// Also sets the socket to the host's version of IP.
  std::string tcp_address(const std::string& host, const std::string& port) {
    socket_.set(zmq::sockopt::ipv6, host.starts_with('['));
    return fmt::format("tcp://{}:{}", host, port);
  }

  /// One port on each of the name's addresses that is this host's, since a caller may pick any.
  void bind_all(const Endpoint& endpoint) {
    std::optional<std::string> port;
    for (const std::string& host : endpoint.hosts) {
      try {
        socket_.bind(tcp_address(host, port.value_or(endpoint.port)));
      } catch (const zmq::error_t& error) {
        const bool is_not_ours =
            error.num() == EADDRNOTAVAIL || error.num() == ENODEV || error.num() == EAFNOSUPPORT;
        const bool was_last_chance = !port && host == endpoint.hosts.back();
        if (!is_not_ours || was_last_chance) throw;
        continue;
      }
      if (port) continue;
      address = socket_.get(zmq::sockopt::last_endpoint);
      port = address.substr(address.rfind(':') + 1);
    }
  }

  /// CURVE alone admits anybody who knows the listener's public key, so a ZAP handler checks
  /// theirs.
  void secure(const Keys& keys) {
    socket_.set(zmq::sockopt::curve_secretkey, keys.own_secret);
    if (listens_) {
      zmq_z85_decode(admitted_key_.data(), keys.peer_public.c_str());
      gatekeeper_.bind("inproc://zeromq.zap.01");
      socket_.set(zmq::sockopt::curve_server, true);
      socket_.set(zmq::sockopt::zap_domain, "menger");
    } else {
      socket_.set(zmq::sockopt::curve_publickey, keys.own_public);
      socket_.set(zmq::sockopt::curve_serverkey, keys.peer_public);
    }
  }

  void judge_key(const SocketEvents& events) {
    const std::vector<zmq::message_t> request = receive_parts(gatekeeper_);
    if (request.size() < 2) return;
    const bool admits = request.size() == 7 && request[5].to_string_view() == "CURVE" &&
                        request[6] == zmq::message_t(admitted_key_.data(), admitted_key_.size());
    const std::array<std::string_view, 6> reply{
        "1.0", request[1].to_string_view(), admits ? "200" : "400", "", "", ""};
    for (const std::string_view& part : reply) {
      zmq_send(gatekeeper_.handle(), part.data(), part.size(),
               &part == &reply.back() ? 0 : ZMQ_SNDMORE);
    }
    if (!admits) events.on_handshake_failed(Handshake::keys_refused);
  }

  bool report_event(const SocketEvents& events) {
    const std::vector<zmq::message_t> parts = receive_parts(monitor_);
    if (parts.empty()) return false;
    std::uint16_t event = 0;
    int value = 0;
    std::memcpy(&event, parts[0].data(), sizeof event);
    std::memcpy(&value, parts[0].data<char>() + sizeof event, sizeof value);
    if (event == ZMQ_EVENT_CONNECTED || event == ZMQ_EVENT_ACCEPTED) {
      events.on_connected(value);
    } else if (event == ZMQ_EVENT_DISCONNECTED) {
      events.on_disconnected(value);
    } else if (event == ZMQ_EVENT_HANDSHAKE_SUCCEEDED) {
      events.on_handshake_done();
    } else if (event == ZMQ_EVENT_HANDSHAKE_FAILED_AUTH ||
               value == ZMQ_PROTOCOL_ERROR_ZMTP_CRYPTOGRAPHIC) {
      events.on_handshake_failed(Handshake::keys_refused);
    } else {
      events.on_handshake_failed(value == ZMQ_PROTOCOL_ERROR_ZMTP_MECHANISM_MISMATCH
                                     ? Handshake::security_differs
                                     : Handshake::not_zeromq);
    }
    return true;
  }

  bool listens_;
  std::array<std::uint8_t, 32> admitted_key_{};
  zmq::context_t context_;
  zmq::socket_t socket_;
  zmq::socket_t monitor_;
  zmq::socket_t gatekeeper_;
};

Socket::Socket(const Endpoint& endpoint, bool listens, const std::optional<Keys>& keys) {
  const auto failure = [&](std::string_view cause) {
    return PeerError(fmt::format("cannot {} {}: {}", listens ? "listen on" : "connect to",
                                 endpoint.address, cause));
  };
  if (!endpoint.lookup_fault.empty()) throw failure(endpoint.lookup_fault);
  try {
    impl_ = std::make_unique<Impl>(endpoint, listens, keys);
  } catch (const zmq::error_t& error) {
    throw failure(error.what());
  }
}

Socket::~Socket() { remove_socket_file(); }

const std::string& Socket::address() const { return impl_->address; }

bool Socket::try_send(const Origin& to, std::string_view frame) {
  return impl_->try_send(to, frame);
}

void Socket::poll(int milliseconds, const SocketEvents& events) {
  try {
    impl_->poll(milliseconds, events);
  } catch (const zmq::error_t& error) {
    if (error.num() != EINTR) throw PeerError(fmt::format("the socket failed: {}", error.what()));
  }
}

void Socket::set_linger(int milliseconds) { impl_->set_linger(milliseconds); }

void Socket::remove_socket_file() {
  if (impl_->ipc_listener) impl_->ipc_listener->remove_file();
}

}  // namespace menger
