// Messages that are lists of numbers, for the many small steps of the long algorithms.
#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

using Records = std::vector<Numbers>;

struct Letter {
  Port port;
  Numbers record;
};

/// A phase that lasts until no record is under way. It begins and ends in step:
///
///   Post post(node, tree);
///   while (!post.is_over()) {
///     co_await post.wait();
///     for (const Letter& letter : post.take()) ...;
///   }
class Post {
 public:
  Post(Node& node, const Tree& tree)
      : node_(node), phase_(node, tree, OpenPhase::Ending::silence) {}

  /// Each number must be below 2^62.
  void send(Port port, const Numbers& record);
  void send_to_all(const Numbers& record);

  bool is_over() const { return phase_.is_over(); }
  [[nodiscard]] Node::Pause wait() { return phase_.wait(true); }
  std::vector<Letter> take();
  /// All that arrives until the phase is over.
  Task<std::vector<Letter>> take_all();

 private:
  Node& node_;
  OpenPhase phase_;
};

Task<std::vector<Letter>> tell_neighbours(Node& node, const Tree& tree, Records records);
/// The root gets everyone's records, and the others none.
Task<Records> tell_root(Node& node, const Tree& tree, Records records);
/// All get the root's records, in their order.
Task<Records> tell_from_root(Node& node, const Tree& tree, Records records);
/// All get everyone's records, in the same order.
Task<Records> tell_everyone(Node& node, const Tree& tree, Records records);

/// `head` and then `tail`.
Numbers joined(Numbers head, const Numbers& tail);
/// Without its first `count` numbers.
Numbers after(const Numbers& record, std::ptrdiff_t count);

}  // namespace menger::congest
