#pragma once

#include <functional>
#include <optional>

#include "menger/graph.hpp"

namespace menger {

using EdgeVisitor = std::function<void(Vertex, Vertex)>;

/// A graph as a recipe, so that it can be written without being held.
struct Instance {
  Vertex vertices = 0;
  /// Visits the same distinct edges on every call.
  std::function<void(const EdgeVisitor&)> for_each_edge;
  /// What is proved of the connectivity.
  Vertex at_least = 0;
  std::optional<Vertex> at_most;
  /// Two vertices between which a cut is hard to find, if the family has such.
  std::optional<Edge> ends;
  /// The family's own division of the edges, if it has one.
  std::function<bool(Vertex, Vertex)> gives_alice;
  /// Given with `gives_alice`: the edges that no input changes, and that the split `hard` deals
  /// out.
  std::function<bool(Vertex, Vertex)> is_padding = {};

  std::optional<Vertex> connectivity() const {
    return at_most == at_least ? at_most : std::nullopt;
  }
  Graph graph() const;
};

/// The numbers below n in a seeded random order.
Vec<Vertex> shuffled_labels(Vertex n, std::uint64_t seed);

/// The same graph with vertex v called labels[v].
Instance relabelled(const Instance& instance, const Vec<Vertex>& labels);

}  // namespace menger
