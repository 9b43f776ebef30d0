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
  void read(const SearchMessage& message, Port from) {
    const FlowId flow = message.flood.flow;
    if (message.kind == SearchMessage::Kind::cut) {
      return relay({message.cut_size, flow, message.flood.epoch}, from);
    }
    const auto waiting = std::ranges::find(relays_, flow, &Relay::flow);
    if (--waiting->awaited > 0) return;
    acknowledge(flow, waiting->parent);
    relays_.erase(waiting);
  }

  const std::optional<StuckFlood>& best() const { return best_; }
  /// Whether word of one of this node's own cuts is still under way.
  bool is_announcing() const {
    return std::ranges::find(relays_, kNoPort, &Relay::parent) != relays_.end();
  }

 private:
  struct Relay {
    FlowId flow;
    Port parent;
    Vertex awaited;
  };

  void relay(const StuckFlood& cut, Port from) {
    if (best_ && *best_ <= cut) return acknowledge(cut.flow, from);
    best_ = cut;
    const Message message = encode(node_, SearchMessage{.kind = SearchMessage::Kind::cut,
                                                        .flood = {cut.flow, 0, cut.epoch},
                                                        .cut_size = cut.size});

    Vertex awaited = 0;
    const auto tell = [&](Port port) {
      if (port == from || port == kNoPort) return;
      phase_.send(port, message);
      ++awaited;
    };
    tell(tree_.parent);
    for (const Tree::Child& child : tree_.children) tell(child.port);
    if (awaited == 0) return acknowledge(cut.flow, from);
    relays_.push_back({cut.flow, from, awaited});
  }

  void acknowledge(FlowId flow, Port port) {
    if (port == kNoPort) return;
    phase_.send(port, encode(node_, SearchMessage{SearchMessage::Kind::cut_heard, {flow}}));
  }

  Node& node_;
  const Tree& tree_;
  OpenPhase& phase_;
  std::optional<StuckFlood> best_;
  std::vector<Relay> relays_;
};

}  // namespace menger::congest
