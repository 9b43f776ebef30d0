// Steps that all nodes take together over the tree, beyond those of menger/congest.hpp. Each ends
// in step, and those that carry letters also begin in step.
#pragma once

#include "menger/congest.hpp"

namespace menger::congest {

/// Whether `holds` is true at any node.
Task<bool> at_any_node(Node& node, const Tree& tree, bool holds);

/// A record of one number.
struct OneNumber {
  std::uint64_t value = 0;

  void fields(Wire& wire) { wire.record(value); }
};

enum class Towards : std::uint8_t { root, leaves };

/// Towards the root: it gets everyone's letters, and the others none. Towards the leaves: all get
/// the root's letters, in their order.
template <class Letter>
Task<std::vector<Letter>> relay(Node& node, const Tree& tree, Towards goal,
                                std::vector<Letter> letters) {
  Post<Letter> post(node, tree);
  std::vector<Letter> kept;
  const auto pass_on = [&](Port /*from*/, const Letter& letter) {
    if (goal == Towards::leaves) {
      for (const Tree::Child& child : tree.children) post.send(child.port, letter);
    } else if (!tree.is_root()) {
      return post.send(tree.parent, letter);
    }
    kept.push_back(letter);
  };
  if (goal == Towards::root || tree.is_root()) {
    for (const Letter& letter : letters) pass_on(kNoPort, letter);
  }
  co_await post.deliver(pass_on);
  co_return kept;
}

/// All get everyone's letters, in the same order.
template <class Letter>
Task<std::vector<Letter>> tell_everyone(Node& node, const Tree& tree, std::vector<Letter> letters) {
  letters = co_await relay(node, tree, Towards::root, std::move(letters));
  co_return co_await relay(node, tree, Towards::leaves, std::move(letters));
}

}  // namespace menger::congest
