#include "congest/fans/cut_news.hpp"

namespace menger::congest {
namespace {

enum NewsKind : std::uint64_t { news_kind = ResidualSearches::kFirstOtherKind, heard_kind };

}  // namespace

void CutNews::read(std::uint64_t kind, Mail& mail) {
  const FlowId flow = get_flow_id(mail, node_);
  if (kind == news_kind) {
    const Vertex size = mail.get32(node_.id_bits());
    return relay({size, flow, static_cast<Vertex>(mail.get_number())}, mail.port());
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
  Message message(news_kind, ResidualSearches::kKindBits);
  put_flow_id(message, node_, cut.flow);
  message.put(cut.size, node_.id_bits()).put_number(cut.epoch);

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
  Message message(heard_kind, ResidualSearches::kKindBits);
  put_flow_id(message, node_, flow);
  phase_.send(port, message);
}

}  // namespace menger::congest
