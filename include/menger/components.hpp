// k-components, the cohesive blocks of Moody and White (docs/how-to/structure.md). A k-component is
// a maximal subgraph of more than k vertices that no k - 1 vertices disconnect. All results are
// exact.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "menger/solve.hpp"

namespace menger {

struct Component {
  /// Its connectivity. It is a j-component for each j above its parent's k, up to this.
  Vertex k = 0;
  /// Sorted.
  std::vector<Vertex> vertices;
  /// The place in the list of the next larger component around it; nothing for a connected
  /// component of the graph.
  std::optional<std::size_t> parent;
  friend bool operator==(const Component&, const Component&) = default;
};

/// Every subgraph that is a k-component for some k >= 1, once. Each is followed by those inside it,
/// the larger first. An isolated vertex is in none.
std::vector<Component> component_hierarchy(const Graph& graph, const SolveOptions& options = {});

/// The k-components for one k, each sorted, the larger first. Throws InputError if k is 0.
std::vector<std::vector<Vertex>> k_components(const Graph& graph, Vertex k,
                                              const SolveOptions& options = {});

/// For each vertex of the graph, the highest k of a component that holds it, or 0.
std::vector<Vertex> highest_k(const std::vector<Component>& hierarchy, Vertex vertices);

}  // namespace menger
