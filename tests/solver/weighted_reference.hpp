// Weighted and directed cuts from their definitions.
#pragma once

#include <igraph.h>

#include <algorithm>
#include <bit>

#include "core/random.hpp"
#include "menger/weighted.hpp"

namespace menger::testing {

struct WeightedArc {
  Vertex tail;
  Vertex head;
  Weight weight;
};

inline std::vector<WeightedArc> arcs_of(const WeightedGraph& graph) {
  std::vector<WeightedArc> arcs;
  for (std::size_t i = 0; i < graph.edges().size(); ++i) {
    const auto [u, v] = graph.edges()[i];
    arcs.push_back({u, v, graph.edge_weight(i)});
    if (!graph.is_directed()) arcs.push_back({v, u, graph.edge_weight(i)});
  }
  return arcs;
}

inline unsigned mask_of(std::span<const Vertex> vertices) {
  unsigned mask = 0;
  for (const Vertex v : vertices) mask |= 1U << v;
  return mask;
}

/// Calls `use(side, weight)` for each set of vertices that is the source side of a cut.
template <class Use>
void for_each_source_side(const WeightedGraph& graph, const WeightedQuery& query, Use use) {
  const unsigned all = (1U << graph.vertex_count()) - 1;
  const unsigned from = mask_of(query.from);
  const unsigned to = mask_of(query.to) | (query.sink ? 1U << *query.sink : 0);
  const std::vector<WeightedArc> arcs = arcs_of(graph);
  for (unsigned side = 1; side < all; ++side) {
    if ((side & from) != from || (side & to) != 0) continue;
    unsigned heads = 0;
    Weight weight = 0;
    for (const auto& [tail, head, capacity] : arcs) {
      if ((side >> tail & 1) == 0 || (side >> head & 1) != 0) continue;
      heads |= 1U << head;
      weight += capacity;
    }
    if (query.remove == Removal::vertices) {
      if ((side | heads) == all || (heads & to) != 0) continue;
      for (weight = 0; heads != 0 && weight != kIrremovable; heads &= heads - 1) {
        const Weight own = graph.vertex_weight(static_cast<Vertex>(std::countr_zero(heads)));
        weight = own == kIrremovable ? own : weight + own;
      }
    }
    if (weight != kIrremovable) use(side, weight);
  }
}

inline std::optional<Weight> lightest_by_subsets(const WeightedGraph& graph,
                                                 const WeightedQuery& query) {
  std::optional<Weight> least;
  for_each_source_side(graph, query, [&](unsigned, Weight weight) {
    least = std::min(least.value_or(weight), weight);
  });
  return least;
}

/// A maximum flow by igraph for each pair, on a network with every vertex split in two. For a query
/// with no ends, and weights that a double holds exactly.
inline std::optional<Weight> lightest_by_flows(const WeightedGraph& graph,
                                               const WeightedQuery& query) {
  constexpr double kHuge = 1e12;
  const Vertex n = graph.vertex_count();
  const bool removes_edges = query.remove == Removal::edges;
  std::vector<igraph_integer_t> ends;
  std::vector<double> capacities;
  const auto add = [&](Vertex from, Vertex to, bool is_removable, Weight weight) {
    ends.insert(ends.end(), {from, to});
    capacities.push_back(is_removable ? std::min(static_cast<double>(weight), kHuge) : kHuge);
  };
  for (Vertex v = 0; v < n; ++v) add(v, n + v, !removes_edges, graph.vertex_weight(v));
  for (const auto& [tail, head, weight] : arcs_of(graph))
    add(n + tail, head, removes_edges, weight);
  igraph_vector_int_t end_view;
  igraph_vector_t capacity_view;
  igraph_vector_int_view(&end_view, ends.data(), std::ssize(ends));
  igraph_vector_view(&capacity_view, capacities.data(), std::ssize(capacities));
  igraph_t network;
  igraph_create(&network, &end_view, 2 * n, true);
  double least = kHuge;
  for (Vertex s = 0; s < n; ++s) {
    for (Vertex t = 0; t < n; ++t) {
      const bool is_needed = query.sink ? t == *query.sink : !removes_edges || s == 0 || t == 0;
      if (s == t || !is_needed || (!removes_edges && graph.find_edge(s, t))) continue;
      double value = 0;
      igraph_maxflow_value(&network, &value, n + s, t, &capacity_view, nullptr);
      least = std::min(least, value);
    }
  }
  igraph_destroy(&network);
  return least < kHuge ? std::optional(static_cast<Weight>(least)) : std::nullopt;
}

/// Weights up to `most`, where a vertex may also weigh nothing or be irremovable.
inline WeightedGraph with_random_weights(const WeightedGraph& graph, Vertex most, Random& random) {
  std::vector<Weight> of_edges(graph.edges().size());
  for (Weight& weight : of_edges) weight = 1 + random.below(most);
  std::vector<Weight> of_vertices(graph.vertex_count());
  for (Weight& weight : of_vertices) {
    weight = random.chance(0.1) ? kIrremovable : random.below(most + 1);
  }
  return {graph.vertex_count(),
          {graph.edges().begin(), graph.edges().end()},
          graph.kind(),
          of_edges,
          of_vertices};
}

/// Dense groups with thin joins, so that the lightest cut is seldom around one vertex.
inline WeightedGraph clustered_graph(Vertex n, Vertex groups, WeightedGraph::Kind kind,
                                     Random& random) {
  const Vec<Vertex> places = random.permutation(n);
  const double across = (1 + 3 * random.unit()) * groups / (n * n);
  std::vector<Edge> edges;
  for (Vertex u = 0; u < n; ++u) {
    for (Vertex v = 0; v < n; ++v) {
      const bool is_inside = places[u] % groups == places[v] % groups;
      if (random.chance(is_inside ? 0.85 : 2 * across)) edges.push_back({u, v});
    }
  }
  return {n, edges, kind};
}

}  // namespace menger::testing
