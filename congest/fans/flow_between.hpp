// A largest set of disjoint paths from one set of nodes to another, by floods from all starts.
#pragma once

#include "congest/fans/residual_searches.hpp"

namespace menger::congest {

/// One flood from each of the node's origins, which augments if it can. It lasts for the whole
/// phase, and returns how many did.
Task<Vertex> flood_from_all_starts(ResidualSearches& searches, OpenPhase& phase);

class FlowBetween {
 public:
  FlowBetween(Node& node, const Tree& tree, bool is_start, Part part);

  /// As in ResidualSearches.
  Port predecessor() const { return searches_.predecessor({}); }
  void set_predecessor(Port port) { searches_.set_predecessor({}, port); }

  /// One flood from every start, each of which augments if it can. Returns how many did, or nothing
  /// if the deadline came first. Begins and ends in step.
  Task<std::optional<Vertex>> augment(Round deadline = kNever);
  /// After a flood that augmented nothing.
  bool is_in_cut() const { return searches_.is_in_cut({}, epoch_); }

 private:
  Node& node_;
  const Tree& tree_;
  ResidualSearches searches_;
  Vertex epoch_ = 0;
};

}  // namespace menger::congest
