// A BFS forest is scan-first if every parent is the least id in the layer above. Any other choice
// can lose a cut's worth of paths.
#include "congest/gather/steps.hpp"

#include "congest/parts/collectives.hpp"
#include "core/random.hpp"

namespace menger::congest {
namespace {

/// In each component of the edges that are left, the best id floods all others. Nodes speak on a
/// beat, so the winner spreads as a BFS. After `beats` the flood pauses, and if any node still has
/// news it goes on for twice as many. That doubles the caller's `beats`, so the next forest starts
/// from what this one needed. Returns the parent, or nothing if it would pass the deadline.
Task<std::optional<Port>> grow_forest(Node& node, const Tree& tree,
                                      const std::vector<bool>& is_taken, Round& beats,
                                      Round deadline) {
  const unsigned bits = node.id_bits();
  Vertex leader = node.id();
  Port parent = kNoPort;
  for (bool has_news = true;; beats *= 2) {
    const Round end = node.round() + beats * node.rounds_for(bits);
    if (end > deadline) co_return std::nullopt;
    while (node.round() < end) {
      for (Port port = 0; has_news && port < node.degree(); ++port) {
        if (!is_taken[port] && port != parent) node.send(port, Message(leader, bits));
      }
      has_news = false;
      co_await node.wait(end);
      while (std::optional<Mail> mail = node.take()) {
        const Vertex rival = mail->get32(bits);
        if (scramble(rival) > scramble(leader)) {
          leader = rival;
          parent = mail->port();
          has_news = true;
        } else if (rival == leader && has_news) {
          parent = std::min(parent, mail->port());
        }
      }
    }
    const bool any_news = co_await at_any_node(node, tree, has_news);
    if (!any_news) co_return parent;
  }
}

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
    const std::optional<Port> above = co_await grow_forest(node, tree, is_taken, beats, deadline);
    if (!above) co_return std::vector<bool>(node.degree(), true);
    co_await take_forest(node, *above, is_taken);
  }
  co_return is_taken;
}

}  // namespace menger::congest
