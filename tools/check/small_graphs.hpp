#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "menger/graph.hpp"

namespace menger {

/// One graph of each isomorphism class, by number of vertices: 1,252 in all.
class SmallGraphs {
 public:
  static constexpr Vertex kMostVertices = 7;

  std::optional<Graph> next();

 private:
  void mark_isomorphic(const std::vector<Edge>& edges);

  Vertex n_ = 0;
  /// A graph is a number, with a bit for each pair of vertices.
  std::vector<bool> is_seen_;
  std::uint32_t next_ = 0;
};

}  // namespace menger
