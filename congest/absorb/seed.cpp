#include <numeric>

#include "congest/absorb/absorb.hpp"
#include "menger/components.hpp"

namespace menger::congest {
namespace {

/// The ball has this many neighbours of the root for each bit of an id, so that a member's half of
/// its row of the adjacency matrix takes 2 rounds by default. A larger ball takes more rounds, and
/// would have a seed for a larger k.
constexpr Vertex kMembersPerIdBit = 16;  // `tuning-rounds`

/// The root's side of learn_root_ball.
Task<RootBall> assemble_ball(Node& node, Vertex members) {
  std::vector<Vertex> common(node.degree());
  for (Port port = 0; port < node.degree(); ++port) {
    Mail mail = co_await node.receive(port);
    common[port] = mail.get32(node.id_bits());
  }
  std::vector<Port> ports(node.degree());
  std::iota(ports.begin(), ports.end(), 0);
  std::ranges::sort(ports, std::greater<>(), [&](Port p) { return std::pair(common[p], p); });
  ports.resize(members);
  for (Vertex v = 0; v < members; ++v) node.send(ports[v], Message(v, node.id_bits()));

  std::vector<Edge> edges;
  for (Vertex v = 0; v < members; ++v) {
    edges.push_back({v, members});
    Mail mail = co_await node.receive(ports[v]);
    for (Vertex i = 1; i <= members / 2; ++i) {
      if (mail.get_bit()) edges.push_back({v, (v + i) % members});
    }
  }
  RootBall ball{std::move(ports), std::move(edges)};
  co_return ball;
}

/// A neighbour's side. If the root gives it a number, it tells the others, and then sends the root
/// its edges to the next half of the members, in cyclic order.
Task<> join_ball(Node& node, const Tree& tree, Vertex members) {
  const unsigned bits = node.id_bits();
  std::vector<Port> peers;
  for (Port port = 0; port < node.degree(); ++port) {
    if (tree.neighbour_depths[port] == 1) peers.push_back(port);
  }
  node.send(tree.parent, Message(peers.size(), bits));
  co_await node.sleep_until(node.round() + 2 * node.rounds_for(bits));
  std::optional<Vertex> own;
  if (std::optional<Mail> mail = node.take(tree.parent)) {
    own = mail->get32(bits);
    for (const Port port : peers) node.send(port, Message(*own, bits));
  }
  co_await node.sleep_until(node.round() + node.rounds_for(bits));
  std::vector<bool> is_neighbour(members, false);
  for (const Port port : peers) {
    if (std::optional<Mail> mail = node.take(port)) is_neighbour[mail->get(bits)] = true;
  }
  if (!own) co_return;
  Message row;
  for (Vertex i = 1; i <= members / 2; ++i) row.put_bit(is_neighbour[(*own + i) % members]);
  node.send(tree.parent, row);
}

}  // namespace

Task<RootBall> learn_root_ball(Node& node, const Tree& tree) {
  const Vertex members = std::min(tree.root_degree, kMembersPerIdBit * node.id_bits());
  if (members < 2) co_return RootBall();
  if (tree.is_root()) co_return co_await assemble_ball(node, members);
  if (tree.depth == 1) co_await join_ball(node, tree, members);
  co_return RootBall();
}

// A k-component has more than k vertices, so at least k without the root. The root need not be
// told: it is next to them all.
std::vector<Port> find_seed(const RootBall& ball, Vertex k) {
  std::vector<Port> seed;
  const Graph graph(static_cast<Vertex>(ball.ports.size()) + 1, ball.edges);
  const std::vector<std::vector<Vertex>> components = k_components(graph, k);
  if (components.empty()) return seed;
  for (const Vertex v : components.front()) {
    if (v < ball.ports.size()) seed.push_back(ball.ports[v]);
  }
  return seed;
}

}  // namespace menger::congest
