#include "core/diameter.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "core/vertex_set.hpp"

namespace menger {
namespace {

/// Returns the eccentricity, or kNoVertex if a vertex is out of reach. Adds its steps to `work`.
Vertex find_distances(const Graph& graph, Vertex source, std::vector<Vertex>& distance,
                      std::uint64_t& work) {
  const Vertex n = graph.vertex_count();
  distance.assign(n, kNoVertex);
  distance[source] = 0;
  std::vector<Vertex> queue{source};
  // In a dense graph all are reached long before all edges are seen.
  for (std::size_t i = 0; i < queue.size() && queue.size() < n; ++i) {
    work += graph.degree(queue[i]);
    for (const Vertex v : graph.neighbours(queue[i])) {
      if (distance[v] != kNoVertex) continue;
      distance[v] = distance[queue[i]] + 1;
      queue.push_back(v);
    }
  }
  work += n;
  return queue.size() < n ? kNoVertex : distance[queue.back()];
}

}  // namespace

std::optional<Vertex> diameter_within(const Graph& graph, std::uint64_t budget) {
  const Vertex n = graph.vertex_count();
  // Bounds on each eccentricity, and the vertices whose own could still be the largest.
  std::vector<Vertex> least(n, 0);
  std::vector<Vertex> most(n, n);
  std::vector<Vertex> open(n);
  std::iota(open.begin(), open.end(), 0);
  std::vector<Vertex> distance;
  Vertex diameter = 0;
  std::uint64_t work = 0;
  for (bool from_centre = false; !open.empty(); from_centre = !from_centre) {
    if (work > budget) return std::nullopt;
    // A far vertex raises the diameter's lower bound, and a central one lowers the upper bounds.
    const Vertex source =
        from_centre ? *std::ranges::min_element(open, {}, [&](Vertex v) { return least[v]; })
                    : *std::ranges::max_element(open, {}, [&](Vertex v) { return most[v]; });
    const Vertex eccentricity = find_distances(graph, source, distance, work);
    if (eccentricity == kNoVertex) return std::nullopt;
    diameter = std::max(diameter, eccentricity);
    for (const Vertex v : open) {
      least[v] = std::max({least[v], distance[v], eccentricity - distance[v]});
      most[v] = std::min(most[v], eccentricity + distance[v]);
    }
    std::erase_if(open, [&](Vertex v) { return most[v] <= diameter; });
  }
  return diameter;
}

}  // namespace menger
