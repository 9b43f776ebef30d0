// A BFS forest is scan-first if every parent is the least id in the layer above. Any other choice
// can lose a cut's worth of paths.
#include "congest/gather/certificate.hpp"

#include "congest/parts/notes.hpp"
#include "core/random.hpp"

namespace menger::congest {
namespace {

/// In each component of the edges that are left, the best id floods all others. Nodes speak on a
/// beat, so the winner spreads as a BFS.
class ForestFlood {
 public:
  ForestFlood(Node& node, const std::vector<bool>& is_taken)
      : node_(node), is_taken_(is_taken), leader_(node.id()) {}

  Port parent() const { return parent_; }
  bool has_news() const { return has_news_; }

  /// Leaves nothing under way, so that the flood can pause for a count.
  Task<> run(Round beats) {
    const Round beat = node_.rounds_for(node_.id_bits());
    const Round end = node_.round() + beats * beat;
    while (node_.round() < end) {
      if (std::exchange(has_news_, false)) speak();
      co_await node_.wait(end);
      listen();
    }
  }

 private:
  void speak() {
    for (Port port = 0; port < node_.degree(); ++port) {
      if (!is_taken_[port] && port != parent_) node_.send(port, Message(leader_, node_.id_bits()));
    }
  }

  void listen() {
    while (std::optional<Mail> mail = node_.take()) {
      const Vertex rival = mail->get32(node_.id_bits());
      if (scramble(rival) > scramble(leader_)) {
        leader_ = rival;
        parent_ = mail->port();
        has_news_ = true;
      } else if (rival == leader_ && has_news_) {
        parent_ = std::min(parent_, mail->port());
      }
    }
  }

  Node& node_;
  const std::vector<bool>& is_taken_;
  Vertex leader_;
  Port parent_ = kNoPort;
  bool has_news_ = true;
};

Task<> take_forest(Node& node, Port parent, std::vector<bool>& is_taken) {
  if (parent != kNoPort) {
    is_taken[parent] = true;
    node.send(parent, Message(1, 1));
  }
  co_await node.sleep_until(node.round() + 1);
  while (std::optional<Mail> mail = node.take()) is_taken[mail->port()] = mail->get_bit();
}

}  // namespace

Task<std::vector<bool>> find_certificate(Node& node, const Tree& tree, Vertex k, Round deadline) {
  constexpr Field kAnyNews{1, Fold::bit_or};
  node.begin_phase("certificate");
  root_notes(node, tree)("Has the graph thinned to {}, which keep every smaller cut as it is.",
                         how_many(k, "forest"));
  std::vector<bool> is_taken(node.degree(), false);
  // The first forest has the tree's layers.
  Port parent = kNoPort;
  for (Port port = node.degree(); port-- > 0;) {
    if (tree.neighbour_depths[port] < tree.depth) parent = port;
  }
  co_await take_forest(node, parent, is_taken);

  Round beats = Round{2} * tree.height + 2;
  for (Vertex forest = 1; forest < k; ++forest) {
    ForestFlood flood(node, is_taken);
    while (true) {
      if (node.round() + beats * node.rounds_for(node.id_bits()) > deadline) {
        co_return std::vector<bool>(node.degree(), true);
      }
      co_await flood.run(beats);
      const std::uint64_t own_news = flood.has_news() ? 1 : 0;
      const std::uint64_t any_news = co_await combine(node, tree, own_news, kAnyNews);
      if (any_news == 0) break;
      beats *= 2;
    }
    co_await take_forest(node, flood.parent(), is_taken);
  }
  co_return is_taken;
}

}  // namespace menger::congest
