// Running a network on a question about cuts, and judging its answer by the solver.
#pragma once

#include <numeric>

#include "congest/answers.hpp"
#include "congest/fans/fans.hpp"
#include "congest/methods.hpp"
#include "tests/congest/networks.hpp"
#include "tests/support/testing.hpp"

namespace menger::testing {

inline congest::Run run_network(const Graph& graph, std::string_view algorithm,
                                const congest::Simulation& simulation,
                                const congest::Settings& settings = {}) {
  return congest::simulate(graph, simulation, congest::congest_table({})[algorithm], settings);
}

/// Runs `search(node, tree, near, k, settings)` after the degrees.
template <class Search, class Settings>
congest::Run run_search(const Graph& graph, const congest::Simulation& simulation, Search search,
                        const Settings& settings) {
  return congest::simulate(graph, simulation, [&](congest::Node& node) {
    return congest::run_cut_search(
        node, [&](const congest::Tree& tree, congest::Nearness near, Vertex k) {
          return search(node, tree, near, k, settings);
        });
  });
}

inline std::string fault_of(const congest::Run& run, const Graph& graph, const Query& query = {}) {
  Query unbounded = query;
  unbounded.at_least.reset();
  std::optional<Vertex> size;
  if (const auto separation = solve(graph, unbounded).separation) size = separation->cut.size();
  return fault_in(congest::cut_of(run, graph, query), graph, query, size);
}

inline congest::Round rounds_in(const congest::Run& run, std::string_view phase) {
  const auto found = std::ranges::find(run.costs.phases, phase, &congest::PhaseCosts::name);
  return found == run.costs.phases.end() ? 0 : found->rounds;
}

/// Two rings of degree 4, of `side` and n - `side` vertices, that share `cut` < 4 spread vertices.
/// Paths in it are long, and its least degree is 4.
inline Graph joined_rings(Vertex n, Vertex side, Vertex cut, std::uint64_t seed) {
  std::vector<Edge> edges;
  for (const auto& [first, count] : {std::pair(cut, side), std::pair(cut + side, n - cut - side)}) {
    std::vector<Vertex> ring(count);
    std::iota(ring.begin(), ring.end(), first);
    for (Vertex shared = 0; shared < cut; ++shared)
      ring.insert(ring.begin() + shared * (count / cut + 1), shared);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      for (const std::size_t step : {1U, 2U})
        edges.push_back({ring[i], ring[(i + step) % ring.size()]});
    }
  }
  const Vec<Vertex> labels = shuffled_labels(n, seed);
  for (Edge& edge : edges) edge = {labels[edge.u], labels[edge.v]};
  return Graph(n, edges);
}

}  // namespace menger::testing
