// Step 4: from a walk by hubs to an augmenting path.
#include "congest/local_flows/hubs/chains.hpp"
#include "congest/local_flows/hubs/waves.hpp"

namespace menger::congest {
namespace {

struct TraceStep {
  std::size_t flow = 0;
  Vertex leg = 0;
  Face face = in_side;

  void fields(Wire& wire) { wire.record(flow, leg, face); }
};

/// Each leg is traced back from its goal, or from any end that it met. A side on several legs keeps
/// the arc of the last, which leaves a simple path from the source and some loose branches.
Task<std::vector<Chains>> trace_legs(const HubTurn& turn, const HubFlows& flows,
                                     const std::vector<Walk>& walks, const Waves& waves) {
  Node& node = turn.node;
  std::vector<Chains> chains(flows.size());
  std::vector<std::array<Vertex, 2>> last_legs(flows.size());
  Post<TraceStep> post(node, turn.tree);
  const auto trace = [&](std::size_t f, Vertex leg, Face face, Port next) {
    for (;; face = opposite(face), next = kInside) {
      if (next != kNoPort && leg >= last_legs[f][face]) {
        last_legs[f][face] = leg;
        chains[f].sides[face].next = next;
      }
      const Port parent = waves.at({f, leg}, face)->parent;
      if (parent == kStart) return;
      if (parent != kInside) return post.send(parent, {f, leg, opposite(face)});
    }
  };
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const Face goal = flows[f].is_end ? in_side : out_side;
    for (Vertex leg = 0; leg + 1 < walks[f].stops.size(); ++leg) {
      const bool is_goal = flows[f].is_end || walks[f].stops[leg + 1] == node.id();
      if (is_goal && waves.at({f, leg}, goal) != nullptr) trace(f, leg, goal, kNoPort);
    }
  }
  const auto hear = [&](Port port, TraceStep step) { trace(step.flow, step.leg, step.face, port); };
  co_await post.deliver(hear);
  co_return chains;
}

}  // namespace

Task<> augment_along(const HubTurn& turn, HubFlows& flows, const std::vector<Walk>& walks) {
  Node& node = turn.node;
  const auto is_drawn = [&](std::size_t f) {
    return walks[f].draws_end && walks[f].stops.back() == node.id();
  };
  Waves waves(turn, flows);
  for (std::size_t f = 0; f < flows.size(); ++f) {
    for (Vertex leg = 0; leg + 1 < walks[f].stops.size(); ++leg) {
      if (walks[f].stops[leg] == node.id()) waves.start({f, leg}, out_side, walks[f].depths[leg]);
    }
  }
  co_await waves.run();
  std::vector<Chains> chains = co_await trace_legs(turn, flows, walks, waves);

  // Lemma 5.11 finds the part that hangs from the source.
  for (std::size_t f = 0; f < flows.size(); ++f) {
    Port& next = chains[f].sides[out_side].next;
    if (flows[f].source == node.id() && next != kNoPort) chains[f].heads.push_back(next);
    if (flows[f].source == node.id() || is_drawn(f)) next = kNoPort;
  }
  co_await follow_chains(turn, chains);

  Numbers arrived;
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const bool is_at_goal = flows[f].is_end
                                ? chains[f].sides[in_side].entry != kNoPort
                                : is_drawn(f) && chains[f].sides[out_side].entry != kNoPort;
    arrived.push_back(is_at_goal ? 1 : 0);
    flows[f].is_end = flows[f].is_end || is_at_goal;
  }
  const std::vector<Field> fields(flows.size(), {1, Fold::bit_or});
  arrived = co_await combine(node, turn.tree, std::move(arrived), fields);

  // Lemma 3.3.
  for (std::size_t f = 0; f < flows.size(); ++f) {
    flows[f].has_grown = arrived[f] != 0;
    const Port entry = chains[f].sides[in_side].entry;
    if (flows[f].has_grown && entry != kNoPort) flows[f].predecessor = predecessor_after(entry);
  }
}

}  // namespace menger::congest
