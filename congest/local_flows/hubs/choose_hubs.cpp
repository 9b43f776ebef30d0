// Section 5.3: the order along the paths, and the hubs that come early in it.
#include <set>

#include "congest/local_flows/hubs/chains.hpp"
#include "congest/local_flows/hubs/cluster_talk.hpp"

namespace menger::congest {
namespace {

/// Of a path vertex: the hubs in its lower clusters, and those in its upper ones or at itself.
struct HubsAround {
  std::uint64_t lower = 0;
  std::uint64_t upper = 0;
};

bool is_representative(const Cluster& vertex, const Cluster& cluster) {
  return vertex.is_path_vertex && !cluster.is_path_vertex &&
         vertex.centres[cluster.path] == cluster.position();
}

/// Only whether there are more than enough matters, so a cluster counts no further.
Task<std::vector<HubsAround>> count_hubs_around(const HubTurn& turn, const HubFlows& flows) {
  Offers<std::uint64_t> hubs(flows.size());
  for (std::size_t f = 0; f < flows.size(); ++f) {
    if (flows[f].is_hub) hubs[f].push_back(turn.node.id());
  }
  hubs = co_await least_in_cluster(turn, flows, std::move(hubs), turn.enough_hubs() + 1);

  std::vector<HubsAround> around(flows.size());
  Post<ForFlow<std::uint64_t>> post(turn.node, turn.tree);
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const HubFlow& flow = flows[f];
    around[f].upper = flow.is_hub && flow.source != turn.node.id() ? 1 : 0;
    for (Port port = 0; port < turn.node.degree(); ++port) {
      if (is_representative(flow.beside[port], flow.cluster)) post.send(port, {f, hubs[f].size()});
    }
  }
  std::set<std::pair<std::size_t, Vertex>> counted;
  const auto add = [&](Port port, ForFlow<std::uint64_t> count) {
    const Cluster& cluster = flows[count.flow].beside[port];
    if (!counted.emplace(count.flow, cluster.id).second) return;
    (cluster.is_upper ? around[count.flow].upper : around[count.flow].lower) += count.value;
  };
  co_await post.deliver(add);
  co_return around;
}

}  // namespace

Task<> number_paths(const HubTurn& turn, HubFlows& flows) {
  Node& node = turn.node;
  Post<OneNumber> post(node, turn.tree);
  for (std::size_t f = 0; f < flows.size(); ++f) {
    if (flows[f].predecessor != kNoPort && !flows[f].is_end) post.send(flows[f].predecessor, {f});
  }
  const auto adopt = [&](Port port, OneNumber flow) {
    flows[flow.value].successors.push_back(port);
  };
  co_await post.deliver(adopt);

  std::vector<Chains> chains;
  for (const HubFlow& flow : flows) chains.push_back(chains_of_paths(node, flow, 1));
  co_await follow_chains(turn, chains);
  for (std::size_t f = 0; f < flows.size(); ++f) {
    HubFlow& flow = flows[f];
    const ChainLink& link = chains[f].sides[out_side];
    flow.cluster = {true, node.id(), link.chain, true, Numbers(flow.paths, Cluster::kNoCentre)};
    if (flow.source == node.id()) {
      std::ranges::fill(flow.cluster.centres, Cluster::kSourcePosition);
    } else if (flow.is_end) {
      std::ranges::fill(flow.cluster.centres, end_position(node));
    } else if (link.entry != kNoPort) {
      flow.cluster.centres[link.chain] = link.prefix;
    } else {
      flow.cluster = {};
      flow.predecessor = kNoPort;
      flow.successors.clear();
    }
  }
}

Task<> choose_hubs(const HubTurn& turn, HubFlows& flows) {
  Node& node = turn.node;
  Random random = turn.random("hubs", node.id());
  for (HubFlow& flow : flows) {
    flow.is_hub = flow.source == node.id() || (random.chance(turn.hub_rate) && !flow.is_end);
  }
  const std::vector<HubsAround> around = co_await count_hubs_around(turn, flows);

  // Before[h]: a prefix sum along each path, which its vertices pass to their clusters.
  std::vector<Chains> chains;
  for (std::size_t f = 0; f < flows.size(); ++f) {
    chains.push_back(chains_of_paths(node, flows[f], around[f].lower + around[f].upper));
  }
  co_await follow_chains(turn, chains);
  Numbers before(flows.size());
  Post<ForFlow<std::uint64_t>> post(node, turn.tree);
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const HubFlow& flow = flows[f];
    before[f] = flow.source == node.id() ? chains[f].head_weight : chains[f].sides[out_side].prefix;
    for (Port port = 0; port < node.degree() && !flow.is_end; ++port) {
      const Cluster& cluster = flow.beside[port];
      if (!is_representative(flow.cluster, cluster)) continue;
      post.send(port, {f, before[f] - (cluster.is_upper ? 0 : around[f].upper)});
    }
  }
  Offers<std::uint64_t> received(flows.size());
  const auto keep = [&](Port /*from*/, ForFlow<std::uint64_t> sum) {
    received[sum.flow].push_back(sum.value);
  };
  co_await post.deliver(keep);
  received = co_await least_in_cluster(turn, flows, std::move(received));

  for (std::size_t f = 0; f < flows.size(); ++f) {
    HubFlow& flow = flows[f];
    if (!received[f].empty()) before[f] = received[f][0];
    const bool is_early = before[f] <= turn.enough_hubs() && !is_at_an_end(node, flow.cluster);
    flow.is_active = flow.source == node.id() || (flow.is_hub && is_early);
  }
}

}  // namespace menger::congest
