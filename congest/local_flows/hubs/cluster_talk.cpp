// Talking within a cluster, on the subgraph H_S of section A.1.
#include <map>

#include "congest/local_flows/hubs/hubs.hpp"

namespace menger::congest {

bool has_centres_of(const Cluster& whole, const Cluster& part) {
  return std::ranges::equal(whole.centres, part.centres,
                            [](std::uint64_t own, std::uint64_t other) {
                              return other == Cluster::kNoCentre || other == own;
                            });
}

Task<> describe_clusters(const HubTurn& turn, HubFlows& flows) {
  Records records;
  for (std::size_t f = 0; f < flows.size(); ++f) {
    records.push_back(joined({f}, flows[f].cluster.record()));
    flows[f].beside.resize(turn.node.degree());
  }
  const std::vector<Letter> letters =
      co_await tell_neighbours(turn.node, turn.tree, std::move(records));
  for (const auto& [port, record] : letters)
    flows[record[0]].beside[port] = Cluster::from(after(record, 1));
}

Task<std::vector<Records>> least_in_cluster(const HubTurn& turn, const HubFlows& flows,
                                            std::vector<Records> offers, std::size_t keep) {
  // By flow and cluster, since a centre serves several.
  std::map<std::pair<std::size_t, Vertex>, Records> least;
  Post post(turn.node, turn.tree);
  const auto hear = [&](std::size_t f, Vertex cluster, const Numbers& offer, Port from) {
    Records& kept = least[{f, cluster}];
    const auto place = std::ranges::lower_bound(kept, offer);
    if (place - kept.begin() >= static_cast<std::ptrdiff_t>(keep) ||
        (place != kept.end() && *place == offer))
      return;
    kept.insert(place, offer);
    kept.resize(std::min(kept.size(), keep));
    const Cluster& own = flows[f].cluster;
    for (Port port = 0; port < turn.node.degree(); ++port) {
      const Cluster& other = flows[f].beside[port];
      const bool is_inside = other.is_path_vertex
                                 ? !own.is_path_vertex && has_centres_of(own, other)
                                 : other.id == cluster;
      if (is_inside && port != from) post.send(port, joined({f, cluster}, offer));
    }
  };
  for (std::size_t f = 0; f < flows.size(); ++f) {
    if (flows[f].cluster.is_path_vertex || offers[f].empty()) continue;
    std::ranges::sort(offers[f]);
    for (const Numbers& offer : offers[f]) hear(f, flows[f].cluster.id, offer, kNoPort);
  }
  while (!post.is_over()) {
    co_await post.wait();
    for (const auto& [port, record] : post.take()) {
      hear(record[0], static_cast<Vertex>(record[1]), after(record, 2), port);
    }
  }
  for (std::size_t f = 0; f < flows.size(); ++f) {
    const Cluster& own = flows[f].cluster;
    offers[f] = own.is_path_vertex ? Records() : least[{f, own.id}];
  }
  co_return offers;
}

}  // namespace menger::congest
