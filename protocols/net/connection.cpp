#include "protocols/net/connection.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "menger/error.hpp"
#include "protocols/net/tcp_limit.hpp"

namespace menger {
namespace {

constexpr int kTickMilliseconds = 20;
/// Frames sent just before a disconnection can surface just after its event.
constexpr double kGraceSeconds = 0.15;
/// A longer gap between ticks means that this process was suspended, not that the peer was silent.
constexpr double kSuspendedSeconds = 1;

/// What may be on its way through ZeroMQ: from the peer a full queue, from others a greeting.
constexpr std::uint64_t kPeerBacklogBytes = std::uint64_t{kQueuedFrames + 8} * kMaxFrameBytes;
constexpr std::uint64_t kStrangerBytes = 1 << 16;
constexpr std::size_t kCurveOverheadBytes = 33;

}  // namespace

Connection::Connection(ConnectionOptions options)
    : options_(std::move(options)), socket_(options_.endpoint, options_.listens, options_.keys) {
  if (!options_.listens) try_send(greeting_frame({kWireVersion, options_.timeout_seconds}));
  tender_ = std::thread([this] { tend_in_background(); });
}

Connection::~Connection() {
  {
    const std::lock_guard lock(mutex_);
    is_done_ = true;
  }
  done_.notify_all();
  tender_.join();
}

SocketEvents Connection::handlers() {
  return {[this](const Origin& origin, std::string_view frame) { on_frame(origin, frame); },
          [this](int descriptor) { on_connected(descriptor); },
          [this](int descriptor) { on_disconnected(descriptor); },
          [this] { has_shaken_hands_ = true; },
          [this](Handshake why) { on_handshake_failed(why); }};
}

void Connection::send(const Message& message) {
  const std::lock_guard lock(mutex_);
  wait_until([&] { return peer_.has_value(); });
  writer_.write(message, [&](const std::string& frame) { send_frame(frame); });
}

Message Connection::receive() {
  const std::lock_guard lock(mutex_);
  awaits_message_ = true;
  wait_until([&] { return reader_.has_message() || reader_.farewell(); });
  awaits_message_ = false;
  if (std::optional<Message> message = reader_.next_message()) return std::move(*message);
  throw PeerError(options_.peer_name + " finished while a message was still due");
}

void Connection::finish(std::uint64_t digest) {
  const std::lock_guard lock(mutex_);
  send_frame(writer_.farewell(digest));
  socket_.set_linger(kLingerMilliseconds);
  is_done_ = true;
  wait_until([&] { return reader_.farewell() || reader_.has_message(); });
  if (reader_.has_message())
    throw PeerError(fmt::format("{}: a message was never read", kPartiesDiffer));
  if (reader_.farewell() != digest) throw PeerError(std::string(kPartiesDiffer));
}

void Connection::abort(std::string_view cause) {
  const std::lock_guard lock(mutex_);
  is_done_ = true;
  const bool can_hear =
      peer_ && !since_disconnected_ && since_heard_.seconds() < options_.timeout_seconds;
  if (can_hear && try_send(writer_.abort(cause))) socket_.set_linger(kLingerMilliseconds);
}

std::uint64_t Connection::wire_bytes() {
  const std::lock_guard lock(mutex_);
  return wire_bytes_;
}

template <class Condition>
void Connection::wait_until(Condition is_met) {
  while (!is_met()) {
    if (failure_) throw PeerError(*failure_);
    tend(kTickMilliseconds);
  }
}

bool Connection::try_send(std::string_view frame) {
  if (!socket_.try_send(peer_.value_or(Origin()), frame)) return false;
  wire_bytes_ += framed_size(frame.size());
  since_sent_ = {};
  return true;
}

void Connection::send_frame(std::string_view frame) {
  while (!try_send(frame)) {
    if (failure_) throw PeerError(*failure_);
    tend(1);
  }
}

void Connection::tend(int milliseconds) {
  if (since_tended_.seconds() > kSuspendedSeconds) since_heard_ = {};
  since_tended_ = {};
  socket_.poll(milliseconds, events_);
  if (probe_) {
    if (const std::optional<FarEnd> far_end = probe_->verdict()) on_probed(*far_end);
  }
  if (1000 * since_bytes_watched_.seconds() >= kTickMilliseconds) watch_bytes();
  if (since_tended_.seconds() <= kSuspendedSeconds) watch_clocks();
}

// ZeroMQ tells only of whole messages. Part of one is a sign of life, and too much is a flood.
void Connection::watch_bytes() {
  since_bytes_watched_ = {};
  for (const int descriptor : open_descriptors_) {
    const bool is_peers = leads_to_peer(descriptor);
    hang_up_past(descriptor, is_peers ? heard_bytes_ + kPeerBacklogBytes : kStrangerBytes);
    if (!is_peers || !peer_) continue;
    const std::uint64_t arrived = bytes_arrived(descriptor);
    if (std::exchange(arrived_bytes_, arrived) < arrived) since_heard_ = {};
  }
}

void Connection::watch_clocks() {
  const bool is_waiting = awaits_message_ && !reader_.has_message();
  if (since_disconnected_ && since_disconnected_->seconds() > kGraceSeconds) {
    fail(peer_ ? "closed the connection: it was killed, crashed or sent an oversized message"
               : "hung up before greeting: it was killed, or it is not Menger");
  } else if (since_heard_.seconds() > options_.timeout_seconds) {
    fail(peer_ ? fmt::format("was silent for {} s: it is frozen, or the network is cut",
                             options_.timeout_seconds)
               : why_absent());
  } else if (is_waiting && reader_.waits_after() == writer_.sequence()) {
    // Told that we wait too, the peer stops at once.
    try_send(writer_.keep_alive(reader_.sequence()));
    fail("waits for a message, and so do we: the protocol is stuck");
  } else if (peer_ && since_sent_.seconds() > keep_alive_seconds_) {
    try_send(writer_.keep_alive(is_waiting ? std::optional(reader_.sequence()) : std::nullopt));
  }
}

bool Connection::leads_to_peer(int descriptor) const {
  return !options_.listens || (peer_ && peer_->descriptor == descriptor);
}

void Connection::tend_in_background() {
  std::unique_lock lock(mutex_);
  while (!done_.wait_for(lock, std::chrono::milliseconds(kTickMilliseconds),
                         [&] { return is_done_; })) {
    try {
      tend(0);
    } catch (const std::exception& error) {
      fail(fmt::format("is unreachable: {}", error.what()));
    }
    // The party gets a moment to meet the failure itself, and to unwind in good order.
    if (failure_ && since_failure_.seconds() > 2 * kGraceSeconds && options_.on_loss) {
      socket_.remove_socket_file();
      return options_.on_loss(*failure_);
    }
  }
}

void Connection::fail(const std::string& predicate) {
  if (failure_) return;
  const bool is_private = address().starts_with("ipc://@");
  failure_ =
      fmt::format("{}{} {}", options_.peer_name, is_private ? "" : " at " + address(), predicate);
  since_failure_ = {};
}

void Connection::on_frame(const Origin& origin, std::string_view frame) {
  if (!peer_ || origin.route != peer_->route) return on_stranger(origin, frame);
  since_heard_ = {};
  heard_bytes_ += framed_size(frame.size() + (options_.keys ? kCurveOverheadBytes : 0));
  if (failure_) return;
  wire_bytes_ += framed_size(frame.size());
  try {
    reader_.take(frame);
  } catch (const PeerError& error) {
    fail(error.what());
  }
}

}  // namespace menger
