// One turn of the loop of section 5.2, for several flows at once. A letter names its flow by its
// place in the list, which all nodes have in the same order.
#pragma once

#include <cmath>

#include "congest/local_flows/local_flows.hpp"
#include "congest/parts/collectives.hpp"
#include "congest/parts/reporting.hpp"

namespace menger::congest {

struct HubTurn {
  Node& node;
  const Tree& tree;
  Scale scale;
  /// Section 5's p = 1 / d.
  double hub_rate;
  Vertex number = 0;

  /// d ln n: a path of that length is likely to have a hub.
  Vertex depth() const {
    const double n = node.vertex_count();
    return static_cast<Vertex>(std::min(2 * n, std::ceil(std::log(n) / hub_rate)));
  }
  /// A hub drawn from so many is in the side or its cut with a chance of at most 1 / 2k.
  std::size_t enough_hubs() const {
    return static_cast<std::size_t>(
        std::max(1.0, std::ceil(static_cast<double>(scale.search_budget()) * hub_rate)));
  }
  /// The same at every node.
  Random random(std::string_view purpose, Vertex v) const {
    return {scale.draw(purpose, v) + number, purpose};
  }
};

/// A cluster, or a vertex of the paths, which counts as a cluster of its own (Definition 5.1).
struct Cluster {
  static constexpr std::uint64_t kNoCentre = 0;
  /// The source is first on every path, and an end is last on every path.
  static constexpr std::uint64_t kSourcePosition = 1;

  bool is_path_vertex = false;
  Vertex id = kNobody;
  /// The path of its representative, and whether it is an upper cluster of that vertex.
  std::size_t path = 0;
  bool is_upper = true;
  /// For each path, the position of its centre there.
  Numbers centres = {};

  std::uint64_t position() const { return centres[path]; }
  /// Definition 5.2. What hangs from the source comes before all.
  bool is_before(const Cluster& other) const {
    if (position() == kSourcePosition) return true;
    return path == other.path &&
           std::pair(position(), is_upper) <= std::pair(other.position(), other.is_upper);
  }

  void fields(Wire& wire) { wire(is_path_vertex, id, path, is_upper, centres); }
  // NOLINTNEXTLINE(modernize-use-nullptr): Clang 14 takes the 0 that it generates for a pointer.
  friend auto operator<=>(const Cluster&, const Cluster&) = default;
};

/// A letter about one flow.
template <class Value>
struct ForFlow {
  std::size_t flow = 0;
  Value value = {};

  void fields(Wire& wire) { wire.record(flow, value); }
};

inline std::uint64_t end_position(const Node& node) {
  return std::uint64_t{node.vertex_count()} + 1 + node.id();
}
inline bool is_at_an_end(const Node& node, const Cluster& cluster) {
  return cluster.position() > node.vertex_count();
}

/// One node's view of one source's paths.
struct HubFlow {
  Vertex source;
  Vertex paths;
  Port predecessor;
  bool is_end;
  /// Set by the turn, at every node.
  bool has_grown = false;

  /// Links to ends are not among them. Only the source has several.
  std::vector<Port> successors = {};
  Cluster cluster = {};
  /// The neighbours' clusters, by port.
  std::vector<Cluster> beside = {};
  bool is_hub = false;
  bool is_active = false;
};
using HubFlows = std::vector<HubFlow>;

/// A walk through the residual graph, which all nodes know by the hubs that it passes.
struct Walk {
  /// From the source on; empty if the flow has no walk. kNobody stands for any end.
  std::vector<Vertex> stops;
  /// Whether the last stop is to become an end.
  bool draws_end = false;
  /// For each leg, the hops within which it lies.
  std::vector<Vertex> depths = {};
};

/// Steps 1 to 4. Each flow gains a path, unless a cut turns up or its hubs fall badly.
Task<std::optional<FoundCut>> augment_through_hubs(const HubTurn& turn, HubFlows& flows);

/// Section 5.3: gives the paths' vertices their positions, and drops cycles from the flows.
Task<> number_paths(const HubTurn& turn, HubFlows& flows);
/// Lemma 5.4: the path-centred clustering, or a cut.
Task<std::optional<FoundCut>> cluster_around_paths(const HubTurn& turn, HubFlows& flows);
/// Section 5.3: draws the hubs, and makes those with few before them active.
Task<> choose_hubs(const HubTurn& turn, HubFlows& flows);
/// Sections 5.6 and 5.7: finds each leg, makes the walk a simple path, and augments along it.
Task<> augment_along(const HubTurn& turn, HubFlows& flows, const std::vector<Walk>& walks);

}  // namespace menger::congest
