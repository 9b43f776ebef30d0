// Bipartite matchings as answers, in every model.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "menger/error.hpp"
#include "menger/graph.hpp"

namespace menger {

/// A matching with its witness: no matching is larger than a vertex cover.
struct Matching {
  std::vector<Edge> pairs;
  std::vector<Vertex> cover;
  /// For an algorithm that rounds: the size of the last fractional matching that it rounded.
  std::optional<double> fractional_size = std::nullopt;
};

/// Whether such a cover proves such a matching to be within 1 - epsilon of the largest.
inline bool is_within(std::size_t matching_size, std::size_t cover_size, double epsilon) {
  return static_cast<double>(matching_size) >= (1 - epsilon) * static_cast<double>(cover_size);
}

struct NotBipartite : InputError {
  /// The ends as a user knows them.
  NotBipartite(Edge culprit, const std::string& u, const std::string& v);
  explicit NotBipartite(Edge culprit)
      : NotBipartite(culprit, std::to_string(culprit.u), std::to_string(culprit.v)) {}

  /// It lies on a cycle of odd length.
  Edge edge;
};

/// Whether the pairs are disjoint edges of the graph, and the cover meets every edge.
bool is_true_matching(const Graph& graph, const Matching& matching);

/// A largest matching and a minimum cover, by one flow. Throws NotBipartite.
Matching largest_matching(const Graph& graph);

}  // namespace menger
