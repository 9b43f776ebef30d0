// Typed messages (codec.hpp) in a phase of unknown length, and from the root to all.
#pragma once

#include "menger/congest/codec.hpp"
#include "menger/congest/open_phase.hpp"

namespace menger::congest {

namespace detail {
Task<> read_until_silence(OpenPhase& phase, std::function<void(Mail&)> read);
}

/// A phase that lasts until no letter is under way. All nodes must make it in the same round, and
/// they end in step:
///
///   Post<Offer> post(node, tree);
///   if (is_source) post.send_to_all(offer);
///   const auto hear = [&](Port from, const Offer& theirs) { ...may send more... };
///   co_await post.deliver(hear);
template <class Letter>
class Post {
 public:
  /// `custom_bits` is for Wire::custom.
  Post(Node& node, const Tree& tree, unsigned custom_bits = 0)
      : format_(node, custom_bits),
        degree_(node.degree()),
        phase_(node, tree, OpenPhase::Ending::silence) {}

  /// On each link a lower `rank` goes first, and equal ranks go in order.
  void send(Port port, const Letter& letter, std::uint64_t rank = 0) {
    phase_.send(port, encode(format_, letter), rank);
  }
  void send_to_all(const Letter& letter) {
    const Message message = encode(format_, letter);
    for (Port port = 0; port < degree_; ++port) phase_.send(port, message);
  }

  /// To be awaited, once: calls `handle(port, letter)`, which may send, on all that arrives.
  template <class Handler>
  Task<> deliver(const Handler& handle) {
    return detail::read_until_silence(phase_, [this, handle](Mail& mail) {
      auto letter = decode<Letter>(format_, mail);
      handle(mail.port(), letter);
    });
  }

 private:
  Format format_;
  Port degree_;
  OpenPhase phase_;
};

/// Returns the root's letter, all of whose values must take the same number of bits. Ends in step.
template <class Letter>
Task<Letter> announce(Node& node, const Tree& tree, Letter letter) {
  Message message = encode(node, tree.is_root() ? letter : Letter{});
  const std::uint32_t bits = message.size();
  message = co_await broadcast(node, tree, std::move(message), bits);
  co_return decode<Letter>(node, std::move(message));
}

}  // namespace menger::congest
