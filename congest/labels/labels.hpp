// Cycle space sampling (Pritchard and Thurimella, 2011). Each edge outside the tree gets a random
// label, and each tree edge the sum of those that leave its subtree. The labels of an edge cut add
// up to zero, and those of any other set do so with chance 2^-bits.
#pragma once

#include "congest/labels/basis.hpp"
#include "congest/parts/reporting.hpp"

namespace menger::congest {

/// The labels of a node's edges.
class Labels {
 public:
  /// A pipelined convergecast: height + bits / B rounds.
  static Task<Labels> draw(Node& node, const Tree& tree, std::uint32_t bits);

  std::size_t words() const { return words_; }
  Label at(Port port) { return std::span(cells_).subspan(port * words_, words_); }

 private:
  std::size_t words_ = 0;
  std::vector<std::uint64_t> cells_;
};

/// The bits from `first` to `end` of a label. Reading adds them to zeros.
Message label_message(ConstLabel label, std::uint32_t first, std::uint32_t end);
void read_label(Mail& mail, Label label, std::uint32_t first, std::uint32_t end);

/// A hub's elimination takes time cubic in its degree, and `span` hands its result to every vertex.
inline constexpr Vertex kMostCycleSpaceDegree = 8192;
inline constexpr Vertex kMostSpanDegree = 1024;

/// Free after an election, and otherwise a convergecast and a broadcast.
Task<Vertex> find_greatest_degree(Node& node, const Tree& tree);

// Both draw labels of that many bits, and set the node's output.
Task<> cut_vertices_by_cycle_space(Node& node, const Tree& tree, std::uint32_t bits);
Task<> cut_pairs_by_span(Node& node, const Tree& tree, std::uint32_t bits);

}  // namespace menger::congest
