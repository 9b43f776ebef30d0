// Networks to test on, and their small cuts by brute force.
#pragma once

#include "core/random.hpp"

namespace menger::testing {

bool is_network(const Graph& graph);

/// From a tree with long paths to a well connected graph, on up to 40 vertices.
Graph random_network(Random& random);

/// `blocks` blocks, each made of ears or of a zigzag between two hubs, with some pendant edges
/// unless there is just one. Labels are shuffled, and `root` is where the zigzags are seen best
/// from.
struct RootedNetwork {
  Graph graph;
  Vertex root;
};
RootedNetwork network_with_pairs(Vertex blocks, Random& random);

std::vector<Vertex> cut_vertices_by_removal(const Graph& graph);
/// Sorted, each with u < v.
std::vector<Edge> cut_pairs_by_removal(const Graph& graph);

}  // namespace menger::testing
