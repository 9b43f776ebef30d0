// All that a node's program can see and do.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "menger/congest/message.hpp"
#include "menger/congest/task.hpp"
#include "menger/graph.hpp"
#include "menger/notes.hpp"

namespace menger::congest {

/// A time: the number of rounds that have passed.
using Round = std::uint64_t;
inline constexpr Round kNever = ~Round{0};

/// `number` is any problem of a user's (<menger/problem.hpp>).
enum class Goal { global_cut, sink_cut, st_cut, matching, cut_vertices, cut_pairs, number };

/// The question, which is the same at every node and says nothing about the graph.
struct Question {
  Goal goal = Goal::global_cut;
  /// Any cut below this size will do.
  std::optional<Vertex> at_least = {};
  /// Cut pairs are to be named, and not only counted.
  bool wants_list = false;
  /// Some node is told that it is the root, so there is no election.
  bool has_root = false;
  /// The allowed chance of a wrong answer.
  double error = 1e-6;
  /// A matching may fall short of the largest by this share.
  double epsilon = 0;
};

/// What a node is told about itself alone.
struct Role {
  bool is_root = false;
  bool is_from = false;
  bool is_to = false;
  bool is_sink = false;
};

/// A node's share of the answer.
struct Output {
  /// Connectivity. All nodes must agree on the size, which is empty if no cut answers the question.
  std::optional<Vertex> cut_size;
  bool is_in_cut = false;

  /// Cut vertices that this node knows of: as a rule, itself or none.
  std::vector<Vertex> cut_vertices;

  /// The cut pairs that this node answers for. Exactly one node must answer for each.
  std::uint64_t pair_count = 0;
  /// Those pairs, if the question wants a list.
  std::vector<Edge> pairs;

  /// Matching. Mates must name each other, and the cover must touch every edge.
  std::optional<Vertex> mate;
  bool is_in_cover = false;

  /// A bound on the chance that the whole answer is wrong. The largest is reported.
  double error_bound = 0;
  /// Set, to a literal, by a program that chooses among algorithms.
  std::string_view algorithm;

  /// For a user's problem: set from what the node's program returns.
  double value = 0;
};

class Network;

namespace detail {

struct Link;

/// What every node knows.
struct Common {
  Question question;
  Vertex vertex_count = 0;
  unsigned id_bits = 0;
  std::uint32_t link_bits = 0;
  std::uint64_t seed = 0;
  Round round = 0;
  Notebook* notebook = nullptr;
};

}  // namespace detail

class Node {
 public:
  class Pause;
  class Receipt;

  Node() = default;
  Node(const Node&) = delete;
  Node& operator=(const Node&) = delete;

  Vertex id() const { return id_; }
  Vertex vertex_count() const { return common_->vertex_count; }
  Port degree() const { return degree_; }
  /// Their ids, increasing, by port.
  std::span<const Vertex> neighbours() const { return {neighbours_, degree_}; }
  /// kNoPort if that vertex is no neighbour.
  Port port_of(Vertex neighbour) const;
  /// The same at every node.
  std::uint64_t seed() const { return common_->seed; }
  const Question& question() const { return common_->question; }
  Role role() const { return role_; }

  /// ⌈log2 n⌉, and at least 1.
  unsigned id_bits() const { return common_->id_bits; }
  /// What a link carries in a round, each way.
  std::uint32_t link_bits() const { return common_->link_bits; }
  /// How long an idle link takes over that many bits.
  Round rounds_for(std::uint64_t bits) const { return (bits + link_bits() - 1) / link_bits(); }
  Round round() const { return common_->round; }

  /// Queues a message of one bit or more. A link is a pipe of bits: short messages share a round,
  /// and each arrives, in order, when its last bit has crossed.
  void send(Port port, const Message& message);
  /// The bits on that link that have yet to cross.
  std::uint64_t backlog(Port port) const;

  /// Mail waits until it is taken. These do not wait for it.
  bool has_mail();
  bool has_mail(Port port) const;
  std::optional<Mail> take();
  std::optional<Mail> take(Port port);
  /// Hides a port from the calls that name none, since its next mail is for a later phase.
  void hold(Port port);
  void release(Port port);

  /// To be awaited: the next Mail from any port, or from that one.
  [[nodiscard]] Receipt receive();
  [[nodiscard]] Receipt receive(Port port);
  /// To be awaited: until there is mail, or until that time.
  [[nodiscard]] Pause wait(Round until = kNever);
  /// To be awaited: until that time, whatever arrives.
  [[nodiscard]] Pause sleep_until(Round time);

  /// For the meter: this node's bits now count under `name`. So do the rounds, from the time when
  /// the first node gets here.
  void begin_phase(std::string_view name);
  Output& output();
  /// For --explain, as Notes describes. No other node sees a note.
  template <class... Parts>
  void note(std::string_view text, const Parts&... parts) const {
    notes()(text, parts...);
  }
  Notes notes() const { return Notes(common_->notebook, id_); }
  /// For a NodeVector, which pays for state that is read in every round of a large run.
  Arena& arena() const;

 private:
  friend class Network;
  static constexpr Port kAnyPort = kNoPort - 1;

  bool is_due(Port awaited, Round until);
  void suspend(std::coroutine_handle<> frame, Port awaited, Round until);
  Mail next_mail(Port port);
  void list_as_ready(Port port);

  const detail::Common* common_ = nullptr;
  Network* network_ = nullptr;
  detail::Link* links_ = nullptr;
  const Vertex* neighbours_ = nullptr;
  Vertex id_ = 0;
  Port degree_ = 0;
  /// A list of the ports that may have mail.
  Port first_ready_ = kNoPort;
  Port last_ready_ = kNoPort;
  std::coroutine_handle<> suspended_;
  Round until_ = kNever;
  /// The time of the timer that was set last, which need not be set again.
  Round timer_ = kNever;
  Port awaited_ = kNoPort;
  std::uint32_t phase_ = 0;
  std::uint32_t phases_begun_ = 0;
  Role role_;
};

class Node::Pause {
 public:
  bool await_ready() const { return node_->is_due(awaited_, until_); }
  [[gnu::always_inline]] void await_suspend(std::coroutine_handle<> frame) const {
    node_->suspend(frame, awaited_, until_);
  }
  void await_resume() const {}

 private:
  friend class Node;
  friend class Receipt;
  Pause(Node& node, Port awaited, Round until) : node_(&node), awaited_(awaited), until_(until) {}

  Node* node_;
  Port awaited_;
  Round until_;
};

class Node::Receipt : public Pause {
 public:
  Mail await_resume() const { return node_->next_mail(awaited_); }

 private:
  friend class Node;
  Receipt(Node& node, Port awaited) : Pause(node, awaited, kNever) {}
};

inline Node::Receipt Node::receive() { return {*this, kAnyPort}; }
inline Node::Pause Node::wait(Round until) { return {*this, kAnyPort, until}; }
inline Node::Pause Node::sleep_until(Round time) { return {*this, kNoPort, time}; }

/// Every node runs it. It must keep no state outside its own frames, and draw all its randomness
/// from the seed.
using NodeProgram = std::function<Task<>(Node&)>;

}  // namespace menger::congest
