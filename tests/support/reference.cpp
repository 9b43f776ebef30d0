#include "tests/support/reference.hpp"

#include <fmt/format.h>
#include <igraph.h>

#include <algorithm>
#include <bit>

namespace menger::testing {
namespace {

struct Igraph {
  explicit Igraph(const Graph& graph) {
    igraph_vector_int_t ends;
    igraph_vector_int_init(&ends, 0);
    graph.for_each_edge([&](Vertex u, Vertex v) {
      igraph_vector_int_push_back(&ends, u);
      igraph_vector_int_push_back(&ends, v);
    });
    igraph_create(&handle, &ends, graph.vertex_count(), false);
    igraph_vector_int_destroy(&ends);
  }
  Igraph(const Igraph&) = delete;
  Igraph& operator=(const Igraph&) = delete;
  ~Igraph() { igraph_destroy(&handle); }

  igraph_t handle{};
};

unsigned mask_of(std::span<const Vertex> vertices) {
  unsigned mask = 0;
  for (const Vertex v : vertices) mask |= 1U << v;
  return mask;
}

}  // namespace

std::optional<Vertex> brute_force(const Graph& graph, const Query& query) {
  const unsigned all = (1U << graph.vertex_count()) - 1;
  const unsigned near = mask_of(query.from);
  const unsigned far = mask_of(query.to) | (query.sink ? 1U << *query.sink : 0);
  std::vector<unsigned> closed(all + 1, 0);
  std::optional<Vertex> best;
  for (unsigned side = 1; side < all; ++side) {
    const auto lowest = static_cast<Vertex>(std::countr_zero(side));
    closed[side] = closed[side & (side - 1)] | side | mask_of(graph.neighbours(lowest));
    if (closed[side] == all || (side & near) != near || (closed[side] & far) != 0) continue;
    best = std::min<Vertex>(best.value_or(all), std::popcount(closed[side] & ~side));
  }
  return best;
}

Vertex igraph_connectivity(const Graph& graph, const Query& query) {
  const Igraph copy(graph);
  igraph_integer_t result = 0;
  if (query.between_sets()) {
    igraph_st_vertex_connectivity(&copy.handle, &result, query.from[0], query.to[0],
                                  IGRAPH_VCONN_NEI_ERROR);
  } else {
    igraph_vertex_connectivity(&copy.handle, &result, true);
  }
  return static_cast<Vertex>(result);
}

Vertex igraph_matching(const Graph& graph, Vertex left) {
  const Igraph copy(graph);
  igraph_vector_bool_t types;
  igraph_vector_bool_init(&types, graph.vertex_count());
  for (Vertex v = 0; v < left; ++v) igraph_vector_bool_set(&types, v, true);
  igraph_integer_t size = 0;
  igraph_maximum_bipartite_matching(&copy.handle, &types, &size, nullptr, nullptr, nullptr, 0);
  igraph_vector_bool_destroy(&types);
  return static_cast<Vertex>(size);
}

Vertex least_degree(const Graph& graph) {
  Vertex least = graph.vertex_count();
  for (Vertex v = 0; v < graph.vertex_count(); ++v) least = std::min(least, graph.degree(v));
  return least;
}

std::string fault_in(const Answer& answer, const Graph& graph, const Query& query,
                     std::optional<Vertex> expected) {
  if (query.at_least && expected >= query.at_least) expected.reset();
  if (!answer.separation) return expected ? fmt::format("missed a cut of {}", *expected) : kNoFault;
  const auto& [cut, side] = *answer.separation;
  if (!expected) return "found a cut where none is due";
  if (query.at_least ? cut.size() >= *query.at_least : cut.size() != *expected) {
    return fmt::format("the cut has {} vertices, not {}", cut.size(), *expected);
  }
  std::string place(graph.vertex_count(), 'R');
  for (const Vertex v : side) place[v] = 'L';
  for (const Vertex v : cut) place[v] = 'S';
  if (side.empty() || std::ranges::count(place, 'L') != std::ssize(side) ||
      std::ranges::count(place, 'R') < std::ssize(side)) {
    return "the side is empty, overlaps the cut, or is the larger one";
  }
  bool is_crossed = false;
  graph.for_each_edge([&](Vertex u, Vertex v) { is_crossed |= place[u] + place[v] == 'L' + 'R'; });
  if (is_crossed) return "an edge crosses the cut";
  if (query.sink && place[*query.sink] == 'S') return "the sink is in the cut";
  for (const Vertex s : query.from) {
    for (const Vertex t : query.to) {
      if (place[s] + place[t] != 'L' + 'R') return "the ends are not apart";
    }
  }
  return kNoFault;
}

}  // namespace menger::testing
