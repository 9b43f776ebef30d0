#pragma once

#include "congest/fans/residual_searches.hpp"

namespace menger::congest {

/// Spreads word of each cut along the tree while the searches go on, so that they can stop sooner.
/// Word goes no further where a better cut is known. An echo tells its finder when it is out.
class CutNews {
 public:
  CutNews(Node& node, const Tree& tree, OpenPhase& phase)
      : node_(node), tree_(tree), phase_(phase) {}

  void announce(const StuckFlood& cut) { relay(cut, kNoPort); }
  void read(const SearchMessage& message, Port from);

  const std::optional<StuckFlood>& best() const { return best_; }
  /// Whether word of one of this node's own cuts is still under way.
  bool is_announcing() const;

 private:
  struct Relay {
    FlowId flow;
    Port parent;
    Vertex awaited;
  };

  void relay(const StuckFlood& cut, Port from);
  void acknowledge(FlowId flow, Port port);

  Node& node_;
  const Tree& tree_;
  OpenPhase& phase_;
  std::optional<StuckFlood> best_;
  std::vector<Relay> relays_;
};

}  // namespace menger::congest
