// A BFS tree, and ways to talk along it. Every node must call a part, with the same widths.
//
// Their messages carry no tags, so mail of earlier phases must have been taken from the tree's
// links. A part that ends "in step" returns in the same round at all nodes, provided that each has
// called it by the time its parent's message arrives.
#pragma once

#include "menger/congest/node.hpp"

namespace menger::congest {

/// What one node knows of the tree.
struct Tree {
  struct Child {
    Port port;
    /// Its subtree has the preorder numbers from `number` on, and `size` of them.
    Vertex number;
    Vertex size;
  };

  Vertex root = 0;
  /// The greatest of all, if the root was elected.
  Vertex root_degree = 0;
  /// Of the whole tree.
  Vertex height = 0;
  Vertex depth = 0;
  /// In preorder; the root has 0.
  Vertex number = 0;
  Vertex size = 1;
  Port parent = kNoPort;
  /// By increasing port and number.
  std::vector<Child> children;
  /// By port.
  std::vector<Vertex> neighbour_depths;

  bool is_root() const { return parent == kNoPort; }
};

/// Elects a vertex of the greatest degree, unless a root is given; grows the tree, with an echo;
/// and numbers it. All nodes must start in one round. About 3 height + 2 rounds; ends in step.
Task<Tree> build_tree(Node& node);

using Numbers = std::vector<std::uint64_t>;

/// A sum wraps around at its width, so signed and fixed-point numbers add up as they should.
enum class Fold { sum, min, max, bit_or, bit_xor };

struct Field {
  unsigned bits;
  Fold fold;
};

/// Returns each field's fold over this node's subtree. Many fields are pipelined.
Task<Numbers> convergecast(Node& node, const Tree& tree, Numbers own,
                           std::span<const Field> fields);
Task<std::uint64_t> convergecast(Node& node, const Tree& tree, std::uint64_t own, Field field);

/// Returns the root's message, whose size all must know: height + bits / B rounds. Ends in step.
Task<Message> broadcast(Node& node, const Tree& tree, Message message, std::uint64_t bits);
Task<std::uint64_t> broadcast(Node& node, const Tree& tree, std::uint64_t value, unsigned bits);

/// A convergecast and a broadcast: all get the folds over the whole network. Ends in step.
Task<Numbers> combine(Node& node, const Tree& tree, Numbers own, std::span<const Field> fields);
Task<std::uint64_t> combine(Node& node, const Tree& tree, std::uint64_t own, Field field);

/// Returns, in step, when all nodes have called it. To handle mail meanwhile, see OpenPhase.
Task<> barrier(Node& node, const Tree& tree);

/// Pipelines everyone's items, of `bits` each, to the root. The others get an empty list.
Task<Numbers> upcast(Node& node, const Tree& tree, Numbers items, unsigned bits);

/// Pipelines the root's items, at most `most` of them, to everyone. Ends in step.
Task<Numbers> downcast(Node& node, const Tree& tree, Numbers items, unsigned bits,
                       std::uint64_t most);

}  // namespace menger::congest
