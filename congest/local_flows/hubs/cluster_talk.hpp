// Talking within a cluster, on the subgraph H_S of section A.1.
#pragma once

#include <map>

#include "congest/local_flows/hubs/hubs.hpp"

namespace menger::congest {

/// Whether each centre of `part` is one of `whole`.
inline bool has_centres_of(const Cluster& whole, const Cluster& part) {
  return std::ranges::equal(whole.centres, part.centres,
                            [](std::uint64_t own, std::uint64_t other) {
                              return other == Cluster::kNoCentre || other == own;
                            });
}

/// By flow.
template <class Value>
using Offers = std::vector<std::vector<Value>>;

template <class Value>
struct ClusterOffer {
  std::size_t flow = 0;
  Vertex cluster = 0;
  Value value = {};

  void fields(Wire& wire) { wire.record(flow, cluster, value); }
};

/// For each flow, the `keep` least of the offers in this node's cluster. They travel on the
/// cluster's own links and through its centres. A path vertex gets none.
template <class Value>
Task<Offers<Value>> least_in_cluster(const HubTurn& turn, const HubFlows& flows,
                                     Offers<Value> offers, std::size_t keep = 1) {
  // By flow and cluster, since a centre serves several.
  std::map<std::pair<std::size_t, Vertex>, std::vector<Value>> least;
  Post<ClusterOffer<Value>> post(turn.node, turn.tree);
  const auto hear = [&](Port from, const ClusterOffer<Value>& offer) {
    std::vector<Value>& kept = least[{offer.flow, offer.cluster}];
    const auto place = std::ranges::lower_bound(kept, offer.value);
    const bool is_known = place != kept.end() && *place == offer.value;
    if (is_known || place - kept.begin() >= static_cast<std::ptrdiff_t>(keep)) return;
    kept.insert(place, offer.value);
    kept.resize(std::min(kept.size(), keep));
    const Cluster& own = flows[offer.flow].cluster;
    for (Port port = 0; port < turn.node.degree(); ++port) {
      const Cluster& other = flows[offer.flow].beside[port];
      const bool is_inside = other.is_path_vertex
                                 ? !own.is_path_vertex && has_centres_of(own, other)
                                 : other.id == offer.cluster;
      if (is_inside && port != from) post.send(port, offer);
    }
  };
  for (std::size_t f = 0; f < flows.size(); ++f) {
    if (flows[f].cluster.is_path_vertex) continue;
    std::ranges::sort(offers[f]);
    for (const Value& value : offers[f]) hear(kNoPort, {f, flows[f].cluster.id, value});
  }
  co_await post.deliver(hear);
  for (std::size_t f = 0; f < flows.size(); ++f) {
    offers[f].clear();
    if (!flows[f].cluster.is_path_vertex) offers[f] = least[{f, flows[f].cluster.id}];
  }
  co_return offers;
}

}  // namespace menger::congest
