// Dividing a graph's edges between Alice and Bob.
#pragma once

#include <array>
#include <functional>
#include <string_view>

#include "core/instance.hpp"
#include "core/vertex_set.hpp"

namespace menger {

inline constexpr std::array<std::string_view, 4> kSplitNames{"random", "halves", "stars", "alice"};
/// With the two that need a lower bound's instance.
inline constexpr std::array<std::string_view, 6> kInstanceSplitNames{"random", "halves", "stars",
                                                                     "alice",  "own",    "hard"};

/// Decides each edge alone, so that a generator can divide a graph as it writes it.
class Split {
 public:
  /// Throws InputError unless `how` is one of kSplitNames.
  Split(std::string_view how, Vertex n, std::uint64_t seed);
  bool gives_alice(Vertex u, Vertex v) const;

 private:
  enum class Kind { random, halves, stars, alice };

  Kind kind_;
  std::uint64_t salt_;
  VertexSet marked_;
};

/// Which edges Alice gets under one of kInstanceSplitNames. `own` is the reduction's division.
/// `hard` also gives Bob a random half of the padding: that depends on neither input, so the lower
/// bound still holds, and neither party can afford to send all its edges. Throws InputError for
/// those two if the instance has no division of its own.
std::function<bool(Vertex, Vertex)> division_of(const Instance& instance, std::string_view how,
                                                std::uint64_t seed);

/// Alice's graph and Bob's, both on all the vertices.
std::array<Graph, 2> split_graph(const Graph& graph,
                                 const std::function<bool(Vertex, Vertex)>& gives_alice);
std::array<Graph, 2> split_graph(const Graph& graph, std::string_view how, std::uint64_t seed);

}  // namespace menger
