// How a Connection finds its peer among whatever turns up, and what it says if none comes.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "protocols/net/connection.hpp"

namespace menger {
namespace {

constexpr std::string_view kNotMenger = "is not Menger";
/// The first hang-ups may date from just before the listener started.
constexpr int kRebuffsBelieved = 3;

}  // namespace

std::string Connection::why_absent() const {
  const std::string absent = fmt::format(
      "did not {} within {} s", options_.listens ? "connect" : "answer", options_.timeout_seconds);
  if (!complaint_.empty()) return fmt::format("{}; a client that did {}", absent, complaint_);
  if (has_met_hang_up_)
    return absent + ": what is there hangs up, so it is a tunnel to nobody, or is not Menger";
  if (open_descriptors_.empty()) return absent + (options_.listens ? "" : ": nobody listens there");
  return absent + ": what is connected is frozen, or is not Menger";
}

// The first to greet in our version becomes the peer. A listener outwaits whatever else calls.
void Connection::on_stranger(const Origin& origin, std::string_view frame) {
  const std::optional<Greeting> greeting = read_greeting(frame);
  if (!greeting) {
    complaint_ = kNotMenger;
    if (!options_.listens) fail(complaint_);
    return;
  }
  const std::string reply =
      greeting_frame({kWireVersion, options_.timeout_seconds, peer_.has_value()});
  if (options_.listens) socket_.try_send(origin, reply);
  if (peer_) return;
  if (greeting->version != kWireVersion) {
    socket_.set_linger(options_.listens ? kLingerMilliseconds : 0);
    return fail(fmt::format("speaks version {} of the wire format, and this program version {}",
                            greeting->version, kWireVersion));
  }
  if (greeting->busy) return fail("is already talking to another party");
  peer_ = origin;
  wire_bytes_ += framed_size(frame.size()) + (options_.listens ? framed_size(reply.size()) : 0);
  keep_alive_seconds_ = std::max(0.01, std::min(15.0, greeting->timeout_seconds / 4));
  since_heard_ = since_sent_ = {};
  // Its disconnection may have been reported before its greeting was read.
  if (!open_descriptors_.contains(origin.descriptor)) since_disconnected_.emplace();
}

void Connection::on_connected(int descriptor) {
  open_descriptors_.insert(descriptor);
  // The event may also trail the greeting.
  if (peer_ && peer_->descriptor == descriptor && !has_peer_left_) since_disconnected_.reset();
}

void Connection::on_disconnected(int descriptor) {
  open_descriptors_.erase(descriptor);
  if (!options_.listens && !has_shaken_hands_) {
    on_early_hang_up();
  } else if (leads_to_peer(descriptor)) {
    if (!std::exchange(has_peer_left_, true)) since_disconnected_.emplace();
  } else if (complaint_.empty()) {
    complaint_ = "left before greeting: its keys do not match, or it is not Menger";
  }
}

// ZeroMQ calls again by itself, with our greeting still queued.
void Connection::on_early_hang_up() {
  has_met_hang_up_ = true;
  if (!probe_ && !failure_) probe_.emplace(options_.endpoint);
}

void Connection::on_probed(FarEnd far_end) {
  probe_.reset();
  if (has_shaken_hands_) return;
  if (far_end == FarEnd::absent) {
    rebuffs_ = 0;
  } else if (far_end == FarEnd::not_zeromq) {
    on_handshake_failed(Handshake::not_zeromq);
  } else if ((far_end == FarEnd::with_keys) != options_.keys.has_value()) {
    on_handshake_failed(Handshake::security_differs);
  } else if (++rebuffs_ == kRebuffsBelieved) {
    fail(options_.keys
             ? "hung up in the handshake: its key is not the --peer-key, or it is not Menger"
             : std::string(kNotMenger));
  }
}

void Connection::on_handshake_failed(Handshake why) {
  if (why == Handshake::keys_refused) {
    complaint_ = options_.listens ? "had the wrong keys" : "refused our key";
  } else if (why == Handshake::security_differs) {
    complaint_ = options_.keys ? "uses no keys, and we do" : "uses keys, and we have none";
  } else {
    complaint_ = kNotMenger;
  }
  if (!options_.listens) fail(complaint_);
}

}  // namespace menger
