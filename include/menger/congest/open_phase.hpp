// A phase whose length nobody knows, with a barrier that detects its end while mail flows.
#pragma once

#include "menger/congest/tree.hpp"

namespace menger::congest {

/// Messages wait in a priority queue on each link, so many instances of an algorithm can share the
/// network; each names its instance in its own bits. One more bit tells them from the barrier's.
/// All nodes must begin in step, and they end in step, with no mail left:
///
///   OpenPhase phase(node, tree, OpenPhase::Ending::silence);
///   while (!phase.is_over()) {
///     co_await phase.wait(is_done);
///     while (std::optional<Mail> mail = phase.take()) ...;
///   }
class OpenPhase {
 public:
  enum class Ending {
    /// Every node has said once that it is done. By then no message may be queued or under way, as
    /// when every search ends with an echo. Takes 2 height rounds more.
    all_done,
    /// All are done and nothing is under way. Only mail may give work to a node that was done.
    /// Takes 4 to 6 height rounds more.
    silence
  };

  /// At `deadline`, which all must share, the phase is cut short and its queues are dropped.
  OpenPhase(Node& node, const Tree& tree, Ending ending, Round deadline = kNever);

  /// A lower `rank` goes first, and equal ranks go in order.
  void send(Port port, const Message& message, std::uint64_t rank = 0);
  /// To be awaited: sends what the links have room for, and waits for mail or for that time. It may
  /// return sooner.
  [[nodiscard]] Node::Pause wait(bool is_done, Round until = kNever);
  std::optional<Mail> take();

  bool is_over() const { return node_.round() >= std::min(end_, deadline_); }
  /// Once it is over; all nodes agree.
  bool was_cut_short() const { return end_ > deadline_; }

 private:
  struct Queued {
    std::uint64_t rank;
    std::uint64_t serial;
    Message message;

    bool operator>(const Queued& other) const {
      return rank != other.rank ? rank > other.rank : serial > other.serial;
    }
  };

  bool transmit(Port port, const Message& message);
  Round serve_queues();
  void report();
  void pass_down(bool is_end);

  Node& node_;
  const Tree& tree_;
  Ending ending_;
  Round deadline_;
  Round end_ = kNever;

  /// A heap for each port.
  std::vector<std::vector<Queued>> queues_;
  std::vector<Port> busy_ports_;
  std::uint64_t serial_ = 0;
  /// When all that this node has sent will have arrived.
  Round drained_ = 0;

  bool owes_report_ = true;
  std::size_t children_reported_ = 0;
  /// In this subtree, since the last report.
  bool has_sent_ = false;
};

}  // namespace menger::congest
