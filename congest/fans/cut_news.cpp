#include "congest/fans/cut_news.hpp"

namespace menger::congest {

void CutNews::read(const SearchMessage& message, Port from) {
  const FlowId flow = message.flood.flow;
  if (message.kind == SearchMessage::Kind::cut) {
    return relay({message.cut_size, flow, message.flood.epoch}, from);
  }
  const auto waiting = std::ranges::find(relays_, flow, &Relay::flow);
  if (--waiting->awaited > 0) return;
  acknowledge(flow, waiting->parent);
  relays_.erase(waiting);
}

bool CutNews::is_announcing() const {
  return std::ranges::find(relays_, kNoPort, &Relay::parent) != relays_.end();
}

void CutNews::relay(const StuckFlood& cut, Port from) {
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

void CutNews::acknowledge(FlowId flow, Port port) {
  if (port == kNoPort) return;
  phase_.send(port, encode(node_, SearchMessage{SearchMessage::Kind::cut_heard, {flow}}));
}

}  // namespace menger::congest
