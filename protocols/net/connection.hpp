#pragma once

#include <condition_variable>
#include <mutex>
#include <set>
#include <thread>

#include "core/stopwatch.hpp"
#include "protocols/net/probe.hpp"
#include "protocols/net/socket.hpp"
#include "protocols/wire/envelope.hpp"

namespace menger {

struct ConnectionOptions {
  Endpoint endpoint;
  bool listens = false;
  std::optional<Keys> keys;
  /// How long the peer may be absent or silent.
  double timeout_seconds = 60;
  /// "Alice" or "Bob", for messages.
  std::string peer_name = "the peer";
  /// Called from another thread if the peer is lost while this party computes.
  std::function<void(const std::string& cause)> on_loss;
};

/// A link to one peer over ZeroMQ. A second thread tends it while the party computes, so that the
/// peer keeps hearing from us and its loss is noticed.
class Connection final : public Link {
 public:
  /// Binds or starts to connect, without waiting.
  explicit Connection(ConnectionOptions options);
  ~Connection() override;

  const std::string& address() const { return socket_.address(); }
  void send(const Message& message) override;
  Message receive() override;

  /// Waits for the peer to finish too, and throws unless it has the same digest.
  void finish(std::uint64_t digest);
  /// Tells the peer why we stop, if it can still hear.
  void abort(std::string_view cause);
  /// Both directions, with ZeroMQ's framing.
  std::uint64_t wire_bytes();

 private:
  static constexpr int kLingerMilliseconds = 1000;

  SocketEvents handlers();
  void on_frame(const Origin& origin, std::string_view frame);
  void on_connected(int descriptor);
  void on_disconnected(int descriptor);
  void on_handshake_failed(Handshake why);
  void on_stranger(const Origin& origin, std::string_view frame);
  void on_early_hang_up();
  void on_probed(FarEnd far_end);

  void tend(int milliseconds);
  void watch_clocks();
  void watch_bytes();
  void tend_in_background();
  template <class Condition>
  void wait_until(Condition is_met);
  bool try_send(std::string_view frame);
  void send_frame(std::string_view frame);
  void fail(const std::string& predicate);
  bool leads_to_peer(int descriptor) const;
  std::string why_absent() const;

  ConnectionOptions options_;
  Socket socket_;
  const SocketEvents events_ = handlers();
  std::mutex mutex_;
  FrameWriter writer_;
  FrameReader reader_;
  std::optional<Origin> peer_;
  std::set<int> open_descriptors_;
  /// What was wrong with whoever turned up in the peer's place.
  std::string complaint_;
  std::optional<std::string> failure_;
  std::uint64_t wire_bytes_ = 0;
  /// What the peer's frames have taken on the wire, encryption included.
  std::uint64_t heard_bytes_ = 0;
  /// What the kernel has had from the peer.
  std::uint64_t arrived_bytes_ = 0;
  double keep_alive_seconds_ = 1;
  Stopwatch since_heard_;
  Stopwatch since_sent_;
  Stopwatch since_tended_;
  Stopwatch since_bytes_watched_;
  Stopwatch since_failure_;
  std::optional<Stopwatch> since_disconnected_;
  std::optional<Probe> probe_;
  /// The hang-ups in a row after which a probe found a listener.
  int rebuffs_ = 0;
  bool has_met_hang_up_ = false;
  bool has_shaken_hands_ = false;
  bool has_peer_left_ = false;
  bool awaits_message_ = false;
  bool is_done_ = false;
  std::condition_variable done_;
  std::thread tender_;
};

}  // namespace menger
