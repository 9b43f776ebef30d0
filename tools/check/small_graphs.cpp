#include "tools/check/small_graphs.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace menger {
namespace {

std::uint32_t bit_of_pair(Vertex u, Vertex v) {
  if (u > v) std::swap(u, v);
  return std::uint32_t{1} << (v * (v - 1) / 2 + u);
}

}  // namespace

void SmallGraphs::mark_isomorphic(const std::vector<Edge>& edges) {
  std::array<Vertex, kMostVertices> image{};
  std::iota(image.begin(), image.end(), 0);
  do {
    std::uint32_t number = 0;
    for (const auto [u, v] : edges) number |= bit_of_pair(image[u], image[v]);
    is_seen_[number] = true;
  } while (std::next_permutation(image.begin(), image.begin() + n_));
}

std::optional<Graph> SmallGraphs::next() {
  while (next_ < is_seen_.size() && is_seen_[next_]) ++next_;
  if (next_ == is_seen_.size()) {
    if (n_ == kMostVertices) return std::nullopt;
    ++n_;
    is_seen_.assign(std::size_t{1} << n_ * (n_ - 1) / 2, false);
    next_ = 0;
  }
  std::vector<Edge> edges;
  for (Vertex v = 0; v < n_; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if ((next_ & bit_of_pair(u, v)) != 0) edges.push_back({u, v});
    }
  }
  mark_isomorphic(edges);
  return Graph(n_, edges);
}

}  // namespace menger
