#include "congest/absorb/absorb.hpp"

#include "congest/gather/gather.hpp"
#include "core/check.hpp"
#include "menger/solve.hpp"

namespace menger::congest {
namespace {

struct Settled {
  bool self = false;
  /// By port. A settled node may have stopped hearing of its neighbours.
  std::vector<bool> neighbours;
};

/// Step 2. Ends in step, after 1 + `rounds` rounds.
Task<Settled> spread_settled(Node& node, Vertex k, std::span<const Port> seed, Round rounds) {
  const Round start = node.round();
  const Round end = start + 1 + rounds;
  for (const Port port : seed) node.send(port, Message(1, 1));
  co_await node.sleep_until(start + 1);
  bool is_in_seed = false;
  if (std::optional<Mail> mail = node.take()) is_in_seed = mail->get_bit();

  Settled settled{false, std::vector<bool>(node.degree(), false)};
  for (Vertex count = 0; node.round() < end;) {
    if (!settled.self && (is_in_seed || count >= k)) {
      settled.self = true;
      for (Port port = 0; port < node.degree(); ++port) {
        if (!settled.neighbours[port]) node.send(port, Message(1, 1));
      }
    }
    co_await node.wait(end);
    while (std::optional<Mail> mail = node.take()) {
      settled.neighbours[mail->port()] = mail->get_bit();
      ++count;
    }
  }
  co_return settled;
}

/// Only unsettled vertices send edges, and each sends at least one, so the root can tell them.
GatherPlan plan_for_unsettled(const Node& node, const Tree& tree, const Settled& settled) {
  GatherPlan plan = plain_plan(node, tree);
  const std::vector<Vertex> usual = std::exchange(plan.edges, {});
  if (settled.self || tree.is_root()) return plan;
  for (Port port = 0; port < node.degree(); ++port) {
    const Vertex w = node.neighbours()[port];
    if (settled.neighbours[port] || std::ranges::binary_search(usual, w)) plan.edges.push_back(w);
  }
  return plan;
}

/// Step 3, at the root. The first end of an edge is the one that sent it.
std::vector<Vertex> cut_off_unsettled(const Node& node, Vertex k, std::vector<Edge> edges) {
  const Vertex n = node.vertex_count();
  std::vector<bool> is_settled(n, true);
  for (const Edge edge : edges) is_settled[edge.u] = edge.u == node.id();
  for (Vertex v = 0; v < n; ++v) {
    if (is_settled[v]) edges.push_back({v, n});
  }
  Query query;
  query.sink = n;
  if (node.question().at_least) query.at_least = k;
  const Answer answer = solve(Graph(n + 1, edges), query);
  if (!answer.separation || answer.separation->cut.size() >= k) return {};
  return answer.separation->cut;
}

}  // namespace

Task<> absorb_and_gather(Node& node, const Tree& tree, Vertex k, std::span<const Port> seed,
                         Round rounds) {
  MENGER_CHECK(rounds >= 2 && (tree.is_root() ? seed.size() >= k : seed.empty()));
  node.begin_phase("absorbing");
  root_notes(node, tree)(
      "Calls {} of its neighbours settled, since no cut below {} separates them. Any vertex with "
      "{} is settled too, and sends no edges.",
      seed.size(), k, how_many(k, "settled neighbour"));
  const Settled settled = co_await spread_settled(node, k, seed, rounds);
  MENGER_CHECK(settled.self || !tree.is_root());

  GatherPlan plan = plan_for_unsettled(node, tree, settled);
  plan = co_await plan_gather(node, tree, std::move(plan));
  // The root takes a vertex that sends nothing to be settled.
  if (!settled.self && plan.edges.empty()) plan.edges.push_back(node.neighbours().front());
  std::vector<Edge> edges = co_await gather_edges(node, tree, plan);
  std::vector<Vertex> cut;
  if (tree.is_root()) {
    node.note("Only {} at unsettled vertices had to be gathered.",
              how_many(edges.size() - node.degree(), "edge"));
    cut = cut_off_unsettled(node, k, std::move(edges));
  }
  co_await announce_cut(node, tree, std::move(cut));
}

}  // namespace menger::congest
